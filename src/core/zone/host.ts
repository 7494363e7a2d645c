// What `Date` and `Intl` say of the host's zone.

import { MINUTE_MILLIS, YEAR_MILLIS } from "../gregorian/iso";

export function offsetOfDate(epochMillis: number): number {
  return Math.round(0 - new Date(epochMillis).getTimezoneOffset() * MINUTE_MILLIS);
}

/** From 1973 to 2037. Before, an offset may have seconds, and after, engines differ. */
export function knowsDate(epochMillis: number): boolean {
  return epochMillis > 3 * YEAR_MILLIS && epochMillis < 67 * YEAR_MILLIS;
}

/** Most servers are, and a fixed zone is the fastest to work in. */
export function isHostInUtc(): boolean {
  return (
    offsetOfDate(Date.UTC(2024, 0)) === 0 &&
    new Date(0).toTimeString().endsWith("(Coordinated Universal Time)")
  );
}

/** What the host calls its zone. It may be an id that `Intl` itself refuses. */
export function hostZoneId(): string {
  return new Intl.DateTimeFormat("en-US").resolvedOptions().timeZone ?? "";
}
