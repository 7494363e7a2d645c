import { DAY_MILLIS, yearOf } from "../../gregorian/iso";
import { today, wallNow } from "../reading/now";
import type { Reading } from "../reading/reading";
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
  const { reference, defaultYear = reference ? yearOf(today(reading)) : USUAL_YEAR } =
    reading.settings;
  if (defaultYear !== "recent") return resolveIn(reading, defaultYear);
  const wallLimit = wallNow(reading) + DAY_MILLIS;
  // The first week of a year may start in the year before.
  const latest = yearOf(Math.floor(wallLimit / DAY_MILLIS) + 3);
  for (let year = latest; year >= latest - MOST_YEARS_BACK; year--) {
    if (resolveIn(reading, year) && reading.result.wallMillis() <= wallLimit) return true;
  }
  return false;
}
