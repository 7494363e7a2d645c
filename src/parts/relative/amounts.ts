// An amount of time in English, such as `3 days` or `1h 30m`.

import { Unit } from "../../core/gregorian/units";
import type { Amounts } from "../../core/values/units";
import { type Period, periodOf } from "../amounts/period";
import { readPeriod } from "../amounts/read";
import type { RelativeUnit } from "./phrases";
import { UNITS } from "./words";

export interface Amount {
  readonly length: Amounts | Period;
  /** Whether it has no hours, minutes or seconds. */
  readonly isOfDays: boolean;
}

export function isOfDays(unit: RelativeUnit): boolean {
  return unit !== "hours" && unit !== "minutes" && unit !== "seconds";
}

export function amountOfUnit(unit: RelativeUnit, count: number): Amount {
  // One that is too large is still refused when it is added.
  return { length: { [unit]: Math.max(-1e15, Math.min(1e15, count)) }, isOfDays: isOfDays(unit) };
}

/** `text` is in small letters, with its numbers in digits. */
export function amountOf(text: string): Amount | undefined {
  const [, count, word] = /^(\d+) ([a-z]+)$/.exec(text) ?? [];
  const unit = UNITS.get(word);
  if (unit) return amountOfUnit(unit, Number(count));
  if (/^fortnights?$/.test(word)) return amountOfUnit("weeks", 2 * Number(count));
  const parts =
    /^\.?\d.*[a-z]\.?$/.test(text) &&
    !/ at |\d ?[ap]m\b/.test(text) &&
    readPeriod(text, "auto", undefined, true);
  return parts
    ? { length: periodOf(parts), isOfDays: !parts.slice(Unit.Hours).some(Boolean) }
    : undefined;
}
