import { DAY_MILLIS, yearOf } from "../../calendar/iso";
import { offsetAt } from "../../zone/date-time-zone";
import type { Reading } from "../reading/reading";
import { currentMillis } from "../settings/clock";
import { USUAL_YEAR } from "../settings/settings";

/** 29 February can be eight years back. */
const MOST_YEARS_BACK = 8;

/**
 * Resolves text that has no year, by calling `resolveIn` with the default year. For `"recent"` it
 * goes back year by year, until the date exists and is at most a day ahead of now.
 */
export function resolveInDefaultYear(
  reading: Reading,
  resolveIn: (reading: Reading, year: number) => boolean,
): boolean {
  const { defaultYear = USUAL_YEAR } = reading.settings;
  if (defaultYear !== "recent") return resolveIn(reading, defaultYear);
  const limit = currentMillis() + DAY_MILLIS;
  const { offset, mention } = reading.bucket;
  const wallLimit =
    limit + (offset ?? mention?.name.offsetsAt(limit)[0] ?? offsetAt(reading.wallZone(), limit));
  // The first week of a year may start in the year before.
  const latest = yearOf(Math.floor(wallLimit / DAY_MILLIS) + 3);
  for (let year = latest; year >= latest - MOST_YEARS_BACK; year--) {
    if (resolveIn(reading, year) && reading.result.wallMillis() <= wallLimit) return true;
  }
  return false;
}
