// From a zone's wall clock to the time line. "Wall millis" are what the clock shows, counted as if
// it were UTC.

import { DAY_MILLIS, floorMod, isDayInRange, SECOND_MILLIS } from "../gregorian/iso";
import { plusDateUnit, Unit, UNIT_MILLIS } from "../gregorian/units";
import { type DateTimeZone, offsetAt } from "./date-time-zone";
import { findChange } from "./rules";

/** What to do with a local time that a zone skips or repeats, as in Temporal. */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

/**
 * The offset to take from the wall clock, or `null` if the time is refused. With no
 * `disambiguation`, a skipped time is refused and a repeated one is the earlier.
 */
export function offsetOfWall(
  zone: DateTimeZone,
  wallMillis: number,
  disambiguation?: Disambiguation,
): number | null {
  const before = offsetAt(zone, wallMillis - DAY_MILLIS);
  const after = offsetAt(zone, wallMillis + DAY_MILLIS);
  if (before === after) return before;
  const beforeFits = offsetAt(zone, wallMillis - before) === before;
  const afterFits = offsetAt(zone, wallMillis - after) === after;
  if (beforeFits !== afterFits) return beforeFits ? before : after;
  if (disambiguation === "reject" || (!beforeFits && !disambiguation)) return null;
  if (disambiguation === "earlier") return Math.max(before, after);
  return disambiguation === "later" ? Math.min(before, after) : before;
}

/** The two offsets that a wall clock may have, the earlier instant's first. Mostly they are the same. */
export function offsetsAroundWall(zone: DateTimeZone, wallMillis: number): number[] {
  return (["earlier", "later"] as const).map((side) => offsetOfWall(zone, wallMillis, side)!);
}

export function isSkipped(zone: DateTimeZone, wallMillis: number): boolean {
  return offsetOfWall(zone, wallMillis) === null;
}

/** A skipped time moves on by the length of the gap, and a repeated one is the earlier. */
function compatibleInstant(zone: DateTimeZone, wallMillis: number): number {
  return wallMillis - offsetOfWall(zone, wallMillis, "compatible")!;
}

/** The instant of a wall clock that was changed by hand, keeping the offset at `from` if it can. */
export function nearbyInstant(zone: DateTimeZone, wallMillis: number, from: number): number {
  // Joda-Time's second choice is the earlier of a repeated time only west of Greenwich.
  for (const offset of [offsetAt(zone, from), offsetAt(zone, wallMillis)]) {
    if (offsetAt(zone, wallMillis - offset) === offset) return wallMillis - offset;
  }
  return compatibleInstant(zone, wallMillis);
}

/** The first instant whose wall clock is at or after `wallMillis`. */
export function firstInstantFrom(zone: DateTimeZone, wallMillis: number): number {
  const offset = offsetOfWall(zone, wallMillis);
  if (offset !== null) return wallMillis - offset;
  const second = wallMillis - floorMod(wallMillis, SECOND_MILLIS);
  return findChange((at) => offsetAt(zone, at), second - DAY_MILLIS, second + DAY_MILLIS);
}

export function startOfDay(zone: DateTimeZone, epochDay: number): number {
  return firstInstantFrom(zone, epochDay * DAY_MILLIS);
}

export function wallDayOf(zone: DateTimeZone, epochMillis: number): number {
  return Math.floor((epochMillis + offsetAt(zone, epochMillis)) / DAY_MILLIS);
}

/** Whether the instant falls in a year that values can have. */
export function isInstantInRange(zone: DateTimeZone, epochMillis: number): boolean {
  // Only near the two ends does the offset matter.
  return Math.abs(epochMillis) < 8e15 || isDayInRange(wallDayOf(zone, epochMillis));
}

/** Days and longer units move the wall clock, and the others move along the time line. */
export function plusUnit(
  zone: DateTimeZone,
  epochMillis: number,
  unit: Unit,
  amount: number,
): number {
  if (unit > Unit.Days || amount === 0) return epochMillis + amount * UNIT_MILLIS[unit];
  const wall = epochMillis + offsetAt(zone, epochMillis);
  const day = plusDateUnit(Math.floor(wall / DAY_MILLIS), unit, amount);
  return compatibleInstant(zone, day * DAY_MILLIS + floorMod(wall, DAY_MILLIS));
}
