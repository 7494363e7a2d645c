// time := (hour [":" minute [":" second]] | HHmm | HHmmss) [("." | ",") digits]
//
// The fraction is of the last unit before it.

import { FieldId } from "../../../gregorian/fields";
import { Char, codeAt, digitsEnd, isDigit } from "../../../util/characters";
import { saveFraction } from "../../elements/fraction";
import { expecting, type Failure } from "../../reading/failure";
import { TO_THE_END } from "../../reading/fault";
import type { Reading } from "../../reading/reading";
import { readPair, readPart, saveDigits } from "./date";

const EXPECTED_TIME: Failure = expecting("a time such as 10:30 or 103000");

/** After a `T` the time is surely meant as ISO 8601, and after a space it may well not be. */
export function readTime(
  reading: Reading,
  text: string,
  position: number,
  lead: "T" | " " | "",
): number {
  if (!isDigit(codeAt(text, position))) return reading.fail(EXPECTED_TIME, position, position + 1);
  let at = readPair(reading, text, position, FieldId.HourOfDay);
  if (at < 0) return at;

  const hourEnd = at;
  let minuteEnd: number;
  if (isDigit(codeAt(text, at))) {
    const digits = digitsEnd(text, at, 5) - at;
    if (digits !== 2 && digits !== 4) return reading.fail(EXPECTED_TIME, position);
    at = minuteEnd = saveDigits(reading, text, at, 2, FieldId.MinuteOfHour);
    if (digits === 4) at = saveDigits(reading, text, at, 2, FieldId.SecondOfMinute);
  } else {
    at = minuteEnd = readPart(reading, text, at, Char.Colon, FieldId.MinuteOfHour);
    if (at > hourEnd) at = readPart(reading, text, at, Char.Colon, FieldId.SecondOfMinute);
  }

  const point = codeAt(text, at);
  const end = point === Char.Dot || point === Char.Comma ? digitsEnd(text, at + 1, TO_THE_END) : at;
  if (end <= at + 1) return at;
  // By ISO 8601, 10.30 is 10:18. Whoever wrote it probably meant 10:30.
  const looksLikeMinutes =
    at === hourEnd && point === Char.Dot && end === at + 3 && text[at + 1] < "6";
  if (lead === " " ? at === minuteEnd : lead === "" && looksLikeMinutes) {
    return reading.fail({ code: "ambiguous-time", isOfMinute: at > hourEnd }, at);
  }
  const ofMinutes = at === hourEnd ? FieldId.MillisOfHour : FieldId.MillisOfMinute;
  saveFraction(reading, at > minuteEnd ? FieldId.MillisOfSecond : ofMinutes, text, at + 1, end);
  return end;
}
