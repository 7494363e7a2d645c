// A day or a moment, with no time of day beside it.
//
// date   := anchor | shift
// shift  := amount ("ago" | "earlier" | "later") | "in" amount | amount ("from" | "after" | "before") (date | absolute)
// anchor := "now" | "today" | "tomorrow" | "yesterday" | phrase of `Intl`
//         | [step] weekday | weekday step "week" | step "week" weekday
//         | [weekday] "the" ordinal ["of" step "month"] | (ordinal | "last") (weekday | "day") "of" (step unit | month)
// step   := "this" | "next" | "last"

import { isoDate } from "../../core/engine/layouts/iso/print";
import type { Failure } from "../../core/engine/reading/failure";
import { wallNow } from "../../core/engine/reading/now";
import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { resolveTarget } from "../../core/engine/resolve/target";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { has, Has } from "../../core/gregorian/field-set";
import { dateOf, DAY_MILLIS, dayOfWeekOf, floorMod, startOfWeek } from "../../core/gregorian/iso";
import { WALL_DAY, WALL_TIME } from "../../core/util/members";
import { hasZone } from "../../core/values/any-value";
import { plusAmount } from "../../core/values/arithmetic";
import { type DateTime, dateTimeOf } from "../../core/values/date-time";
import { LocalDate } from "../../core/values/local-date";
import { type LocalDateTime, localDateTimeOf } from "../../core/values/local-date-time";
import { TRUSTED } from "../../core/values/value";
import { noteWhyNot, readGuessing } from "../auto/auto";
import { type Amount, amountOf, amountOfUnit } from "./amounts";
import { nowOf, refusal, SPAN, TWO_MEANINGS } from "./now";
import { type Phrase, phrasesOf } from "./phrases";
import { daysOfUnit } from "./spans";
import type { Time } from "./times";
import { anyIn, DAYS, NEAREST, STEPS, UNITS, WEEKDAYS } from "./words";

/** A whole day, or a moment. `takesTime` says that the moment is whole days from now, so that a time may replace its own. */
export type When = {
  readonly value: LocalDate | LocalDateTime | DateTime;
  readonly takesTime: boolean;
};

/** There is none if the text is not of this grammar. */
export type Outcome = When | Failure | undefined;

const WEEKDAY = `(${anyIn(WEEKDAYS)})\\.?`;
const STEP = `(?:the )?(${anyIn(STEPS)})`;
const ORDINAL = "(\\d\\d?)(?:st|nd|rd|th)";
const form = (source: string): RegExp => new RegExp(`^${source}$`);

const FROM_NOW = form("(?:in (.+?)(?:['’]s? time)?|(.+) (?:(ago|earlier)|later|hence))");
const FROM_DATE = form("(.+?) (?:from|after|(before)) (.+)");
const NEAR_WEEKDAY = form(`(?:(?:(${anyIn(STEPS)})|(?:the )?(${anyIn(NEAREST)})) )?${WEEKDAY}`);
const WEEKDAY_IN_WEEK = form(
  `(?:${WEEKDAY},? (?:of |in )?${STEP} week|${STEP} week,? (?:on |- )?${WEEKDAY})`,
);
const DAY_OF_MONTH = form(
  `(?:${WEEKDAY},? )?(?:the )?${ORDINAL}(?:(?: day)? (?:of )?${STEP} month)?`,
);
const COUNTED_DAY = form(
  `(?:the )?(?:${ORDINAL}|last) (?:${WEEKDAY}|day) (?:of|in) (?:(?:${STEP}|the) (week|month|quarter|year)|(.+))`,
);

const OPEN_DAY = refusal("it fits more than one day", ["prefer", ["future", "past"]]);
const NO_SUCH_DAY = refusal("the month has no such day");
/** A 31st can be two months away. */
const MOST_DAYS = 62;
const PART_OF_DAY = refusal("it counts hours or less from a day that has no time");

function dayAt(epochDay: number): When {
  return { value: new LocalDate(TRUSTED, epochDay), takesTime: true };
}

export function isWhen(outcome: Outcome): outcome is When {
  return outcome !== undefined && "value" in outcome && "takesTime" in outcome;
}

export class DateReader {
  private readonly settings: Settings;
  /** What stands beside the date. */
  private readonly time: Time | undefined;
  private known: DateTime | undefined = undefined;

  constructor(settings: Settings, time?: Time) {
    this.settings = settings;
    this.time = time;
  }

  private get now(): DateTime {
    return (this.known ??= nowOf(this.settings));
  }

  /** `text` is in small letters, with its numbers in digits. */
  dateOf(given: string): Outcome {
    const text = given.startsWith("on ") ? given.slice(3) : given;
    const days = DAYS.get(text);
    if (days !== undefined) return dayAt(this.today() + days);
    if (/^(?:just |right )?now$/.test(text)) return { value: this.now, takesTime: false };
    return (
      this.shiftOf(text) ??
      this.weekdayOf(text) ??
      this.dayOfMonthOf(text) ??
      this.countedDayOf(text)
    );
  }

  /** One of the phrases or the weekdays of a locale. */
  phraseOf(text: string, locale: string): Outcome {
    const phrase: Phrase | undefined = phrasesOf(locale).meaningOf(text);
    if (!phrase) return undefined;
    switch (phrase.kind) {
      case "count":
        return this.moved(
          { value: this.now, takesTime: true },
          amountOfUnit(phrase.unit, phrase.count),
          1,
        );
      case "day":
        return dayAt(this.today() + phrase.count);
      case "weekday":
        return this.preferred((day) => dayOfWeekOf(day) === phrase.count);
      default:
        return phrase.kind === "span" ? SPAN : TWO_MEANINGS;
    }
  }

  /** What the clocks show now in the zone that the text has, or else in that in use. */
  private wallNow(): number {
    const zoned = this.time?.zoned;
    return zoned ? wallNow(zoned) : this.now[WALL_DAY]() * DAY_MILLIS + this.now[WALL_TIME]();
  }

  private today(): number {
    return Math.floor(this.wallNow() / DAY_MILLIS);
  }

  private moved({ value, takesTime }: When, { length, isOfDays }: Amount, sign: number): Outcome {
    if (value instanceof LocalDate && !isOfDays) return PART_OF_DAY;
    return { value: plusAmount(value, length, sign), takesTime: takesTime && isOfDays };
  }

  private shiftOf(text: string): Outcome {
    const [, ahead, other, back] = FROM_NOW.exec(text) ?? [];
    const fromNow = (ahead ?? other) && amountOf(ahead ?? other);
    if (fromNow) return this.moved({ value: this.now, takesTime: true }, fromNow, back ? -1 : 1);
    const [, length, before, rest] = FROM_DATE.exec(text) ?? [];
    // `the day after` is one day after.
    const amount = length && amountOf(length.replace(/^(?:the )?(?=day$)/, "1 "));
    const start =
      amount &&
      (rest === "now"
        ? { value: this.now, takesTime: true }
        : (this.dateOf(rest) ?? this.absolute(rest)));
    return amount && isWhen(start || undefined)
      ? this.moved(start as When, amount, before ? -1 : 1)
      : start || undefined;
  }

  private absolute(text: string, mustHave: Has = Has.AnyDay): Outcome {
    const reading = new Reading(this.settings, AUTO_RULES, Target.LocalDateTime);
    // Small letters would hide a zone's name.
    const written = text.replace(/(?<=\d|[ap]m) [a-z]{3,4}$/, (zone) =>
      /t$|utc/.test(zone) && /:|\d ?[ap]m/.test(text) ? zone.toUpperCase() : zone,
    );
    const guess = readGuessing(reading, written);
    if (!guess) noteWhyNot(reading, written);
    const target = guess && hasZone(reading) ? Target.DateTime : Target.LocalDateTime;
    if (!guess || !resolveTarget(reading, target)) {
      const failure = reading.fault.failure!;
      return failure.code === "unknown-format" ? undefined : { ...failure, understood: "all" };
    }
    if (!has(guess.fields, mustHave)) return undefined;
    if (!has(guess.fields, Has.Time)) return dayAt(reading.result.epochDay);
    return {
      value: target === Target.DateTime ? dateTimeOf(reading) : localDateTimeOf(reading),
      takesTime: false,
    };
  }

  /** As the engine does under a pattern: the first such day from today on, or the last up to today, with its time on that side of now. */
  private preferred(fits: (day: number) => boolean): Outcome {
    const {
      settings: { prefer },
      time,
    } = this;
    if (!prefer) return OPEN_DAY;
    const [step, today] = [prefer === "future" ? 1 : -1, this.today()];
    const isOnItsSide = (day: number): boolean =>
      !time || (day * DAY_MILLIS + time.millis - this.wallNow()) * step >= 0;
    for (let day = today; Math.abs(day - today) <= MOST_DAYS; day += step)
      if (fits(day) && isOnItsSide(day)) return dayAt(day);
    return NO_SUCH_DAY;
  }

  private weekdayOf(text: string): Outcome {
    const inWeek = WEEKDAY_IN_WEEK.exec(text);
    const [, stepWord, nearWord, name] = inWeek
      ? [text, inWeek[2] ?? inWeek[3], undefined, inWeek[1] ?? inWeek[4]]
      : (NEAR_WEEKDAY.exec(text) ?? []);
    if (!name) return undefined;
    const weekday = WEEKDAYS.get(name)!;
    const step = STEPS.get(stepWord!) ?? NEAREST.get(nearWord!);
    if (step === undefined) return this.preferred((day) => dayOfWeekOf(day) === weekday);
    const day = this.today();
    const byWeek = startOfWeek(day) + 7 * step + weekday - 1;
    const first = step < 0 ? day - 7 : day + step;
    const nearest = first + floorMod(weekday - dayOfWeekOf(first), 7);
    const rule = inWeek ? "by-week" : nearWord ? "nearest" : this.settings.weekdays;
    if (rule || nearest === byWeek) return dayAt(rule === "nearest" ? nearest : byWeek);
    return refusal(
      `it has two meanings: ${isoDate(nearest)} counting from today, and ${isoDate(byWeek)} going by weeks`,
      ["weekdays", ["nearest", "by-week"]],
    );
  }

  private dayOfMonthOf(text: string): Outcome {
    const [, name, number, step] = DAY_OF_MONTH.exec(text) ?? [];
    if (!number) return undefined;
    const isIt = (day: number): boolean => dateOf(day).day === Number(number);
    const inMonth =
      step && daysOfUnit("months", this.today(), STEPS.get(step)!).firstDay + Number(number) - 1;
    const found =
      typeof inMonth === "number"
        ? isIt(inMonth)
          ? dayAt(inMonth)
          : NO_SUCH_DAY
        : this.preferred(isIt);
    // As beside any date, the weekday is only checked.
    if (!name || !isWhen(found) || dayOfWeekOf(found.value[WALL_DAY]()) === WEEKDAYS.get(name))
      return found;
    return refusal(`that day is ${String(found.value)}, which is another weekday`);
  }

  private countedDayOf(text: string): Outcome {
    const [whole, number, name, step = "this", unit, month] = COUNTED_DAY.exec(text) ?? [];
    if (!whole) return undefined;
    const inMonth = month
      ? this.absolute(`${this.settings.prefer === "future" ? 28 : 1} ${month}`)
      : undefined;
    if (month && !(isWhen(inMonth) && /^\p{L}/u.test(month)))
      return isWhen(inMonth) ? undefined : inMonth;
    const { firstDay, lastDay } = isWhen(inMonth)
      ? daysOfUnit("months", inMonth.value[WALL_DAY](), 0)
      : daysOfUnit(UNITS.get(unit)!, this.today(), STEPS.get(step)!);
    const days = Array.from(
      { length: lastDay - firstDay + 1 },
      (_, later) => firstDay + later,
    ).filter((day) => !name || dayOfWeekOf(day) === WEEKDAYS.get(name));
    const day = number ? days[Number(number) - 1] : days.at(-1);
    return day === undefined ? refusal(`that ${unit ?? "month"} has no such day`) : dayAt(day);
  }
}
