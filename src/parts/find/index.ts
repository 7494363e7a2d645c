import type { Formatter } from "../../core/engine/layouts/formatter";
import type { PatternOrName } from "../../core/engine/layouts/name";
import type { Checked } from "../../core/engine/layouts/pattern/checked";
import { isOptions, settingsOf } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import type { Option } from "../../core/option/option";
import { checkString, checkStrings } from "../../core/util/checks";
import { shareClass } from "../../core/util/copies";
import type { DateTime } from "../../core/values/date-time";
import type { LocalDate } from "../../core/values/local-date";
import type { LocalDateTime } from "../../core/values/local-date-time";
import type { ColumnValue, FormatInference, Found } from "../auto/columns/inference";
import { datesInText, newLog } from "./lazy";
import type { Log } from "./log/log";

/** A date in a text. */
export type DateMatch = SureMatch | OpenMatch;

interface Placed {
  /** Where it starts in the text as given. */
  readonly index: number;
  readonly text: string;
}

export interface SureMatch<Value = LocalDate | LocalDateTime | DateTime> extends Placed {
  readonly value: Value;
  /** A pattern or a name that reads it. For a formatter that was made otherwise, it is that formatter. */
  readonly format: string | Formatter;
}

/** A date such as `03/04/2024`, which `dateOrder` would settle. */
export interface OpenMatch extends Placed {
  readonly value: null;
  /** A pattern for each date that it can be. */
  readonly candidates: readonly string[];
}

/** What was found out about a log. Lines with no timestamp count as blank. */
export type TimestampInference =
  | Exclude<FormatInference, Found>
  | (Found & {
      /** A line's timestamp and where it stands, or `None` just where `read` gives that. */
      find(this: void, line: string | null | undefined): Option<SureMatch<ColumnValue>>;
    });

/**
 * The dates in a text, in order. With no format, it finds what `"auto"` reads.
 * @example findDates("Shipped on 9 April 2031 by rail.")[0].value // 2031-04-09
 */
export function findDates<const F>(
  text: string,
  format?: Checked<
    F,
    PatternOrName | Formatter | readonly (PatternOrName | Formatter)[] | ParseOptions
  >,
  options?: ParseOptions,
): DateMatch[] {
  checkString("The text", text);
  return isOptions(format, options)
    ? datesInText(text, undefined, format)
    : datesInText(text, format, options);
}

const LOG: unique symbol = Symbol();

/** Finds the timestamp of a log whose lines come one by one, in constant memory. */
export class TimestampInferrer {
  static {
    shareClass(this, "TimestampInferrer");
  }

  /** @internal */
  readonly [LOG]: Log;

  /** An inferrer that has seen no lines. */
  constructor(options?: ParseOptions) {
    this[LOG] = newLog(settingsOf(undefined, options));
  }

  /** Takes the next line. */
  add(line: string | null | undefined): void {
    this[LOG].add(checkString("A line", line ?? ""));
  }

  /** The verdict on the lines so far. */
  result(): TimestampInference {
    return this[LOG].result();
  }
}

/**
 * Finds where the lines of a log have their timestamp, and in which format.
 * @example inferTimestamp(["[2024-03-04 10:00:01] up", "  at main"]) // { status: "found", … }
 */
export function inferTimestamp(
  lines: Iterable<string | null | undefined>,
  options?: ParseOptions,
): TimestampInference {
  const inferrer = new TimestampInferrer(options);
  for (const line of checkStrings("The lines", lines)) inferrer.add(line);
  return inferrer.result();
}
