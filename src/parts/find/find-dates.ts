import type { Formatter } from "../../core/engine/layouts/formatter";
import type { PatternOrName } from "../../core/engine/layouts/name";
import type { Checked } from "../../core/engine/layouts/pattern/checked";
import { isOptions } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import { checkString } from "../../core/util/checks";
import type { DateTime } from "../../core/values/date-time";
import type { LocalDate } from "../../core/values/local-date";
import type { LocalDateTime } from "../../core/values/local-date-time";
import type { DateInterval } from "../amounts/date-interval";
import type { Interval } from "../amounts/interval";
import { datesInText } from "./lazy";

/** A date in a text. */
export type DateMatch = SureMatch | OpenMatch;

interface Placed {
  /** Where it starts in the text as given. */
  readonly index: number;
  readonly text: string;
}

/** A date in a text that can be read in only one way. */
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

/** A range in a text. Its value is an `Interval` if it has times. */
export interface RangeMatch extends Placed {
  readonly value: DateInterval | Interval;
  /** The format with which `toDateInterval` or `toInterval` reads it. */
  readonly format: string | Formatter;
}

/** The options of `findDates`. */
export interface FindOptions<
  Ranges extends boolean | undefined = boolean | undefined,
> extends ParseOptions {
  /** Whether `Dec 3-5, 2024` is one match, whose value is a range. Beside `implicit-time/find`, it needs `implicit-time/amounts`. */
  readonly ranges?: Ranges | undefined;
}

/** What `findDates` returns for these arguments. It has ranges only if they were asked for. */
export type MatchesOf<Given> = (
  | DateMatch
  | (Given extends { ranges?: infer Ranges }
      ? "ranges" extends keyof Given
        ? true extends Ranges
          ? RangeMatch
          : never
        : never
      : never)
)[];

/**
 * The dates in a text, in order. With no format, it finds what `"auto"` reads.
 * @example findDates("Shipped on 9 April 2031 by rail.")[0].value // 2031-04-09
 */
export function findDates<const F, const Ranges extends boolean | undefined = false>(
  text: string,
  format?: Checked<
    F,
    PatternOrName | Formatter | readonly (PatternOrName | Formatter)[] | FindOptions
  >,
  options?: FindOptions<Ranges>,
): MatchesOf<F | FindOptions<Ranges>> {
  checkString("The text", text);
  const matches = isOptions(format, options)
    ? datesInText(text, undefined, format)
    : datesInText(text, format, options);
  return matches as MatchesOf<F | FindOptions<Ranges>>;
}
