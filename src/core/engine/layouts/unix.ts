// count := [sign] digits ["." digits]
//
// Loosely, "unix-ms" also reads the count in .NET's `/Date(1703500200000-0700)/`, and "unix" the
// offset in Git's `1703500200 -0700`.

import { FieldId } from "../../gregorian/fields";
import { DAY_MILLIS, YEAR_MILLIS } from "../../gregorian/iso";
import { carried, type Length, MAX_PART, totalNanos } from "../../gregorian/units";
import type { Element } from "../elements/element";
import { readOffset } from "../elements/offset";
import type { View } from "../elements/view";
import { type Layout, layoutOfWhole } from "./layout";
import type { FormatName } from "./name";
import { expecting, type Failure, fieldNotInRange } from "../reading/failure";
import { TO_THE_END } from "../reading/fault";
import type { Reading } from "../reading/reading";
import { NEVER_JODA_RULES } from "../settings/rules";
import {
  Char,
  charCodeAt,
  codeAt,
  digitsEnd,
  isDigit,
  isSign,
  matchAt,
} from "../../util/characters";
import { offsetAt } from "../../zone/date-time-zone";
import { LAST_DATE_MILLIS } from "../../zone/rules";
import { instantToPrint, saveDay, saveTime } from "./whole";

type UnixName = Extract<FormatName, `unix${string}`>;

/** How many decimal places a nanosecond is in each unit. */
const PLACES: Record<UnixName, number> = { unix: 9, "unix-ms": 6, "unix-us": 3, "unix-ns": 0 };
const MILLI_PLACES = 6;
const EXPECTED_COUNT: Failure = expecting("a number");
const GIT_OFFSET = / [-+]\d{4}$/y;
export const DOT_NET_DATE = /\\?\/Date\((-?\d+)([-+]\d{4})?\)\\?\//y;

function saveInstant(
  reading: Reading,
  [epochMillis, nanos]: Length,
  position: number,
  end: number,
): number {
  const { bucket } = reading;
  if (!(Math.abs(epochMillis) <= LAST_DATE_MILLIS)) {
    const year = Math.min(
      Math.max(1970 + Math.trunc(epochMillis / YEAR_MILLIS), -MAX_PART),
      MAX_PART,
    );
    return reading.fail(fieldNotInRange(FieldId.Year, year), position);
  }
  // The local types get the wall clock of the zone in use.
  const offset = bucket.offset ?? offsetAt(reading.wallZone(), epochMillis);
  const epochDay = Math.floor((epochMillis + offset) / DAY_MILLIS);
  saveDay(bucket, epochDay, position);
  saveTime(bucket, epochMillis + offset - epochDay * DAY_MILLIS, position);
  bucket.nanos = nanos;
  bucket.offset = offset;
  return end;
}

function readCount(places: number, reading: Reading, text: string, position: number): number {
  const start = isSign(codeAt(text, position)) ? position + 1 : position;
  const point = digitsEnd(text, start, TO_THE_END);
  if (point === start) {
    const match =
      places === MILLI_PLACES &&
      reading.rules.readsLooseForms &&
      matchAt(DOT_NET_DATE, text, position);
    if (!match) return reading.fail(EXPECTED_COUNT, start);
    if (match[2] && readOffset(reading, match[2], 0) < 0) return ~position;
    return saveInstant(reading, [Number(match[1]), 0], position, position + match[0].length);
  }
  const hasFraction = codeAt(text, point) === Char.Dot && isDigit(codeAt(text, point + 1));
  const end = hasFraction ? digitsEnd(text, point + 1, TO_THE_END) : point;
  const hasOffset =
    end < text.length &&
    places === PLACES.unix &&
    reading.stretchesFreely() &&
    matchAt(GIT_OFFSET, text, end);
  const after = hasOffset ? readOffset(reading, text, reading.tries.stretchTo(end + 1)) : end;
  if (after < 0) return after;

  // Digit by digit, since a count of nanoseconds is too long for one number.
  let [millis, nanos] = [0, 0];
  for (let at = start, left = point - start + places; left > 0; at++) {
    if (at === point) continue;
    const digit = at < end ? charCodeAt(text, at) - Char.Zero : 0;
    if (left-- > MILLI_PLACES) millis = millis * 10 + digit;
    else nanos = nanos * 10 + digit;
  }
  const isNegative = codeAt(text, position) === Char.Minus;
  return saveInstant(
    reading,
    isNegative ? carried(0 - millis, 0 - nanos) : [millis, nanos],
    position,
    after,
  );
}

function printCount(name: UnixName, view: View): string {
  const nanos = totalNanos(instantToPrint(name, view), view.nanos);
  const all = String(nanos < 0 ? -nanos : nanos).padStart(PLACES[name] + 1, "0");
  const point = all.length - PLACES[name];
  return `${nanos < 0 ? "-" : ""}${all.slice(0, point)}${`.${all.slice(point)}`.replace(/\.?0*$/, "")}`;
}

/** The guesser gives no `print`, so that its apps do not carry one. */
export function unixReader(name: UnixName, print: Element["print"] | null = null): Layout {
  const places = PLACES[name];
  return layoutOfWhole(
    (reading, text, position) => readCount(places, reading, text, position),
    print,
    {
      name,
      rules: NEVER_JODA_RULES,
    },
  );
}

export function unixLayout(name: UnixName): Layout {
  return unixReader(name, (view) => printCount(name, view));
}
