import { shareClass } from "../util/copies";
import { INSPECT } from "../util/inspect";
import { FIELD_ID } from "./field-id";
import { FieldId } from "./fields";

const NAME = "#name";
const instances: DateTimeFieldType[] = [];

function typeOf(id: FieldId, name: string): DateTimeFieldType {
  return (instances[id] ??= new DateTimeFieldType(id, name));
}

/** Names a field of a date or time, for `get` and for the builder. */
export class DateTimeFieldType {
  static {
    shareClass(this, "DateTimeFieldType");
  }

  /** @internal */
  readonly [FIELD_ID]: FieldId;
  /** @internal */
  readonly [NAME]: string;

  /** @internal */
  constructor(id: FieldId, name: string) {
    this[FIELD_ID] = id;
    this[NAME] = name;
    Object.freeze(this);
  }

  /** 0 for BC, 1 for AD. */
  static era(): DateTimeFieldType {
    return typeOf(FieldId.Era, "era");
  }

  /** The year as counted within its era, from 1. */
  static yearOfEra(): DateTimeFieldType {
    return typeOf(FieldId.YearOfEra, "yearOfEra");
  }

  /** The year without its last two digits. */
  static centuryOfEra(): DateTimeFieldType {
    return typeOf(FieldId.CenturyOfEra, "centuryOfEra");
  }

  /** The last two digits of the year. */
  static yearOfCentury(): DateTimeFieldType {
    return typeOf(FieldId.YearOfCentury, "yearOfCentury");
  }

  /** The year, in which 0 is 1 BC. */
  static year(): DateTimeFieldType {
    return typeOf(FieldId.Year, "year");
  }

  /** 1-366. */
  static dayOfYear(): DateTimeFieldType {
    return typeOf(FieldId.DayOfYear, "dayOfYear");
  }

  /** 1-12. */
  static monthOfYear(): DateTimeFieldType {
    return typeOf(FieldId.MonthOfYear, "monthOfYear");
  }

  /** 1-31. */
  static dayOfMonth(): DateTimeFieldType {
    return typeOf(FieldId.DayOfMonth, "dayOfMonth");
  }

  /** The same as `yearOfCentury`, as it is in Joda-Time. */
  static weekyearOfCentury(): DateTimeFieldType {
    return typeOf(FieldId.WeekyearOfCentury, "weekyearOfCentury");
  }

  /** The year that the ISO week belongs to. */
  static weekyear(): DateTimeFieldType {
    return typeOf(FieldId.Weekyear, "weekyear");
  }

  /** 1-53. */
  static weekOfWeekyear(): DateTimeFieldType {
    return typeOf(FieldId.WeekOfWeekyear, "weekOfWeekyear");
  }

  /** 1 for Monday to 7 for Sunday. */
  static dayOfWeek(): DateTimeFieldType {
    return typeOf(FieldId.DayOfWeek, "dayOfWeek");
  }

  /** 0 for AM, 1 for PM. */
  static halfdayOfDay(): DateTimeFieldType {
    return typeOf(FieldId.HalfdayOfDay, "halfdayOfDay");
  }

  /** 0-11. */
  static hourOfHalfday(): DateTimeFieldType {
    return typeOf(FieldId.HourOfHalfday, "hourOfHalfday");
  }

  /** 1-12. */
  static clockhourOfHalfday(): DateTimeFieldType {
    return typeOf(FieldId.ClockhourOfHalfday, "clockhourOfHalfday");
  }

  /** 1-24. */
  static clockhourOfDay(): DateTimeFieldType {
    return typeOf(FieldId.ClockhourOfDay, "clockhourOfDay");
  }

  /** 0-23. */
  static hourOfDay(): DateTimeFieldType {
    return typeOf(FieldId.HourOfDay, "hourOfDay");
  }

  /** 0-1439. */
  static minuteOfDay(): DateTimeFieldType {
    return typeOf(FieldId.MinuteOfDay, "minuteOfDay");
  }

  /** 0-59. */
  static minuteOfHour(): DateTimeFieldType {
    return typeOf(FieldId.MinuteOfHour, "minuteOfHour");
  }

  /** 0-86399. */
  static secondOfDay(): DateTimeFieldType {
    return typeOf(FieldId.SecondOfDay, "secondOfDay");
  }

  /** 0-59. */
  static secondOfMinute(): DateTimeFieldType {
    return typeOf(FieldId.SecondOfMinute, "secondOfMinute");
  }

  /** 0-86399999. */
  static millisOfDay(): DateTimeFieldType {
    return typeOf(FieldId.MillisOfDay, "millisOfDay");
  }

  /** 0-999. */
  static millisOfSecond(): DateTimeFieldType {
    return typeOf(FieldId.MillisOfSecond, "millisOfSecond");
  }

  /** The name of the factory that gives it, such as `monthOfYear`. */
  getName(): string {
    return this[NAME];
  }

  /** The same as `getName`. */
  toString(): string {
    return this[NAME];
  }

  /** @internal */
  [INSPECT](): string {
    return `DateTimeFieldType ${this[NAME]}`;
  }
}
