// From the fields that were read to a day and a time of day.

import { isDayPeriod } from "../../gregorian/day-period";
import { fieldsOf } from "../../gregorian/field-set";
import { FieldId, FIELDS, fieldValue, isDateField } from "../../gregorian/fields";
import { DAY_MILLIS, floorMod, MINUTE_MILLIS, YEAR_MILLIS } from "../../gregorian/iso";
import { offsetAt } from "../../zone/date-time-zone";
import type { Entry } from "../reading/bucket";
import { type Failure, fieldNotInRange } from "../reading/failure";
import type { Reading } from "../reading/reading";
import { areByWeeks, entriesOf, entryOf, withHalfday, withWeekyear } from "./entries";
import { withLargerFields } from "./reference";
import {
  resolveInDefaultYear,
  type Resolver,
  wantsDayOfAnyYear,
  withoutCheckedWeekday,
  withWrittenYear,
} from "./year";

const OUTSIDE_PERIOD: Failure = {
  code: "conflict",
  clash: "the hour is not in this part of the day",
};

function widestFirst(a: Entry, b: Entry): number {
  const [first, second] = [FIELDS[a.field], FIELDS[b.field]];
  // Infinity minus Infinity is NaN, which counts as a tie.
  return second.span - first.span || second.unit - first.unit || 0;
}

/** Sets the fields, widest first, in the default year if they start with a quarter, month, week or day. */
function setInTurn(reading: Reading, given: readonly Entry[], clears: boolean): boolean {
  const entries = [...given].sort(widestFirst);
  const widestUnit = entries.length > 0 ? FIELDS[entries[0].field].unit : 0;
  if (widestUnit < DAY_MILLIS || widestUnit >= YEAR_MILLIS)
    return setEach(reading, entries, clears);
  const { rules, settings } = reading;
  const isWeekyear =
    rules.yearsFollowWeeks &&
    (settings.defaultYear ?? settings.prefer) !== undefined &&
    areByWeeks(entries);
  const field = isWeekyear ? FieldId.Weekyear : FieldId.Year;
  return resolveInDefaultYear(reading, (_, value) =>
    setEach(reading, [{ field, value, position: 0 }, ...entries], clears)
      ? reading.result.wallMillis()
      : NaN,
  );
}

/** Joda-Time's way: from 1970, set each field and clear what is finer, then set each again. */
function setEach(reading: Reading, entries: readonly Entry[], clears: boolean): boolean {
  let [day, millis] = [0, 0];
  for (const isFirstPass of clears ? [true, false] : [false]) {
    for (const entry of entries) {
      const field = FIELDS[entry.field];
      let point = isDateField(entry.field) ? day : millis;
      const max = field.maxAt?.(point) ?? field.max;
      if (entry.value < field.min || entry.value > max) {
        return reading.refuse(fieldNotInRange(entry.field, entry.value, max), entry.position);
      }
      point = field.set(point, entry.value);
      if (isFirstPass || (clears && entry === entries.at(-1))) point = field.floor(point);
      if (isDateField(entry.field)) day = point;
      else millis = point;
    }
  }
  reading.result.epochDay = day;
  reading.result.millisOfDay = millis;
  return true;
}

const YEARS: readonly FieldId[] = [FieldId.Year, FieldId.YearOfEra, FieldId.YearOfCentury];
const WHOLE_DAY_CLOCKS: readonly FieldId[] = [
  FieldId.HourOfDay,
  FieldId.ClockhourOfDay,
  FieldId.MinuteOfDay,
  FieldId.SecondOfDay,
  FieldId.MillisOfDay,
];

type IsPresent = (field: FieldId) => boolean;

/** As in `yyyyMM.ww`, which means the first day that is in both. */
function isWeekInMonth(has: IsPresent): boolean {
  const others = [FieldId.DayOfMonth, FieldId.DayOfYear, FieldId.Weekyear];
  return has(FieldId.WeekOfWeekyear) && has(FieldId.MonthOfYear) && !others.some(has);
}

/** Goes on from the first of a month to its first day in the week, and on the weekday, that were read. */
function moveIntoWeek({ result }: Reading, entries: readonly Entry[]): void {
  const wanted = entries.filter(({ field }) => isDateField(field));
  const days = Array.from({ length: 31 }, (_, later) => result.epochDay + later);
  const isIt = (day: number): boolean =>
    wanted.every(({ field, value }) => fieldValue(field, day, 0) === value);
  result.epochDay = days.find(isIt) ?? result.epochDay;
}

/** Whether the other fields already settle this one, so that it is checked and not set. */
function isRedundant(field: FieldId, has: IsPresent): boolean {
  const hasMonthAndDay = has(FieldId.MonthOfYear) && has(FieldId.DayOfMonth);
  const hasDay = hasMonthAndDay || has(FieldId.DayOfYear);
  const hasYear = YEARS.some(has);
  const isWeekDate =
    !(hasDay && hasYear) &&
    [FieldId.Weekyear, FieldId.WeekOfWeekyear, FieldId.DayOfWeek].every(has);
  switch (field) {
    case FieldId.Year:
      return isWeekDate;
    case FieldId.Era:
    case FieldId.YearOfEra:
    case FieldId.CenturyOfEra:
    case FieldId.YearOfCentury:
      return isWeekDate || has(FieldId.Year);
    case FieldId.MonthOfYear:
    case FieldId.DayOfMonth:
      return isWeekDate || (has(FieldId.DayOfYear) && !hasMonthAndDay);
    case FieldId.DayOfYear:
      return isWeekDate || hasMonthAndDay;
    case FieldId.Weekyear:
      return hasDay && hasYear;
    case FieldId.WeekOfWeekyear:
      return (hasDay && !isWeekDate) || isWeekInMonth(has);
    case FieldId.DayOfWeek:
      return ((hasDay || has(FieldId.DayOfMonth)) && !isWeekDate) || isWeekInMonth(has);
    case FieldId.Quarter:
      return [FieldId.MonthOfYear, FieldId.DayOfYear, FieldId.WeekOfWeekyear].some(has);
    case FieldId.HalfdayOfDay:
    case FieldId.HourOfHalfday:
    case FieldId.ClockhourOfHalfday:
      return WHOLE_DAY_CLOCKS.some(has);
    default:
      return false;
  }
}

/** Sets the fields that decide, then refuses the text unless every field holds of the result. */
function setAndCheck(reading: Reading, entries: readonly Entry[], clears: boolean): boolean {
  const present = new Set(entries.map(({ field }) => field));
  const has: IsPresent = (field) => present.has(field);
  const deciding = entries.filter(({ field }) => !isRedundant(field, has));
  if (!setInTurn(reading, deciding, clears)) return false;
  if (isWeekInMonth(has)) moveIntoWeek(reading, entries);

  const isHalfKnown = has(FieldId.HalfdayOfDay) || WHOLE_DAY_CLOCKS.some(has);
  for (const { field, value, position } of entries) {
    const { min, max } = FIELDS[field];
    if (value < min || value > max) return reading.refuse(fieldNotInRange(field, value), position);
    const wanted = fieldValue(field, reading.result.epochDay, reading.result.millisOfDay);
    if (value !== wanted)
      return reading.refuse({ code: "conflict", field, value, wanted }, position);
    if (field === FieldId.ClockhourOfHalfday && value === 12 && !isHalfKnown) {
      return reading.refuse({ code: "ambiguous-time", field }, position);
    }
  }
  return true;
}

/** Whether the minute that was resolved can be 23:59 in UTC, the only one that has a second 60. */
function mayHaveLeapSecond(reading: Reading): boolean {
  const { bucket, result, rules } = reading;
  const isLastAt = (offset: number): boolean =>
    floorMod(result.millisOfDay - offset, DAY_MILLIS) >= DAY_MILLIS - MINUTE_MILLIS;
  if (bucket.offset !== null) return isLastAt(bucket.offset);
  if (bucket.zoneName !== null)
    return bucket.zoneName.name.offsetsAt(result.wallMillis()).some(isLastAt);
  if (rules.readsLooseForms && fieldValue(FieldId.MinuteOfHour, 0, result.millisOfDay) === 59)
    return true;
  return isLastAt(0) || isLastAt(offsetAt(reading.wallZone(), result.wallMillis()));
}

/** A leap second is read as 59, and 24:00 as the next midnight. */
function setIsoClock(reading: Reading, entries: readonly Entry[], clears: boolean): boolean {
  const is24 = ({ field, value }: Entry): boolean => field === FieldId.HourOfDay && value === 24;
  const isEndOfDay =
    entries.some(is24) &&
    reading.bucket.nanos === 0 &&
    entries.every((entry) => is24(entry) || entry.value === 0 || isDateField(entry.field));
  const ordinary = entries.map((entry) => {
    if (entry.field === FieldId.SecondOfMinute && entry.value === 60)
      return { ...entry, value: 59 };
    return isEndOfDay && is24(entry) ? { ...entry, value: 0 } : entry;
  });
  if (!setAndCheck(reading, ordinary, clears)) return false;
  if (isEndOfDay) reading.result.epochDay++;
  const second = entryOf(entries, FieldId.SecondOfMinute);
  const takesAnyMinute = reading.bucket.isIso && !reading.rules.wantsExactIso;
  if (second?.value !== 60 || takesAnyMinute || mayHaveLeapSecond(reading)) return true;
  return reading.refuse(fieldNotInRange(second.field, 60), second.position);
}

/** For entries whose year is whole and Gregorian, if they have one. */
function resolveEntries(reading: Reading, given: readonly Entry[], clears: boolean): boolean {
  const { rules, bucket, result } = reading;
  let entries = rules.yearsFollowWeeks ? withWeekyear(given) : given;
  if (rules.readsLooseNames) {
    entries = withHalfday(entries, reading.settings.locale);
    const half = entryOf(entries, FieldId.HalfdayOfDay);
    if (half && isDayPeriod(half.value)) return reading.refuse(OUTSIDE_PERIOD, half.position);
  }
  result.fields = fieldsOf(entries);
  if (wantsDayOfAnyYear(reading)) entries = withoutCheckedWeekday(entries);
  const set = !rules.checksRedundantFields
    ? setInTurn
    : bucket.isIso || rules.readsLooseForms
      ? setIsoClock
      : setAndCheck;
  return set(reading, entries, clears);
}

/** Works out `epochDay`, `millisOfDay` and `fields`, or notes a failure and returns false. */
export function resolveAnyFields(reading: Reading, clears: boolean = true): boolean {
  const resolve: Resolver = (entries) => resolveEntries(reading, entries, clears);
  const resolveInYear: Resolver = (given) => {
    const settleWeeks = reading.bucket.hints?.settleWeeks;
    const entries = settleWeeks ? settleWeeks(reading, given) : given;
    return entries !== null && resolve(withLargerFields(reading, entries, resolve));
  };
  const entries = withWrittenYear(reading, entriesOf(reading.bucket), resolveInYear);
  return entries !== null && resolveInYear(entries);
}
