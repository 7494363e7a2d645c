import { Has } from "../../gregorian/field-set";
import { DAY_MILLIS } from "../../gregorian/iso";
import { DateTimeZone } from "../../zone/date-time-zone";

/** What the fields of a text resolve to. */
export class Result {
  epochDay: number = 0;
  millisOfDay: number = 0;
  /** Those that the text has, and those that `reference` has lent it. A zone stays in the bucket. */
  fields: Has = Has.Nothing;
  /** Whether the date was converted from another calendar. */
  isConverted: boolean = false;
  /** These two are set only if an instant was wanted. */
  epochMillis: number = NaN;
  zone: DateTimeZone = DateTimeZone.UTC;

  /** What the wall clock shows, counted as if it were UTC. */
  wallMillis(): number {
    return this.epochDay * DAY_MILLIS + this.millisOfDay;
  }
}
