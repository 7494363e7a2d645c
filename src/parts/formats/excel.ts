// serial := days ["." digits] [exponent]
//
// A spreadsheet's count of days, with the time of day as a fraction.

import type { View } from "../../core/engine/elements/view";
import { type Layout, layoutOfWhole } from "../../core/engine/layouts/layout";
import type { FormatName } from "../../core/engine/layouts/name";
import { cannotPrint, saveDay, saveTime } from "../../core/engine/layouts/whole";
import { expecting, type Failure, notInRange } from "../../core/engine/reading/failure";
import type { Reading } from "../../core/engine/reading/reading";
import { NEVER_JODA_RULES } from "../../core/engine/settings/rules";
import { has, Has } from "../../core/gregorian/field-set";
import { DAY_MILLIS, epochDayOf } from "../../core/gregorian/iso";
import { matchAt } from "../../core/util/characters";

type ExcelName = Extract<FormatName, `excel${string}`>;

const SERIAL = /\d+(?:\.\d+)?(?:e[-+]?\d{1,3})?/iy;
/** The 29 February 1900 that spreadsheets count, though it never was. */
const FALSE_LEAP_DAY = 60;
const NO_SUCH_DAY: Failure = {
  code: "out-of-range",
  what: "serial",
  clash: "serial 60 is 29 February 1900, a day that never was",
};
const LAST_DAY = epochDayOf(9999, 12, 31);

/** The day that serial 0 would be, were there no false leap day. */
function originOf(name: ExcelName): number {
  return name === "excel" ? epochDayOf(1899, 12, 30) : epochDayOf(1904, 1, 1);
}

function readSerial(name: ExcelName, reading: Reading, text: string, position: number): number {
  const written = matchAt(SERIAL, text, position)?.[0];
  if (!written) return reading.fail(expecting("a serial number such as 45285.5"), position);
  const serial = Number(written);
  const days = Math.floor(serial);
  const millis = Math.round((serial - days) * DAY_MILLIS);
  const is1900 = name === "excel";
  if (is1900 && days === FALSE_LEAP_DAY) return reading.fail(NO_SUCH_DAY, position);

  if (is1900 && days === 0) {
    // A cell with only a time of day.
    if (has(reading.target.fields, Has.Date))
      return reading.fail({ code: "missing-field", what: "date" }, position);
  } else {
    const epochDay =
      originOf(name) +
      days +
      (is1900 && days < FALSE_LEAP_DAY ? 1 : 0) +
      (millis === DAY_MILLIS ? 1 : 0);
    if (epochDay > LAST_DAY)
      return reading.fail(
        notInRange("serial", days, Number(is1900), LAST_DAY - originOf(name)),
        position,
      );
    saveDay(reading.bucket, epochDay, position);
  }
  if (millis % DAY_MILLIS !== 0) saveTime(reading.bucket, millis, position);
  return position + written.length;
}

function printSerial(name: ExcelName, view: View): string {
  const { epochDay, millisOfDay } = view;
  const hasDate = has(view.fields, Has.Date);
  let days = hasDate ? epochDay - originOf(name) : 0;
  if (hasDate && name === "excel" && days <= FALSE_LEAP_DAY) days--;
  if (hasDate && (days < Number(name === "excel") || epochDay > LAST_DAY)) {
    throw cannotPrint(name, `it is not in the years ${name === "excel" ? 1900 : 1904} to 9999`);
  }
  // Ten places tell milliseconds apart.
  return (
    days +
    (millisOfDay / DAY_MILLIS)
      .toFixed(10)
      .slice(1)
      .replace(/\.?0*$/, "")
  );
}

export function excelLayout(name: ExcelName): Layout {
  return layoutOfWhole(
    (reading, text, position) => readSerial(name, reading, text, position),
    (view) => printSerial(name, view),
    { name, rules: NEVER_JODA_RULES },
  );
}
