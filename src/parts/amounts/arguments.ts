// Sorts out the arguments that follow the text of an amount.

import type { Formatter } from "../../core/engine/layouts/formatter";
import type { PatternOrName } from "../../core/engine/layouts/name";
import { isOptions } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import type { PeriodParts } from "../../core/gregorian/units";
import { isFromMap } from "../../core/util/checks";
import { tagOf } from "../../core/util/quote";
import { partsOfTemporal, type TemporalDuration } from "../../core/values/temporal";
import { type Amounts, partsOf } from "../../core/values/units";

/** The format and the options, of which either may be left out. */
export function sorted(
  first: unknown,
  second: unknown,
): [format: unknown, options: ParseOptions | undefined] {
  if (isFromMap(first, second)) return ["iso", undefined];
  return isOptions(first, second)
    ? ["iso", first]
    : [first === undefined ? "iso" : first, second as ParseOptions | undefined];
}

/** The format of a range's ends: a pattern, a name such as `"auto"`, a formatter, or several of these. */
export type RangeFormat = PatternOrName | Formatter | readonly (PatternOrName | Formatter)[];

/** What `from` is given: amounts by their names, or a `Temporal.Duration`. */
export function partsOfAny(given: Amounts | TemporalDuration): PeriodParts {
  return tagOf(given) === "Temporal.Duration"
    ? partsOfTemporal(given as TemporalDuration)
    : partsOf(null, given);
}
