import type { Formatter } from "../../core/engine/layouts/formatter";
import type { PatternOrName } from "../../core/engine/layouts/name";
import type { Checked } from "../../core/engine/layouts/pattern/checked";
import { isOptions } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import { checkString } from "../../core/util/checks";
import type { DateTime } from "../../core/values/date-time";
import type { LocalDate } from "../../core/values/local-date";
import type { LocalDateTime } from "../../core/values/local-date-time";
import { datesInText } from "./lazy";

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
