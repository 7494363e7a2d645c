// An amount of time in words. Node 20 has no `Intl.DurationFormat`, so there it is put together from numbers and a list.

import { UnsupportedOperationError } from "../errors";
import type { Locales } from "./intl-text";

const UNITS = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;

type UnitName = (typeof UNITS)[number];
type Style = "long" | "short" | "narrow";

/** Those of `Intl.DurationFormat`. Where the runtime lacks that, the styles are `long`, `short` and `narrow`. */
export type DurationFormatOptions = {
  readonly style?: Style | "digital" | undefined;
  readonly numberingSystem?: string | undefined;
  readonly localeMatcher?: "lookup" | "best fit" | undefined;
  readonly fractionalDigits?: number | undefined;
} & { readonly [Unit in UnitName]?: Style | "numeric" | "2-digit" | undefined } & {
  readonly [Unit in UnitName as `${Unit}Display`]?: "auto" | "always" | undefined;
};

type DurationFormat = new (
  locales: Locales,
  options: DurationFormatOptions,
) => { format(amounts: object): string };

function fromNumbers(
  amounts: readonly number[],
  locales: Locales,
  options: DurationFormatOptions,
  isMixed: boolean,
): string {
  const { style = "short", numberingSystem, localeMatcher } = options;
  const lacking = Object.entries(options).find(
    ([name, value]) =>
      /^(?:digital|numeric|2-digit)$/.test(String(value)) ||
      (name === "fractionalDigits" && value !== undefined),
  );
  if (lacking)
    throw new UnsupportedOperationError(
      `${lacking.join(": ")} needs ${isMixed ? "parts of one sign" : "Intl.DurationFormat, which this runtime lacks"}: use the style long, short or narrow, or toString with a pattern`,
    );
  const shown = UNITS.flatMap((unit, index) =>
    amounts[index] !== 0 || options[`${unit}Display`] === "always"
      ? { unit, amount: amounts[index] }
      : [],
  );
  const isNegative = !isMixed && amounts.some((amount) => amount < 0);
  const words = shown.map(({ unit, amount }, index) => {
    const format = new Intl.NumberFormat(locales, {
      style: "unit",
      unit: unit.slice(0, -1),
      unitDisplay: (options[unit] ?? style) as Style,
      numberingSystem,
      localeMatcher,
    });
    // One sign in front stands for all.
    return format.format(
      isMixed ? amount : Math.abs(amount) * (isNegative && index === 0 ? -1 : 1),
    );
  });
  return new Intl.ListFormat(locales, {
    type: "unit",
    style: style as Style,
    localeMatcher,
  }).format(words);
}

/** `amounts` are the years down to the nanoseconds. */
export function amountText(
  amounts: readonly number[],
  locales: Locales,
  given: DurationFormatOptions = {},
): string {
  const options: DurationFormatOptions = amounts.some(Boolean)
    ? given
    : { secondsDisplay: "always", ...given };
  const { DurationFormat } = Intl as { DurationFormat?: DurationFormat };
  const isMixed = amounts.some((amount) => amount < 0) && amounts.some((amount) => amount > 0);
  return DurationFormat && !isMixed
    ? new DurationFormat(locales, options).format(
        Object.fromEntries(UNITS.map((unit, index) => [unit, amounts[index] + 0])),
      )
    : fromNumbers(amounts, locales, options, isMixed);
}
