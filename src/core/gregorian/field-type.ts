import { DATA, type Data, shareClass } from "../util/copies";
import { INSPECT } from "../util/inspect";
import { FIELD_NAMES } from "./field-id";
import { FieldId } from "./fields";

const NAME = "#name";
const instances: DateTimeFieldType[] = [];

function typeOf(id: FieldId): DateTimeFieldType {
  return (instances[id] ??= new DateTimeFieldType(FIELD_NAMES[id]));
}

/** Names a field of a date or time, for `get` and for the builder. */
export class DateTimeFieldType {
  static {
    shareClass(this, "DateTimeFieldType");
  }

  /** @internal */
  readonly [NAME]: string;

  /** @internal */
  constructor(name: string) {
    this[NAME] = name;
    Object.freeze(this);
  }

  /** 0 for BC, 1 for AD. */
  static era(): DateTimeFieldType {
    return typeOf(FieldId.Era);
  }

  /** The year as counted within its era, from 1. */
  static yearOfEra(): DateTimeFieldType {
    return typeOf(FieldId.YearOfEra);
  }

  /** The year without its last two digits. */
  static centuryOfEra(): DateTimeFieldType {
    return typeOf(FieldId.CenturyOfEra);
  }

  /** The last two digits of the year. */
  static yearOfCentury(): DateTimeFieldType {
    return typeOf(FieldId.YearOfCentury);
  }

  /** The year, in which 0 is 1 BC. */
  static year(): DateTimeFieldType {
    return typeOf(FieldId.Year);
  }

  /** 1-366. */
  static dayOfYear(): DateTimeFieldType {
    return typeOf(FieldId.DayOfYear);
  }

  /** 1-12. */
  static monthOfYear(): DateTimeFieldType {
    return typeOf(FieldId.MonthOfYear);
  }

  /** 1-31. */
  static dayOfMonth(): DateTimeFieldType {
    return typeOf(FieldId.DayOfMonth);
  }

  /** The same as `yearOfCentury`, as it is in Joda-Time. */
  static weekyearOfCentury(): DateTimeFieldType {
    return typeOf(FieldId.WeekyearOfCentury);
  }

  /** The year that the ISO week belongs to. */
  static weekyear(): DateTimeFieldType {
    return typeOf(FieldId.Weekyear);
  }

  /** 1-53. */
  static weekOfWeekyear(): DateTimeFieldType {
    return typeOf(FieldId.WeekOfWeekyear);
  }

  /** 1 for Monday to 7 for Sunday. */
  static dayOfWeek(): DateTimeFieldType {
    return typeOf(FieldId.DayOfWeek);
  }

  /** 0 for AM, 1 for PM. */
  static halfdayOfDay(): DateTimeFieldType {
    return typeOf(FieldId.HalfdayOfDay);
  }

  /** 0-11. */
  static hourOfHalfday(): DateTimeFieldType {
    return typeOf(FieldId.HourOfHalfday);
  }

  /** 1-12. */
  static clockhourOfHalfday(): DateTimeFieldType {
    return typeOf(FieldId.ClockhourOfHalfday);
  }

  /** 1-24. */
  static clockhourOfDay(): DateTimeFieldType {
    return typeOf(FieldId.ClockhourOfDay);
  }

  /** 0-23. */
  static hourOfDay(): DateTimeFieldType {
    return typeOf(FieldId.HourOfDay);
  }

  /** 0-1439. */
  static minuteOfDay(): DateTimeFieldType {
    return typeOf(FieldId.MinuteOfDay);
  }

  /** 0-59. */
  static minuteOfHour(): DateTimeFieldType {
    return typeOf(FieldId.MinuteOfHour);
  }

  /** 0-86399. */
  static secondOfDay(): DateTimeFieldType {
    return typeOf(FieldId.SecondOfDay);
  }

  /** 0-59. */
  static secondOfMinute(): DateTimeFieldType {
    return typeOf(FieldId.SecondOfMinute);
  }

  /** 0-86399999. */
  static millisOfDay(): DateTimeFieldType {
    return typeOf(FieldId.MillisOfDay);
  }

  /** 0-999. */
  static millisOfSecond(): DateTimeFieldType {
    return typeOf(FieldId.MillisOfSecond);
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
  [DATA](): Data {
    return ["DateTimeFieldType", this[NAME]];
  }

  /** @internal */
  [INSPECT](): string {
    return `DateTimeFieldType ${this[NAME]}`;
  }
}
