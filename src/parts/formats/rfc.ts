// The two standards that build on ISO 8601.
//
// RFC 3339: date := yyyy-MM-dd    time := HH:mm:ss ["." digits] ("Z" | ±HH:mm)    date "T" time

import type { Reader } from "../../core/engine/elements/element";
import { saveFraction } from "../../core/engine/elements/fraction";
import { readOffset } from "../../core/engine/elements/offset";
import type { Sequence } from "../../core/engine/elements/sequence";
import type { View } from "../../core/engine/elements/view";
import { fastReaderOf } from "../../core/engine/fast/reader";
import { isLetterAt } from "../../core/engine/layouts/iso/date";
import { fixed, sequence } from "../../core/engine/layouts/iso/joda-grammar";
import { printIso, readIsoFor } from "../../core/engine/layouts/iso/layout";
import { isoDate, isoOffset, isoTime } from "../../core/engine/layouts/iso/print";
import { type Layout, layoutOfWhole } from "../../core/engine/layouts/layout";
import { checkFourDigitYear, wallToPrint } from "../../core/engine/layouts/whole";
import { expecting, type Failure, fieldNotInRange } from "../../core/engine/reading/failure";
import { TO_THE_END } from "../../core/engine/reading/fault";
import { IsoSyntax } from "../../core/engine/reading/iso-syntax";
import type { Reading } from "../../core/engine/reading/reading";
import { NEVER_JODA_RULES, RFC_3339_RULES } from "../../core/engine/settings/rules";
import { has, Has } from "../../core/gregorian/field-set";
import { FieldId } from "../../core/gregorian/fields";
import { Char, codeAt, digitsEnd, pad, twoDigitsAt } from "../../core/util/characters";
import { findZone } from "../../core/zone/date-time-zone";

const EXPECTED_OFFSET_OR_Z: Failure = expecting("Z or an offset such as +01:00");

function readRfc3339Time(clock: Reader, reading: Reading, text: string, position: number): number {
  if (twoDigitsAt(text, position) === 24)
    return reading.fail(fieldNotInRange(FieldId.HourOfDay, 24), position);
  let at = clock.parse(reading, text, position);
  if (at < 0) return at;
  const end = codeAt(text, at) === Char.Dot ? digitsEnd(text, at + 1, TO_THE_END) : at;
  if (end > at + 1) {
    saveFraction(reading, FieldId.MillisOfSecond, text, at + 1, end);
    at = end;
  }
  if (isLetterAt(reading, text, at, Char.Z)) return reading.saveOffset(0, at, at + 1);
  return twoDigitsAt(text, at + 1) >= 0 && codeAt(text, at + 3) === Char.Colon
    ? readOffset(reading, text, at, false, 1)
    : reading.fail(EXPECTED_OFFSET_OR_Z, at);
}

/** `readerOf` makes the reader of the date, and that of the clock. */
function rfc3339Reader(readerOf: (sequence: Sequence) => Reader): Reader {
  const date = readerOf(
    sequence(
      fixed(FieldId.Year, 4),
      "-",
      fixed(FieldId.MonthOfYear),
      "-",
      fixed(FieldId.DayOfMonth),
    ),
  );
  const clock = readerOf(
    sequence(
      fixed(FieldId.HourOfDay),
      ":",
      fixed(FieldId.MinuteOfHour),
      ":",
      fixed(FieldId.SecondOfMinute),
    ),
  );
  const parse: Reader["parse"] = (reading, text, position) => {
    reading.bucket.isIso = true;
    if (!has(reading.target.fields, Has.Date))
      return readRfc3339Time(clock, reading, text, position);
    const at = date.parse(reading, text, position);
    if (at < 0 || !has(reading.target.fields, Has.Time)) return at;
    return isLetterAt(reading, text, at, Char.T)
      ? readRfc3339Time(clock, reading, text, at + 1)
      : reading.fail(expecting('"T" and a time'), at);
  };
  return { parse };
}

function printRfc3339(view: View): string {
  if (!has(view.fields, Has.Time)) {
    checkFourDigitYear("rfc3339", view.epochDay);
    return isoDate(view.epochDay);
  }
  const [epochDay, millisOfDay, offset] = wallToPrint("rfc3339", view);
  return `${isoDate(epochDay)}T${isoTime(millisOfDay, view.nanos)}${isoOffset(offset)}`;
}

function printRfc9557(view: View): string {
  // Temporal and `Date` want a sign and six digits for a year outside 0-9999.
  const text = printIso(view).replace(
    /^-\d+|^\d{5,}/,
    (year) => (year[0] === "-" ? "" : "+") + pad(Number(year), 6),
  );
  const id = view.zone?.getID() ?? "";
  // An offset in brackets has no seconds.
  return findZone(id) && !/:.*:/.test(id) ? `${text}[${id}]` : text;
}

export function rfc3339Layout(): Layout {
  const general = rfc3339Reader((elements) => elements);
  return layoutOfWhole((...args) => general.parse(...args), printRfc3339, {
    name: "rfc3339",
    rules: RFC_3339_RULES,
    fastParser: rfc3339Reader(fastReaderOf),
  });
}

export function rfc9557Layout(): Layout {
  const read = readIsoFor((target) =>
    !has(target.fields, Has.Date) ? IsoSyntax.All : IsoSyntax.LocalDateTime | IsoSyntax.Zone,
  );
  return layoutOfWhole(read, printRfc9557, { name: "rfc9557", rules: NEVER_JODA_RULES });
}
