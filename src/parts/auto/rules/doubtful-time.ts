// When what could as well be a number, a seat or an amount is believed to be the time.
//
// text := whole date, doubtful time | locale's own time, date with a name | locale's own time

import type { Failure } from "../../../core/engine/reading/failure";
import type { Reading } from "../../../core/engine/reading/reading";
import { entriesOf, entryOf } from "../../../core/engine/resolve/entries";
import { FieldId } from "../../../core/gregorian/fields";
import { languageOf } from "../../../core/locale/other-names";
import { hasDottedTime } from "../../../core/locale/small-words";
import { Claimed } from "../draft";
import { Confidence, type Guess, type Veto } from "../guess";
import { Role } from "../role";
import { DASHES, DIGIT, OF_A_DATE, ONE_OR_TWO, PAIR } from "./classes";
import type { DateFound } from "./date";
import { either, ending, exactly, inTurn, maybe, oneOf } from "./forms";
import type { TimeFound } from "./time";

/** Reads `25.12.2023 16.05`. */
function followsWholeDate({ kind }: DateFound, time: TimeFound): boolean {
  return kind === "whole" && !OF_A_DATE.test(time.draft.outline.slice(time.hour[0]));
}

/** Refuses `25/12/2023 -12.50`, which is a sum of money. */
function hasSign({ draft, hour }: TimeFound): boolean {
  return ending(" ", oneOf("+", DASHES)).test(draft.outline.slice(0, hour[0]));
}

/** Refuses `28/06/2023;7.30`, which is a date and a sum in two cells. */
function isNextCell({ draft, hour, written }: TimeFound): boolean {
  const isSum = exactly(ONE_OR_TWO, ".", PAIR).test(written);
  return (
    isSum &&
    ending(either(",", inTurn(oneOf(";|"), maybe(" ")))).test(draft.outline.slice(0, hour[0]))
  );
}

/** Reads `103000` as a time. */
function isSixDigits({ written }: TimeFound, outline: string): boolean {
  return outline === Claimed.Time.repeat(6) && !written.includes(":");
}

/** Reads `16.05` as a time where the language writes it so, as Finnish does. */
function isDottedAsInLocale({ draft }: DateFound, locale: string): boolean {
  return draft.cells.some(({ text }) => text === ".") && hasDottedTime(locale);
}

/** Refuses Finnish `10.11.12 1.2.2023`, in which either half could be the date. */
function hasNumberForMonth({ monthToken }: DateFound): boolean {
  return monthToken >= 0;
}

/** The confidence in a date beside a doubtful time, if it has any. `outline` has only the time claimed. */
function confidenceOfDoubtful(
  date: DateFound,
  time: TimeFound,
  outline: string,
  locale: string,
): Confidence | undefined {
  if (hasSign(time) || isNextCell(time)) return undefined;
  if (followsWholeDate(date, time)) return date.confidence;
  if (!isSixDigits(time, outline) && !isDottedAsInLocale(date, locale)) return undefined;
  if (date.kind === "none") return Confidence.NeedsTimeTarget;
  return date.kind === "whole" && !hasNumberForMonth(date) ? date.confidence : undefined;
}

/** Reads `Dec 25 10:30:00,1234` with a fraction and not a year, since the rest is a date without it. */
export function hasFractionAfterComma({ clock }: Guess): boolean {
  return clock?.point === ",";
}

/** Refuses a column of `1A` and `12A`, which are seats. Only someone who asks for a time means one. */
function isLikeSeat({ written }: TimeFound): boolean {
  return exactly(ONE_OR_TWO, Role.PeriodLetter).test(written);
}

/** Refuses `3-14-7A`, which is a code. */
function isJoinedSeat(time: TimeFound): boolean {
  return (
    isLikeSeat(time) && ending(DIGIT, oneOf("-_/.")).test(time.draft.outline.slice(0, time.hour[0]))
  );
}

/** The word that marks the hour of a 24-hour clock, such as `hrs`. */
function markOfHour({ draft, hour, written }: TimeFound): string {
  const mark = /^0+ ?(?=H)/.exec(written)?.[0].length;
  return mark && !oneOf(Role.Period, Role.PeriodLetter).test(written)
    ? draft.cells[hour[0] + mark].text
    : "";
}

/** Refuses `2 hours` and `1 hr 30 min`, which are amounts. */
function isAmount(time: TimeFound): boolean {
  const [mark, { written }] = [markOfHour(time), time];
  const hasBareMinutes =
    inTurn(Role.HourMark, maybe(" "), DIGIT).test(written) && !written.includes(Role.MinuteMark);
  return (
    (mark === "hours" || (mark.startsWith("hr") && !written.startsWith(PAIR))) && !hasBareMinutes
  );
}

/** Refuses an English column of `2h` and `12h 30m`, which may be amounts as well. */
function isLikeAmount(time: TimeFound, locale: string): boolean {
  const { hour, written } = time;
  const hasUnits = written.endsWith(Role.HourMark) || written.includes(Role.MinuteMark);
  return (
    hasUnits && languageOf(locale) === "en" && hour[0] === 0 && markOfHour(time).startsWith("h")
  );
}

/** The confidence in a date, or of no date, beside this time, if it has any. */
export function confidenceBeside(
  date: DateFound,
  time: TimeFound,
  outline: string,
  locale: string,
): Confidence | undefined {
  if (isJoinedSeat(time) || isAmount(time)) return undefined;
  if (time.isDoubtful) return confidenceOfDoubtful(date, time, outline, locale);
  const isAsked = date.kind === "none" && (isLikeSeat(time) || isLikeAmount(time, locale));
  return isAsked ? Confidence.NeedsTimeTarget : date.confidence;
}

const TWO_MIDNIGHTS: Failure = {
  code: "unknown-format",
  clash: "24:00 may be the end of this day or, as Intl prints it, its start",
};

/** Refuses `12/25/2023, 24:00:00`. With `hour12: false`, `Intl` prints the start of a day so. */
function isHour24({ result, bucket }: Reading): boolean | Failure {
  return (
    result.millisOfDay === 0 &&
    entryOf(entriesOf(bucket), FieldId.HourOfDay)?.value === 24 &&
    TWO_MIDNIGHTS
  );
}

/** Reads `25.12.2023, 24:00` as the end of the day: the languages that write dates so print 00:00. */
const DOTTED_DATE = inTurn(DIGIT, ".", DIGIT);

/** `outline` has only the time claimed. */
export function vetoesOfTime({ draft, hour }: TimeFound, outline: string): Veto[] {
  const before = draft.cells.slice(0, hour[0]).map(({ text }) => text);
  const isAsIntl =
    ending(either(",", " at"), " ").test(before.join("")) && !DOTTED_DATE.test(outline);
  return isAsIntl ? [isHour24] : [];
}
