// date := year ["-" month ["-" day]] | year "-" ordinal | year "-W" week ["-" weekday]
//       | yyyyMMdd | yyyyDDD | yyyy "W" ww [e]
// year := [sign] four or more digits
//
// Outside strict mode a month, day or week may have one digit. Joda-Time's reading of ISO text is
// in `joda-grammar.ts`.

import { has, Has } from "../../../gregorian/field-set";
import { FieldId } from "../../../gregorian/fields";
import {
  Char,
  codeAt,
  digitsEnd,
  digitsValue,
  isDigit,
  isSign,
  twoDigitsAt,
} from "../../../util/characters";
import { type Bucket, Saved } from "../../reading/bucket";
import { expecting, type Failure, MINUS_ZERO, SHORT_YEAR } from "../../reading/failure";
import { TO_THE_END } from "../../reading/fault";
import type { Reading } from "../../reading/reading";

const EXPECTED_YEAR: Failure = expecting("a year of four digits");
const EXPECTED_DIGITS: Failure = expecting("digits");
const BARE_DIGITS: Failure = { code: "bare-digits" };
const MOST_YEAR_DIGITS = 6;

/** Whether the last field read is a day, and not a year, month or week. */
export function endsWithDay({ saved, size }: Bucket): boolean {
  const field: FieldId = saved[size - Saved.Width + Saved.Field];
  return field === FieldId.DayOfMonth || field === FieldId.DayOfYear || field === FieldId.DayOfWeek;
}

/** Whether `letter` stands at `at`. Only strict mode minds its case. */
export function isLetterAt({ rules }: Reading, text: string, at: number, letter: Char): boolean {
  const code = codeAt(text, at);
  return code === letter || (code === letter + Char.Lower && rules.matchesAnyCase);
}

/** Reads a number of two digits, or outside strict mode of one. */
export function readPair(reading: Reading, text: string, at: number, field: FieldId): number {
  const pair = twoDigitsAt(text, at);
  if (pair >= 0) {
    reading.bucket.save(field, pair, at);
    return at + 2;
  }
  const code = codeAt(text, at);
  if (!isDigit(code)) return reading.fail(EXPECTED_DIGITS, at, at + 1);
  if (reading.rules.wantsExactDigits)
    return reading.fail({ code: "digit-count", field, digits: 2 }, at);
  reading.bucket.save(field, code - Char.Zero, at);
  return at + 1;
}

/** Reads `separator` and a number if both are there. Otherwise it stays at `at`. */
export function readPart(
  reading: Reading,
  text: string,
  at: number,
  separator: Char,
  field: FieldId,
): number {
  if (codeAt(text, at) !== separator) return at;
  const end = readPair(reading, text, at + 1, field);
  return end < 0 ? at : end;
}

/** Saves the `count` digits at `at`, which are known to be there. */
export function saveDigits(
  reading: Reading,
  text: string,
  at: number,
  count: number,
  field: FieldId,
): number {
  reading.bucket.save(field, digitsValue(text, at, at + count), at);
  return at + count;
}

function readWeek(reading: Reading, text: string, position: number, isExtended: boolean): number {
  const end = readPair(reading, text, position, FieldId.WeekOfWeekyear);
  if (end < 0 || (isExtended && codeAt(text, end) !== Char.Minus)) return end;
  const at = isExtended ? end + 1 : end;
  return isDigit(codeAt(text, at)) ? saveDigits(reading, text, at, 1, FieldId.DayOfWeek) : end;
}

function readBasicDate(reading: Reading, text: string, position: number, digits: number): number {
  const at = saveDigits(reading, text, position, 4, FieldId.Year);
  if (digits === 7) return saveDigits(reading, text, at, 3, FieldId.DayOfYear);
  saveDigits(reading, text, at, 2, FieldId.MonthOfYear);
  return saveDigits(reading, text, at + 2, 2, FieldId.DayOfMonth);
}

export function readDate(reading: Reading, text: string, position: number): number {
  const first = codeAt(text, position);
  const start = isSign(first) ? position + 1 : position;
  let at = start;
  let size = 0;
  let next = codeAt(text, at);
  for (; isDigit(next); next = codeAt(text, ++at)) size = (size * 10 + next - Char.Zero) | 0;
  const digits = at - start;
  const isBare = start === position;

  if (digits < 4) {
    const isYear = digits > 0 && next === Char.Minus;
    return reading.fail(
      isYear ? SHORT_YEAR : EXPECTED_YEAR,
      position,
      isYear ? TO_THE_END : at + 1,
    );
  }
  if (isBare && (digits === 7 || digits === 8))
    return readBasicDate(reading, text, position, digits);
  if (digits > MOST_YEAR_DIGITS) return reading.fail(BARE_DIGITS, position);

  if (reading.rules.wantsExactIso) {
    if (first === Char.Minus && size === 0) return reading.fail(MINUS_ZERO, position);
    if (digits > 4 && first === Char.Zero) return reading.fail(EXPECTED_YEAR, position);
  }
  const isExtended = next === Char.Minus;
  const weekAt = isExtended ? at + 1 : at;
  const isWeekDate = isLetterAt(reading, text, weekAt, Char.W);
  reading.bucket.save(
    isWeekDate ? FieldId.Weekyear : FieldId.Year,
    first === Char.Minus ? 0 - size : size,
    position,
  );
  let end: number;
  if (isWeekDate) {
    end = readWeek(reading, text, weekAt + 1, isExtended);
  } else {
    end = readPart(reading, text, at, Char.Minus, FieldId.MonthOfYear);
    if (end === at + 3 && digitsEnd(text, end, 1) > end) {
      reading.bucket.size -= Saved.Width;
      end = saveDigits(reading, text, at + 1, 3, FieldId.DayOfYear);
    } else if (end > at) {
      end = readPart(reading, text, end, Char.Minus, FieldId.DayOfMonth);
    }
  }
  // A long year with no sign is believed only as `toString` writes it, with all the fields of the type.
  const isWhole = has(reading.target.fields, Has.Day) ? endsWithDay(reading.bucket) : end > at;
  return digits > 4 && isBare && !isWhole ? reading.fail(BARE_DIGITS, position) : end;
}
