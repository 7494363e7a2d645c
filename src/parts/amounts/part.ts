// What the amounts hand to the core and the finder, which would carry all of them if they imported them.

import type { ParseOptions } from "../../core/engine/settings/options";
import { DateInterval } from "./date-interval";
import { Interval } from "./interval";
import { readInText } from "./lazy";
import type { Formats } from "./range/end";

/** @internal */
export interface AmountsPart {
  readonly Interval: typeof Interval;
  /** The range that a stretch of prose is, and the format that reads it. */
  readonly rangeOf: (
    text: string,
    formats: Formats,
    options: ParseOptions | undefined,
  ) => { value: DateInterval | Interval; format: Formats[number] } | undefined;
}

/** @internal */
export const AMOUNTS: AmountsPart = {
  Interval,
  rangeOf(text, formats, options) {
    const found = readInText(text, formats, options);
    if (!found) return undefined;
    const { days, instants, format } = found;
    return { value: days ? new DateInterval(...days) : new Interval(...instants!), format };
  },
};
