// Each end takes what it lacks from the other: the year, the day and the half of the day. `zones.ts` shares the zone.

import { isoTime } from "../../../core/engine/layouts/iso/print";
import { layoutOf, settingsOf } from "../../../core/engine/read";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { has, Has } from "../../../core/gregorian/field-set";
import { dateOf, DAY_MILLIS, floorMod, HOUR_MILLIS, yearOf } from "../../../core/gregorian/iso";
import { LocalDate } from "../../../core/values/local-date";
import { TRUSTED } from "../../../core/values/value";
import type { Texts } from "./complete";
import { type End, endOf, type Formats } from "./end";
import { type Fault, OPEN_HALF, REVERSED } from "./fault";

/** An end whose day is known. */
export interface DatedEnd extends End {
  readonly day: number;
  readonly lastDay: number;
}

export interface Range {
  readonly start: DatedEnd;
  readonly end: DatedEnd;
}

/** `9:00` and `9 Uhr`, but not `09:00`, and not a moment such as `now-2h`. */
const UNPADDED_CLOCK =
  /(?<![\d:./+-])[1-9]\d?(?::\d\d|\.\d\d(?![\d.])| ?(?:(?:h|Uhr|uur)(?![a-z]| ago)|[時时点點시]|o'clock))/;
const HALF_DAY = 12 * HOUR_MILLIS;

function hasYear(end: End | undefined): end is DatedEnd {
  return end !== undefined && has(end.fields, Has.AnyYear);
}

function isTimeAlone(end: End | undefined): boolean {
  return end !== undefined && !has(end.fields, Has.Date);
}

/** An end with no year, in that of the other. `step` is 1 for the end and -1 for the start. */
function inYearOf(other: DatedEnd, text: string, step: number, formats: Formats): End | undefined {
  const inYear = (years: number): End | undefined =>
    endOf(text, formats, { ...other.options, defaultYear: yearOf(other.day) + years });
  const isInOrder = (end: End): boolean =>
    step > 0 ? end.lastDay! >= other.day : end.day! <= other.lastDay;
  const same = inYear(0);
  if (same && (hasYear(same) || isInOrder(same))) return same;
  // `Dec 30 - Jan 2` runs across New Year, but `Dec 5 - Dec 3` is the wrong way round.
  const next = inYear(step);
  const monthsApart = next && step * (dateOf(other.day).month - dateOf(next.day!).month);
  return monthsApart && monthsApart > 0 ? next : same;
}

/** Whether a relative end fits more than one day, as `Friday` does in `next Monday to Friday`. */
function isOpen(
  end: End | undefined,
  text: string,
  formats: Formats,
  options: ParseOptions | undefined,
): boolean {
  const relative = (end ? [end.format] : formats).filter((format) => layoutOf(format)?.phrases);
  const dayWith = (prefer: ParseOptions["prefer"]): number | undefined =>
    endOf(text, relative, { ...options, prefer })?.day;
  const future = relative.length > 0 ? dayWith("future") : undefined;
  return future !== undefined && (future !== dayWith("past") || dayWith(undefined) === undefined);
}

/** Whether its hour could be in either half of the day, as that of `9:00` could and that of `09:00` could not. */
function lacksHalf({ fields, millis, text }: End): boolean {
  const isUpTo12 = millis >= HOUR_MILLIS && millis < HALF_DAY + HOUR_MILLIS;
  return (
    has(fields, Has.Time) && !hasHalf({ fields, text }) && isUpTo12 && UNPADDED_CLOCK.test(text)
  );
}

/** A relative end has its time worked out, so its words are all that tell. */
function hasHalf({ fields, text }: Pick<End, "fields" | "text">): boolean {
  return (
    has(fields, Has.Halfday) ||
    /\d ?[ap]\.?m?\b|\b(?:noon|morning|afternoon|evening|tonight|night)\b/i.test(text)
  );
}

/** For two times of which at least one has no date. The range is the shortest that they allow. */
function onOneDay(start: End, end: End): Range | Fault {
  let [from, to] = [start.millis, end.millis];
  const withinHalf = floorMod(to - from - 1, HALF_DAY) + 1;
  if (lacksHalf(start) && hasHalf(end)) from = floorMod(to - withinHalf, DAY_MILLIS);
  else if (lacksHalf(end) && hasHalf(start)) to = (from + withinHalf) % DAY_MILLIS;
  else if (to === from || (to < from && lacksHalf(end) && from < HALF_DAY + HOUR_MILLIS))
    return OPEN_HALF;
  // In `22:00-02:00, 4 March`, the date is that of the evening too.
  // With no date at all, the options choose the day by the time.
  const alone =
    from === start.millis
      ? start
      : (endOf(isoTime(from, 0).slice(0, "00:00".length), [start.format], start.options) ?? start);
  const { day } = !isTimeAlone(start) ? start : isTimeAlone(end) ? alone : end;
  if (day === undefined) return { text: start.text };
  // Between two zones, the clocks do not tell which is later.
  const lastDay = day + Number(to < from && !has(start.fields & end.fields, Has.Zone));
  return {
    start: { ...start, day, lastDay: day, millis: from },
    end: { ...end, day: lastDay, lastDay, millis: to },
  };
}

/** The two ends, or why they make no range. */
export function rangeOf(
  [left, right]: Texts,
  formats: Formats,
  options: ParseOptions | undefined,
): Range | Fault {
  let [start, end] = [endOf(left, formats, options), endOf(right, formats, options)];
  if (start && !isTimeAlone(start) && isOpen(end, right, formats, options)) {
    // It is the first such day from the start on.
    end = endOf(right, formats, {
      ...options,
      reference: new LocalDate(TRUSTED, start.day!),
      prefer: "future",
    });
  } else if (!isTimeAlone(start) && !isTimeAlone(end)) {
    // A range that has begun still lies ahead, so it is the end that has to be in the future.
    const { prefer, defaultYear } = settingsOf(undefined, options);
    const isByEnd = hasYear(end) || (end && prefer === "future" && defaultYear === undefined);
    if (!hasYear(start) && isByEnd) start = inYearOf(end as DatedEnd, left, -1, formats);
    else if (start && !hasYear(end)) end = inYearOf(start as DatedEnd, right, 1, formats);
  }
  if (!start || !end) return { text: start ? right : left, other: start ?? end };
  if (isTimeAlone(start) || isTimeAlone(end))
    return has(start.fields, Has.Time) && has(end.fields, Has.Time)
      ? onOneDay(start, end)
      : { text: "" };
  // In `2015-13-01`, a year is followed by what may be a day and a month.
  const isYearAlone = ({ fields }: End): boolean => fields === Has.Year;
  if ((isYearAlone(start) && !hasYear(end)) || (isYearAlone(end) && !hasYear(start)))
    return { text: "" };
  if (
    (lacksHalf(start) && has(end.fields, Has.Halfday)) ||
    (lacksHalf(end) && has(start.fields, Has.Halfday))
  )
    return OPEN_HALF;
  const range = { start, end } as Range;
  const [from, to] = [
    range.start.day * DAY_MILLIS + start.millis,
    range.end.lastDay * DAY_MILLIS + end.millis,
  ];
  const isInOrder = !has(end.fields, Has.Time)
    ? range.start.day <= range.end.lastDay
    : from < to || has(start.fields & end.fields, Has.Zone);
  return isInOrder ? range : REVERSED;
}
