import { IllegalArgumentError } from "../errors";
import { INSPECT } from "../support/inspect";
import { describe } from "../support/quote";
import { FieldId } from "./fields";

const instances: DateTimeFieldType[] = [];

/** Names a field of a date or time, for `get` and for the builder. */
export class DateTimeFieldType {
  /** @internal */
  readonly id: FieldId;
  private readonly name: string;

  private constructor(id: FieldId, name: string) {
    this.id = id;
    this.name = name;
    Object.freeze(this);
  }

  /** @internal */
  private static of(id: FieldId, name: string): DateTimeFieldType {
    return (instances[id] ??= new DateTimeFieldType(id, name));
  }

  /** 0 for BC, 1 for AD. */
  static era(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.Era, "era");
  }

  /** The year as counted within its era, from 1. */
  static yearOfEra(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.YearOfEra, "yearOfEra");
  }

  /** The year without its last two digits. */
  static centuryOfEra(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.CenturyOfEra, "centuryOfEra");
  }

  /** The last two digits of the year. */
  static yearOfCentury(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.YearOfCentury, "yearOfCentury");
  }

  /** The year, in which 0 is 1 BC. */
  static year(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.Year, "year");
  }

  /** 1-366. */
  static dayOfYear(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.DayOfYear, "dayOfYear");
  }

  /** 1-12. */
  static monthOfYear(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.MonthOfYear, "monthOfYear");
  }

  /** 1-31. */
  static dayOfMonth(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.DayOfMonth, "dayOfMonth");
  }

  /** The same as `yearOfCentury`, as it is in Joda-Time. */
  static weekyearOfCentury(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.WeekyearOfCentury, "weekyearOfCentury");
  }

  /** The year that the ISO week belongs to. */
  static weekyear(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.Weekyear, "weekyear");
  }

  /** 1-53. */
  static weekOfWeekyear(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.WeekOfWeekyear, "weekOfWeekyear");
  }

  /** 1 for Monday to 7 for Sunday. */
  static dayOfWeek(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.DayOfWeek, "dayOfWeek");
  }

  /** 0 for AM, 1 for PM. */
  static halfdayOfDay(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.HalfdayOfDay, "halfdayOfDay");
  }

  /** 0-11. */
  static hourOfHalfday(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.HourOfHalfday, "hourOfHalfday");
  }

  /** 1-12. */
  static clockhourOfHalfday(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.ClockhourOfHalfday, "clockhourOfHalfday");
  }

  /** 1-24. */
  static clockhourOfDay(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.ClockhourOfDay, "clockhourOfDay");
  }

  /** 0-23. */
  static hourOfDay(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.HourOfDay, "hourOfDay");
  }

  /** 0-1439. */
  static minuteOfDay(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.MinuteOfDay, "minuteOfDay");
  }

  /** 0-59. */
  static minuteOfHour(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.MinuteOfHour, "minuteOfHour");
  }

  /** 0-86399. */
  static secondOfDay(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.SecondOfDay, "secondOfDay");
  }

  /** 0-59. */
  static secondOfMinute(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.SecondOfMinute, "secondOfMinute");
  }

  /** 0-86399999. */
  static millisOfDay(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.MillisOfDay, "millisOfDay");
  }

  /** 0-999. */
  static millisOfSecond(): DateTimeFieldType {
    return DateTimeFieldType.of(FieldId.MillisOfSecond, "millisOfSecond");
  }

  /** The name of the factory that gives it, such as `monthOfYear`. */
  getName(): string {
    return this.name;
  }

  /** The same as `getName`. */
  toString(): string {
    return this.name;
  }

  /** @internal */
  [INSPECT](): string {
    return `DateTimeFieldType ${this.name}`;
  }
}

/** @internal */
export function fieldIdOf(type: unknown): FieldId {
  if (type instanceof DateTimeFieldType) return type.id;
  throw new IllegalArgumentError(`The field must be a DateTimeFieldType, not ${describe(type)}`);
}
