// iso  := date | date ("T" | " ") time [[" "] offset]
// date := yyyy-MM-dd | yyyyMMdd
// time := HH:mm [:ss [("." | ",") digits]], or the same without colons after a date without hyphens

import { Has } from "../../gregorian/field-set";
import { FieldId } from "../../gregorian/fields";
import { NANOS_PER_MILLI } from "../../gregorian/iso";
import { Char, charCodeAt, isDigit } from "../../util/characters";
import { IsoSyntax } from "../reading/iso-syntax";
import type { Reading } from "../reading/reading";
import { givesDate } from "../settings/settings";
import { type ExactReader, pairAt, saveOffsetAt, setDay, setTime } from "./exact";

const DATE = Has.Month | Has.Day | (1 << FieldId.Year);
const CLOCK = (1 << FieldId.HourOfDay) | (1 << FieldId.MinuteOfHour);
const MOST_DIGITS = 9;
/** What one in the last of so many digits is worth, in nanoseconds. */
const NANOS: readonly number[] = [0, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];

/** Reads what is left after the time, which has to be an offset. `gap` is 1 if the time has colons. */
function readOffset({ bucket, rules }: Reading, text: string, at: number, gap: number): boolean {
  const width = text.length - at;
  const first = charCodeAt(text, at);
  if (first === Char.Z && width === 1) {
    bucket.offset = 0;
    return true;
  }
  if (first === Char.Space)
    return rules.readsLooseForms && width > 1 && saveOffsetAt(bucket, text, at + 1, width - 1);
  return (
    !(rules.wantsExactIso && width !== "+0100".length + gap) &&
    saveOffsetAt(bucket, text, at, width)
  );
}

function readTime(
  reading: Reading,
  text: string,
  start: number,
  gap: number,
  syntax: IsoSyntax,
): boolean {
  const { length } = text;
  const { result } = reading;
  let at = start + 4 + gap;
  if (length < at || (gap === 1 && charCodeAt(text, start + 2) !== Char.Colon)) return false;
  const hour = pairAt(text, start);
  const minute = pairAt(text, at - 2);
  let second = 0;
  let nanos = 0;
  let next = at < length ? charCodeAt(text, at) : Char.End;
  if (at + 2 + gap <= length && (gap === 1 ? next === Char.Colon : isDigit(next))) {
    second = pairAt(text, at + gap);
    at += 2 + gap;
    result.fields |= 1 << FieldId.SecondOfMinute;
    next = at < length ? charCodeAt(text, at) : Char.End;
    if (next === Char.Dot || next === Char.Comma) {
      const first = ++at;
      for (; at < length && (next = charCodeAt(text, at) ^ Char.Zero) < 10; at++)
        nanos = (nanos * 10 + next) | 0;
      if (at === first || at - first > (reading.rules.keepsNanos ? MOST_DIGITS : 3)) return false;
      nanos *= NANOS[at - first];
      result.fields |= 1 << FieldId.MillisOfSecond;
    }
  }
  const milli = (nanos / NANOS_PER_MILLI) | 0;
  if (!setTime(result, hour, minute, second, milli)) return false;
  if (at < length && !(syntax & IsoSyntax.Zone && readOffset(reading, text, at, gap))) return false;
  reading.bucket.nanos = (nanos - milli * NANOS_PER_MILLI) | 0;
  return true;
}

function readDateAndTime(reading: Reading, text: string, syntax: IsoSyntax): boolean {
  const { length } = text;
  const { result, rules } = reading;
  if (length < "20231225".length) return false;
  const gap = charCodeAt(text, 4) === Char.Minus ? 1 : 0;
  const end = 8 + 2 * gap;
  if (gap === 1 ? length < end || charCodeAt(text, 7) !== Char.Minus : !rules.readsWholeIso)
    return false;
  if (
    !setDay(
      result,
      pairAt(text, 0) * 100 + pairAt(text, 2),
      pairAt(text, 4 + gap),
      pairAt(text, end - 2),
    )
  )
    return false;
  result.millisOfDay = 0;
  result.fields = length === end ? DATE : DATE | CLOCK;
  if (length === end) return true;
  const between = charCodeAt(text, end);
  const isBeforeTime = between === Char.T || (between === Char.Space && rules.readsLooseForms);
  return (
    isBeforeTime && (syntax & IsoSyntax.Time) !== 0 && readTime(reading, text, end + 1, gap, syntax)
  );
}

function readTimeAlone(reading: Reading, text: string, syntax: IsoSyntax): boolean {
  const { result } = reading;
  result.fields = CLOCK;
  // The engine gives it the date that the options ask for.
  return (
    !givesDate(reading.settings) &&
    setDay(result, 1970, 1, 1) &&
    readTime(reading, text, 0, 1, syntax)
  );
}

export class ExactIso implements ExactReader {
  private readonly syntax: IsoSyntax | undefined;

  /** With no syntax, it reads that of the target. */
  constructor(syntax?: IsoSyntax) {
    this.syntax = syntax;
  }

  read(reading: Reading, text: string): boolean {
    const syntax = this.syntax ?? reading.target.iso;
    const isRead =
      syntax & IsoSyntax.Date
        ? readDateAndTime(reading, text, syntax)
        : readTimeAlone(reading, text, syntax);
    if (isRead) reading.bucket.isIso = true;
    return isRead;
  }
}
