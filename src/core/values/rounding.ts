// Rounding to days and smaller units, as Temporal does it.

import { checkPlainObject } from "../engine/settings/settings";
import { IllegalArgumentError } from "../errors";
import { DAY_MILLIS, floorMod, NANOS_PER_MILLI } from "../gregorian/iso";
import { totalNanos, Unit, UNIT_MILLIS, UNIT_NAMES } from "../gregorian/units";
import { checkChoice, checkInteger } from "../util/checks";
import {
  NANOS,
  ORDER_MILLIS,
  PLUS_UNIT,
  TIME_ZONE,
  WALL_DAY,
  WALL_TIME,
  WITH_WALL,
} from "../util/members";
import { startOfDay } from "../zone/wall-clock";
import type { DateOrTime } from "./date-or-time";
import { fieldsFrom } from "./field-checks";

type Singular = "day" | "hour" | "minute" | "second" | "millisecond";

/** A unit of fixed length, in the singular or the plural. */
export type TimeUnit = Singular | `${Singular}s` | "millis";

/** The options of `round`. */
export interface RoundOptions {
  /** To a multiple of so many units. It has to divide the next larger unit, as 15 minutes divide an hour. */
  readonly increment?: number | undefined;
  /** By default `"nearest"`, which rounds a half up, and for a negative duration away from zero. */
  readonly mode?: "nearest" | "floor" | "ceil" | undefined;
}

const NAMES = ["day", "hour", "minute", "second", "millisecond"];

export function timeUnitOf(name: unknown, largest: Unit = Unit.Days): Unit {
  const singular =
    name === "millis" ? "millisecond" : typeof name === "string" ? name.replace(/s$/, "") : name;
  return (
    Unit.Days + NAMES.indexOf(checkChoice("The unit", singular, NAMES.slice(largest - Unit.Days)))
  );
}

/** A length in nanoseconds to round to, and the way to do it. */
export interface Rounding {
  readonly step: bigint;
  readonly mode: RoundOptions["mode"];
}

export function roundingOf(unit: Unit, options: unknown = {}): Rounding {
  const [given = 1, mode = "nearest"] = fieldsFrom(checkPlainObject("The options", options), [
    "increment",
    "mode",
  ]);
  const increment = checkInteger("increment", given, 1);
  const inLarger = UNIT_MILLIS[unit - 1] / UNIT_MILLIS[unit];
  if (unit > Unit.Days && (inLarger % increment !== 0 || increment === inLarger))
    throw new IllegalArgumentError(
      `The increment must divide ${inLarger} ${UNIT_NAMES[unit]} into equal parts, which ${increment} does not`,
    );
  return {
    step: totalNanos(increment * UNIT_MILLIS[unit], 0),
    mode: checkChoice("mode", mode, ["nearest", "floor", "ceil"] as const),
  };
}

/** The milliseconds of the multiple of the step that a length is rounded to. */
export function roundedMillis(millis: number, nanos: number, { step, mode }: Rounding): number {
  const total = totalNanos(millis, nanos);
  const over = ((total % step) + step) % step;
  const isUp =
    mode === "nearest"
      ? 2n * over > step || (2n * over === step && total > 0n)
      : mode === "ceil" && over > 0n;
  return Number((total - over + (isUp ? step : 0n)) / BigInt(NANOS_PER_MILLI));
}

export function rounded<M extends DateOrTime>(
  value: M,
  name: unknown,
  options: unknown,
  largest: Unit,
): M {
  const unit = timeUnitOf(name, largest);
  const rounding = roundingOf(unit, options);
  const [day, zone] = [value[WALL_DAY](), value[TIME_ZONE]];
  if (unit === Unit.Days && rounding.step !== totalNanos(DAY_MILLIS, 0))
    throw new IllegalArgumentError("The increment for days must be 1");
  if (unit === Unit.Days && zone) {
    // A day is as long as its zone makes it.
    const [start, now] = [startOfDay(zone, day), value[ORDER_MILLIS]()];
    const step = totalNanos(startOfDay(zone, day + 1) - start, 0);
    return value[PLUS_UNIT](
      Unit.Millis,
      start + roundedMillis(now - start, value[NANOS], { ...rounding, step }) - now,
      0,
    );
  }
  const millis = roundedMillis(value[WALL_TIME](), value[NANOS], rounding);
  return value[WITH_WALL](day + Math.floor(millis / DAY_MILLIS), floorMod(millis, DAY_MILLIS), 0);
}
