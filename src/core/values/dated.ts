import { FieldId } from "../gregorian/fields";
import { dateOf, daysInMonth } from "../gregorian/iso";
import { Unit } from "../gregorian/units";
import { shift } from "./arithmetic";
import { WALL_DAY, WITH_FIELD } from "../util/members";
import { fieldOf, DateOrTime } from "./date-or-time";

/** The members of a value that has a date. */
export abstract class Dated extends DateOrTime {
  /** The same as `getYear()`. */
  get year(): number {
    return this.getYear();
  }

  /** The same as `getMonthOfYear()`. */
  get month(): number {
    return this.getMonthOfYear();
  }

  /** The same as `getDayOfMonth()`. */
  get day(): number {
    return this.getDayOfMonth();
  }

  /** The same as `getDayOfWeek()`: 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return this.getDayOfWeek();
  }

  /** The quarter of the year, 1-4. */
  get quarter(): number {
    return Math.ceil(this.month / 3);
  }

  /** How many days the month has. */
  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /** The year, in which 0 is 1 BC. */
  getYear(): number {
    return dateOf(this[WALL_DAY]()).year;
  }

  /** 1-12. */
  getMonthOfYear(): number {
    return dateOf(this[WALL_DAY]()).month;
  }

  /** 1-31. */
  getDayOfMonth(): number {
    return dateOf(this[WALL_DAY]()).day;
  }

  /** 1 for Monday to 7 for Sunday. */
  getDayOfWeek(): number {
    return fieldOf(this, FieldId.DayOfWeek);
  }

  /** 1-366. */
  getDayOfYear(): number {
    return fieldOf(this, FieldId.DayOfYear);
  }

  /** The year that the ISO week belongs to. */
  getWeekyear(): number {
    return fieldOf(this, FieldId.Weekyear);
  }

  /** The ISO week, 1-53. */
  getWeekOfWeekyear(): number {
    return fieldOf(this, FieldId.WeekOfWeekyear);
  }

  /** So many years later. 29 February becomes the 28th in a common year. */
  plusYears(years: number): this {
    return shift(this, Unit.Years, years, 1);
  }

  /** So many years earlier. */
  minusYears(years: number): this {
    return shift(this, Unit.Years, years, -1);
  }

  /** So many months later. The 31st becomes the last day of a shorter month. */
  plusMonths(months: number): this {
    return shift(this, Unit.Months, months, 1);
  }

  /** So many months earlier. */
  minusMonths(months: number): this {
    return shift(this, Unit.Months, months, -1);
  }

  /** So many weeks later. */
  plusWeeks(weeks: number): this {
    return shift(this, Unit.Weeks, weeks, 1);
  }

  /** So many weeks earlier. */
  minusWeeks(weeks: number): this {
    return shift(this, Unit.Weeks, weeks, -1);
  }

  /** So many days later. The time on the wall clock stays the same. */
  plusDays(days: number): this {
    return shift(this, Unit.Days, days, 1);
  }

  /** So many days earlier. */
  minusDays(days: number): this {
    return shift(this, Unit.Days, days, -1);
  }

  /** A copy in another year. */
  withYear(year: number): this {
    return this[WITH_FIELD](FieldId.Year, year);
  }

  /** A copy in another month. The 31st becomes the last day of a shorter one. */
  withMonthOfYear(month: number): this {
    return this[WITH_FIELD](FieldId.MonthOfYear, month);
  }

  /** A copy on another day of the same month. */
  withDayOfMonth(day: number): this {
    return this[WITH_FIELD](FieldId.DayOfMonth, day);
  }

  /** A copy on another day of the same year. */
  withDayOfYear(day: number): this {
    return this[WITH_FIELD](FieldId.DayOfYear, day);
  }

  /** A copy on the same weekday in another ISO week of the same week-based year. */
  withWeekOfWeekyear(week: number): this {
    return this[WITH_FIELD](FieldId.WeekOfWeekyear, week);
  }

  /** A copy on another day of the same ISO week. Monday is 1. */
  withDayOfWeek(weekday: number): this {
    return this[WITH_FIELD](FieldId.DayOfWeek, weekday);
  }
}
