import { DateTimeZone } from "../../zone/date-time-zone";

/** What the fields of a text resolve to. */
export class Result {
  epochDay: number = 0;
  millisOfDay: number = 0;
  hasTime: boolean = false;
  /** These two are set only if an instant was wanted. */
  epochMillis: number = NaN;
  zone: DateTimeZone = DateTimeZone.UTC;
}
