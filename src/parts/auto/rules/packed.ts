// A date that is one run of digits.
//
// date := yyyyMMdd | ddMMyyyy | MMddyyyy | yyyyDDD | dMMyyyy | Mddyyyy
//       | yyMMdd | ddMMyy | MMddyy | yyyyMM | MMdd

import type { Reading } from "../../../core/engine/reading/reading";
import { writtenYearOf } from "../../../core/engine/resolve/year";
import { startOfYear } from "../../../core/gregorian/iso";
import { Claimed } from "../draft";
import { Confidence, type Traits } from "../guess";
import { EIGHT } from "./classes";
import { exactly } from "./forms";
import type { TimeFound } from "./time";

type Packing = readonly [pattern: string, Partial<Traits>];

const FIRST_DAY = startOfYear(1900);
const END_DAY = startOfYear(2100);

/** Refuses `12340101` and `1234-12`: with little between them, such digits are more likely another number. */
export function isOutsideOurCenturies({ result: { epochDay } }: Reading): boolean {
  return epochDay < FIRST_DAY || epochDay >= END_DAY;
}

const vetoes = [isOutsideOurCenturies];

/** Under a locale with the Minguo calendar, `20120101` is still a Gregorian day, and none in the year 101. */
function hasPaddedYear(reading: Reading): boolean {
  return (
    reading.result.isConverted &&
    reading.settings.calendar === undefined &&
    writtenYearOf(reading) < 1000
  );
}

function yearLast(day: string, month: string, year: string, confidence: Confidence): Packing[] {
  return [
    [`${day}MM${year}`, { order: "DMY", confidence, vetoes: [...vetoes, hasPaddedYear] }],
    [`${month}dd${year}`, { order: "MDY", confidence, vetoes: [...vetoes, hasPaddedYear] }],
  ];
}

/** Refuses `1703200010` as 17 March 2000 at 10, which would make a date of many a Unix time. */
const DATE_AND_HOUR = exactly(EIGHT, Claimed.Time, Claimed.Time);

/** Reads `20231225` and `25122023`. */
function ofEightDigits(time: TimeFound | undefined): Packing[] {
  const isHourAlone = time && DATE_AND_HOUR.test(time.draft.outline);
  return [
    ["yyyyMMdd", { vetoes }],
    ...(isHourAlone ? [] : yearLast("dd", "MM", "yyyy", Confidence.Sure)),
  ];
}

/** Reads `2023359`, and a column's `1012024`, whose zero in front a spreadsheet has dropped. */
function ofSevenDigits(time: TimeFound | undefined): Packing[] {
  return time
    ? []
    : [["yyyyDDD", { vetoes }], ...yearLast("d", "M", "yyyy", Confidence.NeedsSurerRows)];
}

/** Reads `991231 10:30`, `231225` with `dateOrder`, and a column of `202312`. */
function ofSixDigits(time: TimeFound | undefined): Packing[] {
  const confidence = time ? Confidence.Sure : Confidence.NeedsDateOrderOrColumn;
  return [
    ...yearLast("dd", "MM", "yy", confidence),
    ["yyMMdd", { order: "YMD", confidence }],
    ["yyyyMM", { kind: "month", confidence: Confidence.NeedsColumn, vetoes }],
  ];
}

/** Reads a column of `0304 10:00:01.123456`, as Kubernetes logs it. */
function ofFourDigits(time: TimeFound | undefined): Packing[] {
  return time?.written === "00:00:00.000000"
    ? [["MMdd", { kind: "yearless", confidence: Confidence.NeedsColumn }]]
    : [];
}

/** Patterns for a run of so many digits, and their traits. */
export function packedDates(
  count: number,
  time: TimeFound | undefined,
  isMinguo: boolean,
): Packing[] {
  // As in 1130409, whose year has three digits.
  if (count === 7 && isMinguo) return [["yyyyMMdd", { vetoes }], ...ofSevenDigits(time)];
  if (count === 4) return ofFourDigits(time);
  return [ofSixDigits, ofSevenDigits, ofEightDigits][count - 6]?.(time) ?? [];
}
