// The text of `toString`. Users store it, so every later release must read it back.

import { dateOf, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from "../../../gregorian/iso";
import { type Length, type PeriodParts, secondsOf, Unit } from "../../../gregorian/units";
import { pad } from "../../../util/characters";
import { offsetText } from "../../../zone/offset-text";

/** The letter of each `Unit` down to seconds. */
export const PERIOD_LETTERS = "YMWDHMS";

export function isoDate(epochDay: number): string {
  const { year, month, day } = dateOf(epochDay);
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** Three digits, or six or nine if there are that many. */
function fractionText(millis: number, nanos: number): string {
  const finer = nanos % 1000 ? pad(nanos, 6) : nanos ? pad(nanos / 1000, 3) : "";
  return pad(millis % SECOND_MILLIS, 3) + finer;
}

export function isoTime(millisOfDay: number, nanos: number): string {
  const part = (unit: number): string => pad(((millisOfDay / unit) | 0) % 60, 2);
  const fraction = fractionText(millisOfDay, nanos);
  return `${part(HOUR_MILLIS)}:${part(MINUTE_MILLIS)}:${part(SECOND_MILLIS)}.${fraction}`;
}

export function isoOffset(offsetMillis: number): string {
  return offsetMillis === 0 ? "Z" : offsetText(offsetMillis);
}

/** `-1.500S` */
export function isoSeconds([millis, nanos]: Length): string {
  const size = Math.abs(millis);
  const rest = size % SECOND_MILLIS;
  const fraction = rest || nanos ? `.${fractionText(rest, Math.abs(nanos))}` : "";
  return `${millis < 0 || nanos < 0 ? "-" : ""}${(size - rest) / SECOND_MILLIS}${fraction}S`;
}

export function isoPeriod(parts: PeriodParts): string {
  const texts = parts.slice(0, Unit.Seconds).map((n, unit) => (n ? n + PERIOD_LETTERS[unit] : ""));
  const seconds = secondsOf(parts);
  const date = texts.slice(0, Unit.Hours).join("");
  const time =
    texts.slice(Unit.Hours).join("") + (seconds.some(Boolean) ? isoSeconds(seconds) : "");
  return date && !time ? `P${date}` : `P${date}T${time || "0S"}`;
}
