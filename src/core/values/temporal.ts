// Meeting Temporal without depending on it, at run time or in types.

import { IllegalArgumentError, UnsupportedOperationError } from "../errors";
import { SECOND_MILLIS } from "../gregorian/iso";
import { type Length, type PeriodParts, plusNanos, secondsOf, Unit } from "../gregorian/units";
import { wrongType } from "../util/checks";
import { tagOf } from "../util/quote";

type Constructor = new (...args: never[]) => unknown;
type PartialName = "PlainYearMonth" | "PlainMonthDay";
type TypeName = "PlainDate" | "PlainTime" | "PlainDateTime" | "ZonedDateTime" | "Duration";

/** The `Temporal` namespace of a runtime or a polyfill. */
export type TemporalLike = Readonly<
  Record<TypeName, Constructor> & Partial<Record<PartialName, Constructor>>
>;

/** The global `Temporal`, if your types know one. */
export type GlobalTemporal = typeof globalThis extends { Temporal: infer T extends TemporalLike }
  ? T
  : TemporalLike;

/** One of Temporal's values. */
export type TemporalValue<
  T extends TemporalLike,
  Name extends TypeName | PartialName,
> = InstanceType<NonNullable<T[Name]>>;

/** A `Temporal.PlainDate`, or another of Temporal's values that has a date. */
export interface TemporalDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  withCalendar(calendar: "iso8601"): TemporalDate;
}

/** A `Temporal.PlainTime`, or another of Temporal's values that has a time of day. */
export type TemporalTime = Readonly<
  Record<"hour" | "minute" | "second" | "millisecond" | "microsecond" | "nanosecond", number>
>;

/** A `Temporal.Instant` or a `Temporal.ZonedDateTime`. */
export interface TemporalInstant {
  readonly epochNanoseconds: bigint;
  readonly timeZoneId?: string;
}

/** A `Temporal.Duration`. */
export type TemporalDuration = Readonly<
  Record<
    | "years"
    | "months"
    | "weeks"
    | "days"
    | "hours"
    | "minutes"
    | "seconds"
    | "milliseconds"
    | "microseconds"
    | "nanoseconds",
    number
  >
>;

export function makeTemporal<T extends TemporalLike, Name extends TypeName | PartialName>(
  given: T | undefined,
  name: Name,
  ...args: unknown[]
): TemporalValue<T, Name> {
  const temporal = given ?? (globalThis as { Temporal?: TemporalLike }).Temporal;
  if (!temporal) {
    throw new UnsupportedOperationError(
      'This runtime has no Temporal: write `import { Temporal } from "temporal-polyfill"` and call toTemporal(Temporal)',
    );
  }
  const type: Constructor | undefined = temporal[name];
  if (typeof type !== "function") throw wrongType("The argument", "Temporal", given);
  try {
    return new type(...(args as never[])) as TemporalValue<T, Name>;
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new IllegalArgumentError(`A Temporal.${name} cannot hold this value: ${reason}`, {
      cause,
    });
  }
}

/** Throws unless `value` is of one of these Temporal types. */
export function checkTemporal(value: unknown, ...names: string[]): void {
  const tags = names.map((name) => `Temporal.${name}`);
  if (tags.includes(tagOf(value))) return;
  throw wrongType("The value", `a ${tags.join(" or ")}`, value);
}

export function partsOfTemporal(duration: TemporalDuration): PeriodParts {
  checkTemporal(duration, "Duration");
  const { years, months, weeks, days, hours, minutes, seconds, microseconds, nanoseconds } =
    duration;
  // In whole numbers, since these two may be too large to add exactly.
  const finer = BigInt(microseconds) * 1000n + BigInt(nanoseconds);

  return [
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds,
    ...plusNanos(duration.milliseconds, finer),
  ];
}

/** A period's parts as the years down to the nanoseconds, which `Temporal.Duration` and `Intl.DurationFormat` take. */
export function temporalAmounts(parts: PeriodParts): number[] {
  return [...parts.slice(0, Unit.Seconds), ...temporalSeconds(secondsOf(parts))];
}

/** The seconds down to the nanoseconds, as `Temporal.Duration` takes them. */
export function temporalSeconds([millis, nanos]: Length): number[] {
  const rest = millis % SECOND_MILLIS;
  return [(millis - rest) / SECOND_MILLIS, rest, Math.trunc(nanos / 1000), nanos % 1000];
}
