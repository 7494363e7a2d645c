import type { Has } from "../../gregorian/field-set";
import { FieldId, fieldValue } from "../../gregorian/fields";
import {
  dateOf,
  DAY_MILLIS,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  SECOND_MILLIS,
  weekyearOf,
} from "../../gregorian/iso";
import type { DateTimeZone } from "../../zone/date-time-zone";
import type { Rules } from "../settings/rules";
import type { Settings } from "../settings/settings";

/** The instant of a value that has a zone. */
export function epochMillisOf({ epochDay, millisOfDay, offset }: View): number {
  return epochDay * DAY_MILLIS + millisOfDay - offset;
}

/** One value as the elements see it while they print. */
export class View {
  readonly settings: Settings;
  readonly rules: Rules;
  /** What is being printed, for users' own printers: a value, or epoch milliseconds. */
  readonly source: unknown;
  readonly fields: Has;
  readonly epochDay: number;
  readonly millisOfDay: number;
  readonly nanos: number;
  /** Whether the format shows the day of the month, beside which names are inflected. */
  showsDay: boolean = false;
  /** Whether the format shows an era. */
  showsEra: boolean = false;
  zone: DateTimeZone | null = null;
  offset: number = 0;

  /** In another calendar, its name for the month or the era. */
  declare nameOf?: (field: FieldId, isLong: boolean) => string | undefined;

  /** Whether even `yy` prints all of the year, as it has to beside a young era. */
  declare hasWholeYear?: boolean;
  private year: number;
  private readonly month: number;
  private readonly day: number;

  constructor(
    settings: Settings,
    rules: Rules,
    source: unknown,
    fields: Has,
    epochDay: number,
    millisOfDay: number,
    nanos: number,
  ) {
    this.settings = settings;
    this.rules = rules;
    this.source = source;
    this.fields = fields;
    this.epochDay = epochDay;
    this.millisOfDay = millisOfDay;
    this.nanos = this.rules.keepsNanos ? nanos : 0;
    const { year, month, day } = dateOf(this.epochDay);
    this.year = year;
    this.month = month;
    this.day = day;
  }

  /** Makes the year that of the ISO week. */
  useWeekyear(): void {
    this.year = weekyearOf(this.epochDay);
  }

  /** The same as the table of fields gives, with the usual ones spelt out for speed. */
  get(field: FieldId): number {
    switch (field) {
      case FieldId.Year:
        return this.year;
      case FieldId.YearOfEra:
        return this.year > 0 ? this.year : 1 - this.year;
      case FieldId.MonthOfYear:
        return this.month;
      case FieldId.DayOfMonth:
        return this.day;
      case FieldId.HourOfDay:
        return (this.millisOfDay / HOUR_MILLIS) | 0;
      case FieldId.MinuteOfHour:
        return ((this.millisOfDay / MINUTE_MILLIS) | 0) % 60;
      case FieldId.SecondOfMinute:
        return ((this.millisOfDay / SECOND_MILLIS) | 0) % 60;
      default:
        return fieldValue(field, this.epochDay, this.millisOfDay);
    }
  }
}
