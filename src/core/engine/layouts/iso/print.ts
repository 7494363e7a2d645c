// The text of `toString`. Users store it, so every later release must read it back.

import { dateOf, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from "../../../gregorian/iso";
import { type Length, type PeriodParts, secondsOf, Unit } from "../../../gregorian/units";
import { Char, pad } from "../../../util/characters";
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

function tens(value: number): number {
  return Char.Zero + ((value / 10) | 0);
}

function ones(value: number): number {
  return Char.Zero + (value % 10);
}

/** Made in one piece, since text that is joined from many has to be copied before it is used. */
export function isoDateTime(epochDay: number, millisOfDay: number, nanos: number): string {
  const { year, month, day } = dateOf(epochDay);
  if (year < 0 || year > 9999 || nanos !== 0)
    return `${isoDate(epochDay)}T${isoTime(millisOfDay, nanos)}`;
  const century = (year / 100) | 0;
  const hour = (millisOfDay / HOUR_MILLIS) | 0;
  const minute = ((millisOfDay / MINUTE_MILLIS) | 0) % 60;
  const second = ((millisOfDay / SECOND_MILLIS) | 0) % 60;
  const milli = (millisOfDay | 0) % SECOND_MILLIS;
  // prettier-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), Char.Minus,
    tens(month), ones(month), Char.Minus, tens(day), ones(day), Char.T,
    tens(hour), ones(hour), Char.Colon, tens(minute), ones(minute), Char.Colon,
    tens(second), ones(second), Char.Dot, tens((milli / 10) | 0), tens(milli % 100), ones(milli),
  );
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
