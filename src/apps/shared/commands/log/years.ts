import { floorMod } from "../../../../core/gregorian/iso";

const YEAR_DAYS = 366;
const HALF_YEAR_DAYS = 183;
/** An entry may be so much older than the one before it. A longer step back is a long step forward. */
const MOST_STALE_DAYS = 92;

/** Tells the year of each entry of a log that has none, from the days that go by. */
export class Years {
  /** The first line that is months from the entry before it, so that whole years may lie between them. */
  lineAfterGap: number | undefined = undefined;
  private readonly first: number;
  /** The last entry's day, counted in years of 366 days from the start of the first year. */
  private last: number | undefined = undefined;
  /** Where the log was before its last step, if that was so long that the entry may have been stale. */
  private beforeLeap: number | undefined = undefined;
  /** How many more steps have gone forward than back. */
  private drift: number = 0;

  constructor(first: number) {
    this.first = first;
  }

  /** Whether the log so far runs newest first. */
  get runsBack(): boolean {
    return this.drift < 0;
  }

  /** The year of the next entry, which is on this day of its year. */
  next(day: number, line: number): number {
    const { last = day, beforeLeap } = this;
    const nearest = (from: number): number =>
      day + Math.round((from - day) / YEAR_DAYS) * YEAR_DAYS;
    let reached = nearest(last);
    if (
      beforeLeap !== undefined &&
      Math.abs(nearest(beforeLeap) - beforeLeap) <
        Math.min(MOST_STALE_DAYS, Math.abs(reached - last))
    )
      reached = nearest(beforeLeap);
    // August after January is that year's, unless the log runs newest first.
    else if (this.drift >= 0 && reached < last - MOST_STALE_DAYS && day > floorMod(last, YEAR_DAYS))
      reached += YEAR_DAYS;
    this.beforeLeap = reached - last >= HALF_YEAR_DAYS ? last : undefined;
    if (Math.abs(reached - last) > MOST_STALE_DAYS) this.lineAfterGap ??= line;
    this.drift += Math.sign(reached - last);
    this.last = reached;
    return this.first + (reached - day) / YEAR_DAYS;
  }
}
