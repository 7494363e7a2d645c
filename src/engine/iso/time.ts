// time := (hour [":" minute [":" second]] | HHmm | HHmmss) [("." | ",") digits]
//
// The fraction is of the last unit before it.

import { FieldId } from "../../calendar/fields";
import { Char, codeAt, digitsEnd, isDigit } from "../../support/characters";
import { type Bucket, TO_THE_END } from "../bucket";
import { saveFraction } from "../elements/fraction";
import { expecting, type Failure } from "../failure";
import { readPair, readPart, saveDigits } from "./date";

const EXPECTED_TIME: Failure = expecting("a time such as 10:30 or 103000");

/** `isMarked` says that a `T` came before, so that the time is surely meant as ISO 8601. */
export function readTime(
  bucket: Bucket,
  text: string,
  position: number,
  isMarked: boolean,
): number {
  if (!isDigit(codeAt(text, position))) return bucket.fail(EXPECTED_TIME, position, position + 1);
  let at = readPair(bucket, text, position, FieldId.HourOfDay);
  if (at < 0) return at;
  bucket.hasIsoClock = true;

  const hourEnd = at;
  let minuteEnd: number;
  if (isDigit(codeAt(text, at))) {
    const digits = digitsEnd(text, at, 5) - at;
    if (digits !== 2 && digits !== 4) return bucket.fail(EXPECTED_TIME, position);
    at = minuteEnd = saveDigits(bucket, text, at, 2, FieldId.MinuteOfHour);
    if (digits === 4) at = saveDigits(bucket, text, at, 2, FieldId.SecondOfMinute);
  } else {
    at = minuteEnd = readPart(bucket, text, at, Char.Colon, FieldId.MinuteOfHour);
    if (at > hourEnd) at = readPart(bucket, text, at, Char.Colon, FieldId.SecondOfMinute);
  }

  const point = codeAt(text, at);
  const end = point === Char.Dot || point === Char.Comma ? digitsEnd(text, at + 1, TO_THE_END) : at;
  if (end <= at + 1) return at;
  // By ISO 8601, 10.30 is 10:18. Whoever wrote it probably meant 10:30.
  if (at === hourEnd && !isMarked && point === Char.Dot && end === at + 3 && text[at + 1] < "6") {
    return bucket.fail({ code: "ambiguous-time" }, at);
  }
  const ofMinutes = at === hourEnd ? FieldId.MillisOfHour : FieldId.MillisOfMinute;
  saveFraction(bucket, at > minuteEnd ? FieldId.MillisOfSecond : ofMinutes, text, at + 1, end);
  return end;
}
