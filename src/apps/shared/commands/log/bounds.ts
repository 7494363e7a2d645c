// The span of `--since` and `--until`.

import type { ParseOptions } from "../../../../core/engine/settings/options";
import { has, Has } from "../../../../core/gregorian/field-set";
import { toDateTime, toDateTimeOption } from "../../../../core/strings/functions";
import { quote } from "../../../../core/util/quote";
import type { DateTime } from "../../../../core/values/date-time";
import { MONTH_DAY } from "../../../../parts/partial/targets";
import { read } from "../../../../core/engine/read";
import { readerOfFormats } from "../../line-reader";
import { strayInFlags } from "../wording";

const FORMATS = ["auto", "relative"];

/** A log that is read only once is taken to go on for so long from its first lines. */
const MOST_MONTHS = 11;

export class Bound {
  readonly lacksYear: boolean;
  private readonly flag: string;
  private readonly text: string;
  private readonly options: ParseOptions;

  /** Throws if the text is no date. */
  constructor(flag: string, text: string, options: ParseOptions) {
    this.flag = flag;
    this.text = text;
    this.options = options;
    const result = read(MONTH_DAY, text, "auto", { ...options, reference: undefined })?.result;
    this.lacksYear = result !== undefined && !has(result.fields, Has.AnyYear);
    if (!this.lacksYear && toDateTimeOption(text, FORMATS, options).isEmpty)
      throw new Error(
        `${flag} ${quote(text)}: ${strayInFlags(text, readerOfFormats(FORMATS, options), options)}`,
      );
  }

  /** With no year, it is the one that lies within the logs, which run from `first` to `last`, or else nearest to them. */
  instantIn([first, last]: readonly DateTime[]): DateTime {
    const { flag, text, options } = this;
    if (!this.lacksYear) return toDateTime(text, FORMATS, options);
    const years = Array.from(
      { length: last.year - first.year + 9 },
      (_, later) => first.year - 4 + later,
    );
    const choices = years.flatMap((defaultYear) =>
      toDateTimeOption(text, "auto", { ...options, defaultYear }).toArray(),
    );
    const distance = ({ millis }: DateTime): number =>
      Math.max(0, first.millis - millis, millis - last.millis);
    const [nearest, next] = choices.sort((a, b) => distance(a) - distance(b));
    if (!nearest || (next && distance(next) === 0))
      throw new Error(
        `${flag} ${quote(text)} fits ${nearest ? "more than one" : "none"} of the log's years: give the year too.`,
      );
    return nearest;
  }
}

/** The span that a log may cover, of which only these first instants are known. */
export function spanFrom(instants: readonly DateTime[]): DateTime[] {
  if (instants.length === 0) return [];
  const [first] = instants;
  return instants.at(-1)!.isBefore(first)
    ? [first.minusMonths(MOST_MONTHS), first]
    : [first, first.plusMonths(MOST_MONTHS)];
}
