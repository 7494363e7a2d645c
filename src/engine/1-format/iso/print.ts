// The text of `toString`. Users store it, so every later release must read it back.

import { dateOf, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from "../../../calendar/iso";
import { type PeriodParts, Unit } from "../../../calendar/units";
import { pad } from "../../../support/characters";
import { offsetText } from "../../../zone/offset-text";

/** The letter of each `Unit` down to seconds. */
export const PERIOD_LETTERS = "YMWDHMS";

export function isoDate(epochDay: number): string {
  const { year, month, day } = dateOf(epochDay);
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** With three digits of fraction, or six or nine if it has them. */
export function isoTime(millisOfDay: number, nanos: number): string {
  const part = (unit: number): string => pad(((millisOfDay / unit) | 0) % 60, 2);
  const finer = nanos % 1000 ? pad(nanos, 6) : nanos ? pad(nanos / 1000, 3) : "";
  const fraction = pad(millisOfDay % SECOND_MILLIS, 3) + finer;
  return `${part(HOUR_MILLIS)}:${part(MINUTE_MILLIS)}:${part(SECOND_MILLIS)}.${fraction}`;
}

export function isoOffset(offsetMillis: number): string {
  return offsetMillis === 0 ? "Z" : offsetText(offsetMillis);
}

/** `-1.500S` */
export function isoSeconds(millis: number): string {
  const fraction = Math.abs(millis) % SECOND_MILLIS;
  const seconds = (Math.abs(millis) - fraction) / SECOND_MILLIS;
  return `${millis < 0 ? "-" : ""}${seconds}${fraction ? `.${pad(fraction, 3)}` : ""}S`;
}

export function isoPeriod(parts: PeriodParts): string {
  const texts = parts.slice(0, Unit.Seconds).map((n, unit) => (n ? n + PERIOD_LETTERS[unit] : ""));
  const millis = parts[Unit.Seconds] * SECOND_MILLIS + parts[Unit.Millis];
  const date = texts.slice(0, Unit.Hours).join("");
  const time = texts.slice(Unit.Hours).join("") + (millis ? isoSeconds(millis) : "");
  return date && !time ? `P${date}` : `P${date}T${time || "0S"}`;
}
