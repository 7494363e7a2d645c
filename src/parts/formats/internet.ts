// The dates of mail and of HTTP, which are in English whatever the locale.
//
// mail := [weekday ","] day month year hour ":" minute [":" second] zone
//         with spaces, folded lines and (nested (comments)) between any two parts
// http := "Sun, 06 Nov 1994 08:49:37 GMT" | "Sunday, 06-Nov-94 08:49:37 GMT"
//       | "Sun Nov  6 08:49:37 1994"

import type { Reader } from "../../core/engine/elements/element";
import { nameIndexOf } from "../../core/engine/elements/name";
import type { View } from "../../core/engine/elements/view";
import { readZoneName } from "../../core/engine/elements/zone-name";
import { isoTime } from "../../core/engine/layouts/iso/print";
import { type Layout, layoutOfWhole } from "../../core/engine/layouts/layout";
import { layoutOfPattern } from "../../core/engine/layouts/pattern/compile";
import { wallToPrint } from "../../core/engine/layouts/whole";
import { expecting, UNKNOWN_ZONE } from "../../core/engine/reading/failure";
import { roughToday } from "../../core/engine/reading/now";
import type { Reading } from "../../core/engine/reading/reading";
import { NEVER_JODA_RULES } from "../../core/engine/settings/rules";
import { FieldId } from "../../core/gregorian/fields";
import {
  dateOf,
  dayOfWeekOf,
  epochDayOf,
  floorMod,
  plusMonths,
  yearOf,
} from "../../core/gregorian/iso";
import { ENGLISH } from "../../core/locale/names";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { lazy } from "../../core/util/cache";
import { charCodeAt, digitsValue, isDigit, matchAt, pad } from "../../core/util/characters";
import { abbreviationAt } from "../../core/zone/abbreviations";
import { offsetOfMatch, offsetText } from "../../core/zone/offset-text";

/** What a part matches, what a message calls it, and the field that its last group is. */
type Step = readonly [sticky: RegExp, expected: string, field?: FieldId];

const SHORT_WEEKDAY = "Mon|Tue|Wed|Thu|Fri|Sat|Sun";

function step(source: string, expected: string, field?: FieldId): Step {
  return [new RegExp(source, "iy"), expected, field];
}

function monthStep(before: string): Step {
  return step(
    `${before}(${ENGLISH.month.short.join("|")})`,
    "a month such as Nov",
    FieldId.MonthOfYear,
  );
}

function clockSteps(before: string, colon: string, isSecondOptional: boolean): Step[] {
  return [
    step(`${before}([01]\\d|2[0-3])`, "an hour in 00-23", FieldId.HourOfDay),
    step(`${colon}(\\d\\d)`, "a colon and the minute", FieldId.MinuteOfHour),
    step(
      `(?:${colon}(\\d\\d))${isSecondOptional ? "?" : ""}`,
      "a colon and the second",
      FieldId.SecondOfMinute,
    ),
  ];
}

const mailSteps: () => readonly Step[] = lazy(() => [
  step(`\\s*(?:(${SHORT_WEEKDAY})\\s*,)?`, "a weekday", FieldId.DayOfWeek),
  step("\\s*(\\d\\d?)", "the day, or a weekday and a comma", FieldId.DayOfMonth),
  monthStep("\\s*"),
  step("\\s*(\\d{2,4})(?!\\d)", "a year of two to four digits", FieldId.Year),
  ...clockSteps("\\s*", "\\s*:\\s*", true),
  step("\\s*", "a zone"),
]);

const httpSteps: () => readonly (readonly Step[])[] = lazy(() => {
  const weekday = (names: string): Step =>
    step(`(${names})`, "a weekday such as Sun", FieldId.DayOfWeek);
  const day = step(", (\\d\\d)", "a comma and two digits for the day", FieldId.DayOfMonth);
  const year = step(" (\\d{4})", "a year of four digits", FieldId.Year);
  const clock = clockSteps(" ", ":", false);
  const gmt = step(" GMT", '" GMT"');
  return [
    [weekday(SHORT_WEEKDAY), day, monthStep(" "), year, ...clock, gmt],
    [
      weekday(ENGLISH.weekday.long.join("|")),
      day,
      monthStep("-"),
      step("-(\\d\\d)", "a year of two digits", FieldId.Year),
      ...clock,
      gmt,
    ],
    [
      weekday(SHORT_WEEKDAY),
      monthStep(" "),
      step(" {1,2}(\\d\\d?)", "the day", FieldId.DayOfMonth),
      ...clock,
      year,
    ],
  ];
});

/** The year that two or three digits mean. The values of the other fields are by their ids. */
type ShortYear = (digits: string, values: readonly number[], reading: Reading) => number;

const mailYear: ShortYear = (digits) =>
  Number(digits) + (digits.length === 2 && digits < "50" ? 2000 : 1900);

/** The latest year that is not over 50 years ahead. */
const httpYear: ShortYear = (digits, values, reading) => {
  const limit = plusMonths(roughToday(reading), 600);
  const year = yearOf(limit) - floorMod(yearOf(limit) - Number(digits), 100);
  return epochDayOf(year, values[FieldId.MonthOfYear], values[FieldId.DayOfMonth]) > limit
    ? year - 100
    : year;
};

function numberOf(field: FieldId, part: string): number {
  if (isDigit(charCodeAt(part, 0))) return digitsValue(part, 0, part.length);
  return nameIndexOf(DEFAULT_LOCALE, field).findLoosely(part, 0)!.value;
}

function readSteps(
  steps: readonly Step[],
  shortYear: ShortYear,
  reading: Reading,
  text: string,
  position: number,
): number {
  const values: number[] = [];
  let at = position;
  for (const [sticky, expected, field] of steps) {
    const match = matchAt(sticky, text, at);
    if (!match) {
      const spaces = sticky.source.startsWith("\\s") ? text.slice(at).search(/\S|$/) : 0;
      return reading.fail(expecting(expected), at + spaces);
    }
    const [whole, part] = match;
    if (field !== undefined && part !== undefined) {
      // 0097 is more likely a program's typo for 1997 than a mail from antiquity.
      if (field === FieldId.Year && /^00\d\d/.test(part) && part > "0001")
        return reading.fail(expecting("a year from 1900"), at + whole.indexOf(part));
      values[field] =
        field === FieldId.Year && part.length < 4
          ? shortYear(part, values, reading)
          : numberOf(field, part);
      reading.bucket.save(field, values[field], at + whole.indexOf(part));
    }
    at += whole.length;
  }
  // These have leap seconds too, and no other calendar.
  reading.bucket.isIso = true;
  reading.bucket.hint({ monthName: "gregorian" });
  return at;
}

/** The text with spaces in place of its comments, so that positions hold. */
function withoutComments(text: string): string {
  let depth = 0;
  const blanked = text.replace(/\\?[^]/g, (piece) => {
    if (piece === "(") depth++;
    else if (depth === 0) return piece;
    else if (piece === ")") depth--;
    return " ".repeat(piece.length);
  });
  return depth === 0 ? blanked : text;
}

const MAIL_OFFSET = /([-+])(\d\d)(\d\d)\s*/y;
const MAIL_ZONE = /([a-z]+)\s*/iy;

function readMail(reading: Reading, given: string, position: number): number {
  const text = given.includes("(") ? withoutComments(given) : given;
  const at = readSteps(mailSteps(), mailYear, reading, text, position);
  if (at < 0) return at;
  const numeric = matchAt(MAIL_OFFSET, text, at);
  const offset = numeric && offsetOfMatch(numeric);
  if (offset !== null) return reading.saveOffset(offset, at, at + numeric![0].length);
  const [whole = "", word] = matchAt(MAIL_ZONE, text, at) ?? [];
  const end = at + whole.length;
  if (!word) return reading.fail(expecting("an offset such as +0100, or a zone such as GMT"), at);
  // The military letters were defined with the wrong sign, so they say nothing.
  if (/^[a-ik-z]$/i.test(word)) return reading.saveOffset(0, at, end);
  const name = abbreviationAt(text, at, true);
  if (name?.jodasId && name.text.length === word.length)
    return reading.saveOffset(name.offsetsAt(0)[0], at, end);
  const nameEnd = reading.rules.readsLooseZones
    ? readZoneName(reading, text, at, {})
    : reading.fail(UNKNOWN_ZONE, at);
  return nameEnd === at + word.length ? end : nameEnd;
}

function readHttp(reading: Reading, text: string, position: number): number {
  const form = text[position + 3] === " " ? 2 : /^[a-z]{6}/i.test(text.slice(position)) ? 1 : 0;
  const end = readSteps(httpSteps()[form], httpYear, reading, text, position);
  return end < 0 ? end : reading.saveOffset(0, position, end);
}

function printInternet(name: "rfc2822" | "http", view: View): string {
  const [epochDay, millisOfDay, offset] = wallToPrint(name, view, name === "http");
  const { year, month, day } = dateOf(epochDay);
  const date = `${pad(day, 2)} ${ENGLISH.month.short[month - 1]} ${pad(year, 4)}`;
  const zone = name === "http" ? "GMT" : offsetText(offset, false);
  return `${ENGLISH.weekday.short[dayOfWeekOf(epochDay) - 1]}, ${date} ${isoTime(millisOfDay, 0).slice(0, 8)} ${zone}`;
}

/** Nearly every such date is as these formats print it, which a pattern reads faster. */
function usualFirst(read: Reader["parse"], zone: RegExp, pattern: string): Reader {
  // The pattern checks the names.
  const usual = new RegExp(
    `^[A-Z][a-z]{2}, \\d\\d [A-Z][a-z]{2} \\d{4} (?!24)\\d\\d:\\d\\d:[0-5]\\d ${zone.source}$`,
  );
  const reader = layoutOfPattern(`EEE, dd MMM yyyy HH:mm:ss ${pattern}`)!.fastParser!;
  return {
    parse: (reading, text, position) =>
      reading.settings.locale === DEFAULT_LOCALE && usual.test(text)
        ? reader.parse(reading, text, position)
        : read(reading, text, position),
  };
}

export function internetLayout(name: "rfc2822" | "http"): Layout {
  const read = name === "http" ? readHttp : readMail;
  const fastParser =
    name === "http" ? usualFirst(read, /GMT/, "'GMT'") : usualFirst(read, /[-+]\d{4}/, "Z");
  return layoutOfWhole(read, (view) => printInternet(name, view), {
    name,
    rules: NEVER_JODA_RULES,
    fastParser,
  });
}
