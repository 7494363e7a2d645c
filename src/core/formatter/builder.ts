import { Fraction } from "../engine/elements/fraction";
import { NameElement } from "../engine/elements/name";
import { NumberElement } from "../engine/elements/number";
import { OffsetElement } from "../engine/elements/offset";
import { TwoDigitYear } from "../engine/elements/two-digit-year";
import { ZoneIdElement } from "../engine/elements/zone-id";
import { ZoneNameElement } from "../engine/elements/zone-name";
import { fieldIdOf } from "../gregorian/field-id";
import type { DateTimeFieldType } from "../gregorian/field-type";
import { FieldId } from "../gregorian/fields";
import { MAX_YEAR, MIN_YEAR } from "../gregorian/iso";
import { checkInteger, checkString, wrongType } from "../util/checks";
import { shareClassInRelease } from "../util/copies";
import { toZone, type ZoneLike } from "../zone/date-time-zone";
import { addElement, Composer } from "./composer";
import { shareOf, textOf } from "./elements";

const MOST_DIGITS = 1024;

/** Joda-Time's checks: a maximum under the minimum is raised to it. */
function checkDigits(minDigits: number, maxDigits: number): [min: number, max: number] {
  const min = checkInteger("minDigits", minDigits, 0, MOST_DIGITS);
  const max = Math.max(min, checkInteger("maxDigits", maxDigits));
  return [min, checkInteger("maxDigits", max, 1, MOST_DIGITS)];
}

function zeroText(text: unknown): string | null {
  return text === null ? null : checkString("The text for no offset", text);
}

/**
 * Builds a formatter piece by piece. `minDigits` is the least width printed, and `maxDigits` the
 * most digits read.
 * @example new DateTimeFormatterBuilder().appendYear(4, 4).appendLiteral("/").appendDayOfYear(3).toFormatter()
 */
export class DateTimeFormatterBuilder extends Composer {
  static {
    shareClassInRelease(this, "DateTimeFormatterBuilder");
  }

  /** Appends any field as a number with no sign. */
  appendDecimal(fieldType: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return addNumber(this, fieldIdOf(fieldType), minDigits, maxDigits);
  }

  /** Appends any field as a number that may have a sign. */
  appendSignedDecimal(fieldType: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return addNumber(this, fieldIdOf(fieldType), minDigits, maxDigits, true);
  }

  /** Appends any field as exactly so many digits. */
  appendFixedDecimal(fieldType: DateTimeFieldType, digits: number): this {
    return addNumber(this, fieldIdOf(fieldType), digits, digits, false, true);
  }

  /** Appends any field as exactly so many digits, which may have a sign. */
  appendFixedSignedDecimal(fieldType: DateTimeFieldType, digits: number): this {
    return addNumber(this, fieldIdOf(fieldType), digits, digits, true, true);
  }

  /** Appends any field by its full name, or by its number if it has no names. */
  appendText(fieldType: DateTimeFieldType): this {
    return addElement(this, textOf(fieldIdOf(fieldType), true));
  }

  /** Appends any field by its short name, or by its number if it has no names. */
  appendShortText(fieldType: DateTimeFieldType): this {
    return addElement(this, textOf(fieldIdOf(fieldType), false));
  }

  /** Appends how much of the field's unit has gone, as the digits after a decimal point. */
  appendFraction(fieldType: DateTimeFieldType, minDigits: number, maxDigits: number): this {
    return addFraction(this, fieldIdOf(fieldType), minDigits, maxDigits);
  }

  /** Appends the fraction of the second, without a decimal point. */
  appendFractionOfSecond(minDigits: number, maxDigits: number): this {
    return addFraction(this, FieldId.SecondOfDay, minDigits, maxDigits);
  }

  /** Appends the fraction of the minute, without a decimal point. */
  appendFractionOfMinute(minDigits: number, maxDigits: number): this {
    return addFraction(this, FieldId.MinuteOfDay, minDigits, maxDigits);
  }

  /** Appends the fraction of the hour, without a decimal point. */
  appendFractionOfHour(minDigits: number, maxDigits: number): this {
    return addFraction(this, FieldId.HourOfDay, minDigits, maxDigits);
  }

  /** Appends the fraction of the day, without a decimal point. */
  appendFractionOfDay(minDigits: number, maxDigits: number): this {
    return addFraction(this, FieldId.DayOfYear, minDigits, maxDigits);
  }

  /** Appends the millisecond as a whole number, 0-999. */
  appendMillisOfSecond(minDigits: number): this {
    return addNumber(this, FieldId.MillisOfSecond, minDigits, 3);
  }

  /** Appends the milliseconds since midnight. */
  appendMillisOfDay(minDigits: number): this {
    return addNumber(this, FieldId.MillisOfDay, minDigits, 8);
  }

  /** Appends the second, 0-59. */
  appendSecondOfMinute(minDigits: number): this {
    return addNumber(this, FieldId.SecondOfMinute, minDigits, 2);
  }

  /** Appends the seconds since midnight. */
  appendSecondOfDay(minDigits: number): this {
    return addNumber(this, FieldId.SecondOfDay, minDigits, 5);
  }

  /** Appends the minute, 0-59. */
  appendMinuteOfHour(minDigits: number): this {
    return addNumber(this, FieldId.MinuteOfHour, minDigits, 2);
  }

  /** Appends the minutes since midnight. */
  appendMinuteOfDay(minDigits: number): this {
    return addNumber(this, FieldId.MinuteOfDay, minDigits, 4);
  }

  /** Appends the hour, 0-23. */
  appendHourOfDay(minDigits: number): this {
    return addNumber(this, FieldId.HourOfDay, minDigits, 2);
  }

  /** Appends the hour, 1-24. */
  appendClockhourOfDay(minDigits: number): this {
    return addNumber(this, FieldId.ClockhourOfDay, minDigits, 2);
  }

  /** Appends the hour, 0-11. */
  appendHourOfHalfday(minDigits: number): this {
    return addNumber(this, FieldId.HourOfHalfday, minDigits, 2);
  }

  /** Appends the hour, 1-12. */
  appendClockhourOfHalfday(minDigits: number): this {
    return addNumber(this, FieldId.ClockhourOfHalfday, minDigits, 2);
  }

  /** Appends the weekday, 1 for Monday to 7. */
  appendDayOfWeek(minDigits: number): this {
    return addNumber(this, FieldId.DayOfWeek, minDigits, 1);
  }

  /** Appends the day of the month. */
  appendDayOfMonth(minDigits: number): this {
    return addNumber(this, FieldId.DayOfMonth, minDigits, 2);
  }

  /** Appends the day of the year. */
  appendDayOfYear(minDigits: number): this {
    return addNumber(this, FieldId.DayOfYear, minDigits, 3);
  }

  /** Appends the ISO week. */
  appendWeekOfWeekyear(minDigits: number): this {
    return addNumber(this, FieldId.WeekOfWeekyear, minDigits, 2);
  }

  /** Appends the month, 1-12. */
  appendMonthOfYear(minDigits: number): this {
    return addNumber(this, FieldId.MonthOfYear, minDigits, 2);
  }

  /** Appends the year, which may have a sign. */
  appendYear(minDigits: number, maxDigits: number): this {
    return addNumber(this, FieldId.Year, minDigits, maxDigits, true);
  }

  /** Appends the year that the ISO week belongs to. */
  appendWeekyear(minDigits: number, maxDigits: number): this {
    return addNumber(this, FieldId.Weekyear, minDigits, maxDigits, true);
  }

  /** Appends the year as counted within its era. */
  appendYearOfEra(minDigits: number, maxDigits: number): this {
    return addNumber(this, FieldId.YearOfEra, minDigits, maxDigits);
  }

  /** Appends the last two digits of the year, with no pivot. */
  appendYearOfCentury(minDigits: number, maxDigits: number): this {
    return addNumber(this, FieldId.YearOfCentury, minDigits, maxDigits);
  }

  /** Appends the year without its last two digits. */
  appendCenturyOfEra(minDigits: number, maxDigits: number): this {
    return addNumber(this, FieldId.CenturyOfEra, minDigits, maxDigits, true);
  }

  /** Appends a year of two digits, in `pivot` − 50 to `pivot` + 49. If lenient, it reads whole years too. */
  appendTwoDigitYear(pivot: number, lenient: boolean = false): this {
    return addTwoDigits(this, FieldId.Year, pivot, lenient);
  }

  /** Like `appendTwoDigitYear`, for the year that the ISO week belongs to. */
  appendTwoDigitWeekyear(pivot: number, lenient: boolean = false): this {
    return addTwoDigits(this, FieldId.Weekyear, pivot, lenient);
  }

  /** Appends AM or PM. */
  appendHalfdayOfDayText(): this {
    return addElement(this, new NameElement(FieldId.HalfdayOfDay, true));
  }

  /** Appends the full name of the weekday. */
  appendDayOfWeekText(): this {
    return addElement(this, new NameElement(FieldId.DayOfWeek, true));
  }

  /** Appends the short name of the weekday. */
  appendDayOfWeekShortText(): this {
    return addElement(this, new NameElement(FieldId.DayOfWeek, false));
  }

  /** Appends the full name of the month. */
  appendMonthOfYearText(): this {
    return addElement(this, new NameElement(FieldId.MonthOfYear, true));
  }

  /** Appends the short name of the month. */
  appendMonthOfYearShortText(): this {
    return addElement(this, new NameElement(FieldId.MonthOfYear, false));
  }

  /** Appends BC or AD. */
  appendEraText(): this {
    return addElement(this, new NameElement(FieldId.Era, true));
  }

  /** Appends the zone's id, such as `Europe/Berlin`. */
  appendTimeZoneId(): this {
    return addElement(this, new ZoneIdElement());
  }

  /** Appends the zone's full name. It parses only with a `lookup`, or with `null` for the usual names. */
  appendTimeZoneName(lookup?: ReadonlyMap<string, ZoneLike> | null): this {
    return addZoneName(this, true, lookup);
  }

  /** Appends the zone's short name. It parses only with a `lookup`, or with `null` for the usual names. */
  appendTimeZoneShortName(lookup?: ReadonlyMap<string, ZoneLike> | null): this {
    return addZoneName(this, false, lookup);
  }

  /** Appends the offset, with `zeroText` for none. Its fields are hours, minutes, seconds and millis. */
  appendTimeZoneOffset(
    zeroText: string | null,
    separators: boolean,
    minFields: number,
    maxFields: number,
  ): this;
  /** Appends the offset, with one text to print for none and another to read. */
  appendTimeZoneOffset(
    zeroPrinted: string | null,
    zeroParsed: string | null,
    separators: boolean,
    minFields: number,
    maxFields: number,
  ): this;
  appendTimeZoneOffset(...args: unknown[]): this {
    const [printed, parsed, separators, min, max] = args.length > 4 ? args : [args[0], ...args];
    if (typeof separators !== "boolean") throw wrongType("separators", "true or false", separators);
    const minFields = checkInteger("minFields", min, 1);
    const maxFields = checkInteger("maxFields", max, minFields);
    return addElement(
      this,
      new OffsetElement({
        zeroPrinted: zeroText(printed),
        zeroParsed: zeroText(parsed),
        separators,
        minFields,
        maxFields,
      }),
    );
  }
}

function addNumber<B extends Composer>(
  builder: B,
  field: FieldId,
  min: number,
  max: number,
  isSigned?: boolean,
  isFixed?: boolean,
): B {
  const [minDigits, maxDigits] = checkDigits(min, max);
  return addElement(builder, new NumberElement(field, { minDigits, maxDigits, isSigned, isFixed }));
}

function addFraction<B extends Composer>(
  builder: B,
  of: FieldId,
  minDigits: number,
  maxDigits: number,
): B {
  return addElement(
    builder,
    new Fraction(of, ...checkDigits(minDigits, maxDigits), true, shareOf(of)),
  );
}

function addTwoDigits<B extends Composer>(
  builder: B,
  field: FieldId,
  pivot: number,
  isLenient: boolean,
): B {
  return addElement(
    builder,
    new TwoDigitYear(field, isLenient, checkInteger("pivot", pivot, MIN_YEAR, MAX_YEAR)),
  );
}

function addZoneName<B extends Composer>(
  builder: B,
  isLong: boolean,
  lookup: ReadonlyMap<string, ZoneLike> | null | undefined,
): B {
  if (lookup && typeof lookup.get !== "function") throw wrongType("The lookup", "a Map", lookup);
  const zones = lookup
    ? new Map([...lookup].map(([name, zone]) => [name, toZone(zone)]))
    : undefined;
  const element = new ZoneNameElement({ isLong, lookup: zones });
  return addElement(builder, element, lookup === undefined ? null : element);
}
