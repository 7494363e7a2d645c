// span := step ("week" | "weekend" | "month" | "quarter" | "year") | ("last" | "past" | "next") amount | phrase of `Intl`

import type { PhraseSpan } from "../../core/engine/layouts/layout";
import type { Settings } from "../../core/engine/settings/settings";
import { dateOf, epochDayOf, plusMonths, startOfWeek } from "../../core/gregorian/iso";
import { languageOf } from "../../core/locale/other-names";
import { Try } from "../../core/option/try";
import { WALL_DAY } from "../../core/util/members";
import { plusAmount } from "../../core/values/arithmetic";
import { type Amount, amountOf, isOfDays } from "./amounts";
import { roundedOf } from "./grafana";
import { nowOf } from "./now";
import { withDigits } from "./numbers";
import { phrasesOf, type RelativeUnit } from "./phrases";
import { anyIn, STEPS, UNITS } from "./words";

type Days = Extract<PhraseSpan, { firstDay: number }>;

const MONTHS: Partial<Record<RelativeUnit, number>> = { months: 1, quarters: 3, years: 12 };
const STEPPED = new RegExp(`^(${anyIn(STEPS)}) (?:calendar )?(week|weekend|month|quarter|year)$`);
const COUNTED =
  /^(?:(?:in|within|over|for|during) )?(?:the )?(?:(last|past|previous)|next|coming|upcoming) (.+)$/;
const MAY_BE_SPAN = /this|current|next|last|past|previous|coming/i;

/** The day, week, month, quarter or year that is so many steps from the one that has this day. */
export function daysOfUnit(unit: RelativeUnit, day: number, steps: number): Days {
  const months = MONTHS[unit];
  if (months === undefined) {
    const [start, length] = unit === "weeks" ? [startOfWeek(day), 7] : [day, 1];
    return { firstDay: start + length * steps, lastDay: start + length * (steps + 1) - 1 };
  }
  const { year, month } = dateOf(day);
  const firstDay = plusMonths(epochDayOf(year, month - ((month - 1) % months), 1), months * steps);
  return { firstDay, lastDay: plusMonths(firstDay, months) - 1 };
}

function weekendOf(steps: number, settings: Settings): Days {
  const today = nowOf(settings)[WALL_DAY]();
  // Counting from today, the next weekend on a Wednesday is this week's.
  const isThisWeeks =
    settings.weekdays === "nearest" && steps > 0 && today < startOfWeek(today) + 5;
  const { lastDay } = daysOfUnit("weeks", today, isThisWeeks ? 0 : steps);
  return { firstDay: lastDay - 1, lastDay };
}

/** Whole days leave out today, and hours count from now. */
function countedSpanOf(
  { length, isOfDays }: Amount,
  sign: number,
  settings: Settings,
): PhraseSpan | undefined {
  const now = nowOf(settings);
  const far = Try(() => plusAmount(now, length, sign)).getOrElse(undefined);
  if (!far || far.isEqual(now)) return undefined;
  const [first, last] = sign < 0 ? [far, now] : [now, far];
  if (!isOfDays) return { startMillis: first.getMillis(), endMillis: last.getMillis() };
  return {
    firstDay: first[WALL_DAY]() + Number(sign > 0),
    lastDay: last[WALL_DAY]() - Number(sign < 0),
  };
}

function unitSpanOf(unit: RelativeUnit, steps: number, settings: Settings): PhraseSpan {
  const now = nowOf(settings);
  if (isOfDays(unit)) return daysOfUnit(unit, now[WALL_DAY](), steps);
  const start = now.startOf(unit === "hours" ? "hour" : "minute").plus({ [unit]: steps });
  return { startMillis: start.getMillis(), endMillis: start.plus({ [unit]: 1 }).getMillis() };
}

function englishSpanOf(given: string, settings: Settings): PhraseSpan | undefined {
  const text = withDigits(given).toLowerCase();
  const [, step, word] = STEPPED.exec(text) ?? [];
  if (step)
    return word === "weekend"
      ? weekendOf(STEPS.get(step)!, settings)
      : unitSpanOf(UNITS.get(word)!, STEPS.get(step)!, settings);
  const [, back, length] = COUNTED.exec(text) ?? [];
  // `past week` is the last seven days. `the last week` may be that, or the week before this one.
  const isOne =
    UNITS.has(length) &&
    !length.endsWith("s") &&
    (back === "past" || !isOfDays(UNITS.get(length)!));
  // Quarters are those of the calendar.
  const quarters = Number(/^(\d\d?) quarters$/.exec(length)?.[1]);
  if (quarters) {
    const [first, last] = (back ? [-quarters, -1] : [1, quarters]).map((steps) =>
      daysOfUnit("quarters", nowOf(settings)[WALL_DAY](), steps),
    );
    return { firstDay: first.firstDay, lastDay: last.lastDay };
  }
  const amount = length && amountOf(isOne ? `1 ${length}` : length);
  return amount ? countedSpanOf(amount, back ? -1 : 1, settings) : undefined;
}

export function spanOf(text: string, settings: Settings): PhraseSpan | undefined {
  const rounded = roundedOf(text, settings);
  if (rounded)
    return isOfDays(rounded.unit)
      ? daysOfUnit(rounded.unit, rounded.start[WALL_DAY](), 0)
      : undefined;
  const mayBeEnglish = MAY_BE_SPAN.test(text);
  const english = mayBeEnglish ? englishSpanOf(text, settings) : undefined;
  if (english) return english;
  const isEnglish = languageOf(settings.locale) === "en";
  const phrase =
    isEnglish && !mayBeEnglish ? undefined : phrasesOf(settings.locale).meaningOf(text);
  return phrase?.kind === "span" ? unitSpanOf(phrase.unit, phrase.count, settings) : undefined;
}
