import { settingsOf } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import type { Option } from "../../core/option/option";
import { checkString, checkStrings } from "../../core/util/checks";
import { shareClassInRelease } from "../../core/util/copies";
import type {
  ColumnType,
  ColumnValues,
  FormatInference,
  Found,
  FoundAs,
} from "../auto/columns/inference";
import type { SureMatch } from "./find-dates";
import { newLog } from "./lazy";
import type { Log } from "./log/log";

/** What was found out about a log. Lines with no timestamp count as blank. */
export type TimestampInference =
  Exclude<FormatInference, Found> | { [Type in ColumnType]: FoundInLog<Type> }[ColumnType];

/** The verdict on a log whose timestamps have been found. */
export interface FoundInLog<Type extends ColumnType> extends FoundAs<Type> {
  /** A line's timestamp and where it stands, or `None` just where `read` gives that. */
  find(this: void, line: string | null | undefined): Option<SureMatch<ColumnValues[Type]>>;
}

const LOG: unique symbol = Symbol();

/** Finds the timestamp of a log whose lines come one by one, in constant memory. */
export class TimestampInferrer {
  static {
    shareClassInRelease(this, "TimestampInferrer");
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
