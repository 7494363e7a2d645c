// Reads a text as whichever type it has.

import type { Formatter } from "../engine/layouts/formatter";
import { read } from "../engine/read";
import type { Reading } from "../engine/reading/reading";
import { Target } from "../engine/reading/target";
import { resolveInstant } from "../engine/resolve/instant";
import type { ParseOptions } from "../engine/settings/options";
import { has, Has } from "../gregorian/field-set";
import { type DateTime, dateTimeOf } from "./date-time";
import { type LocalDate, localDateOf } from "./local-date";
import { type LocalDateTime, localDateTimeOf } from "./local-date-time";
import { type LocalTime, localTimeOf } from "./local-time";

export type AnyValue = DateTime | LocalDate | LocalDateTime | LocalTime;

/** The same as `instanceof`, which is too slow to ask of each row, since it also looks for another release's class. */
export function isOfType<Name extends AnyValue[typeof Symbol.toStringTag]>(
  value: AnyValue,
  name: Name,
): value is Extract<AnyValue, { readonly [Symbol.toStringTag]: Name }> {
  return value[Symbol.toStringTag] === name;
}

/** The first reads most text. The others are for formats that depend on the type that is asked for. */
const TARGETS: readonly Target[] = [
  Target.LocalDateTime,
  Target.DateTime,
  Target.LocalDate,
  Target.LocalTime,
];

export function hasZone({ bucket }: Reading): boolean {
  return bucket.offset !== null || bucket.zone !== null || bucket.zoneName !== null;
}

/** The first format that fits the text, and the type that the text has in it. */
function fitOf<F extends string | Formatter>(
  text: string,
  formats: readonly F[],
  options: ParseOptions | undefined,
): [format: F, Target, Reading] | undefined {
  for (const format of formats) {
    for (const target of TARGETS) {
      const reading = read(target, text, format, options);
      // A time of day can be read beside a date that is open or wrong.
      if (!reading || (target === Target.LocalTime && has(reading.result.fields, Has.Date)))
        continue;
      const [hasDate, hasTime] = [Has.Date, Has.Time].map((some) =>
        has(reading.result.fields, some),
      );
      const local = hasTime ? Target.LocalDateTime : Target.LocalDate;
      return [
        format,
        !hasDate ? Target.LocalTime : hasZone(reading) ? Target.DateTime : local,
        reading,
      ];
    }
  }
  return undefined;
}

export function readAnyValue<F extends string | Formatter>(
  text: string,
  formats: readonly F[],
  options: ParseOptions | undefined,
): AnyValue | null {
  const fit = fitOf(text, formats, options);
  if (!fit) return null;
  const [format, type, reading] = fit;
  if (type === Target.DateTime) {
    // The wall clock of 23:14Z[Asia/Tokyo] has been moved to Tokyo, and no longer goes with the Z.
    const zoned = reading.bucket.suffix
      ? read(type, text, format, options)
      : resolveInstant(reading) && reading;
    return zoned ? dateTimeOf(zoned) : null;
  }
  if (type === Target.LocalTime) return localTimeOf(reading);
  return type === Target.LocalDate ? localDateOf(reading) : localDateTimeOf(reading);
}

/** The format with which `readAnyValue` reads the text, or else the first. */
export function formatThatReads<F extends string | Formatter>(
  text: string,
  formats: readonly F[],
  options: ParseOptions | undefined,
): F {
  return fitOf(text, formats, options)?.[0] ?? formats[0];
}
