// The format "relative".
//
// relative := sum | date | date time | time date
//
// `grafana.ts` has the sum, `dates.ts` the date and `times.ts` the time. `spans.ts` reads what has a length.

import { type Layout, layoutOfWhole } from "../../core/engine/layouts/layout";
import { saveDay, saveTime } from "../../core/engine/layouts/whole";
import { takeOver } from "../../core/engine/reading/bucket";
import type { Failure } from "../../core/engine/reading/failure";
import type { Reading } from "../../core/engine/reading/reading";
import { tidyAndTrim } from "../../core/engine/reading/tidy";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import { IllegalArgumentError } from "../../core/errors";
import { has, Has } from "../../core/gregorian/field-set";
import { isDayInRange, MAX_YEAR, MIN_YEAR } from "../../core/gregorian/iso";
import { languageOf } from "../../core/locale/other-names";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { NANOS, WALL_DAY, WALL_TIME } from "../../core/util/members";
import { DateTime } from "../../core/values/date-time";
import { LocalDate } from "../../core/values/local-date";
import { offsetAt } from "../../core/zone/date-time-zone";
import { DateReader, isWhen, type Outcome } from "./dates";
import { sumOf } from "./grafana";
import { refusal, SPAN, TWO_MEANINGS } from "./now";
import { withDigits } from "./numbers";
import { phrasesOf } from "./phrases";
import { printRelative } from "./print";
import { roleOf, shifts, standsAlone } from "./sentences";
import { spanOf } from "./spans";
import { type Time, timeOf, withoutPart } from "./times";

const NOT_RELATIVE: Failure = {
  code: "unknown-format",
  clash: 'it is not like "3 days ago", "Friday 3pm" or "tomorrow at 5pm"',
  understood: "nothing",
};
const TOO_FAR: Failure = {
  code: "out-of-range",
  label: "year",
  value: NaN,
  min: MIN_YEAR,
  max: MAX_YEAR,
  clash: "it is too far away",
  understood: "all",
};
const NO_HOUR = refusal(
  "a part of the day is no time by itself: add the hour, or read it as a date",
);
const TWO_TIMES = refusal("it has two times of day");
const VAGUE = refusal("it is vague");

/** Small letters would make minutes of what may be months in `1M ago` and `in 1M 2d`. */
const CAPITAL_M = /^(?:in )?(?:\d.*)?\d ?M\b/;
/** A number, or a word such as `noon`. Asking the guesser about any other text would be slow. */
const MAY_BE_TIME = /\d|^(?:\S+ )?\p{L}{2,12}$/u;
const MAY_BE_ENGLISH_TIME = /^(?!in ).*(?:\d|noon|mid)/i;
const MOST_WORDS = 16;

/** Saves a date, or returns why there is none. With a time, only its day counts. */
function save({ bucket }: Reading, outcome: Outcome, time?: Time): Failure | undefined {
  if (!isWhen(outcome)) return outcome ?? NOT_RELATIVE;
  const { value, takesTime } = outcome;
  if (time && !takesTime) return TWO_TIMES;
  if (!isDayInRange(value[WALL_DAY]())) return TOO_FAR;
  if (time?.zoned) takeOver(bucket, time.zoned.bucket, 0);
  saveDay(bucket, value[WALL_DAY](), 0);
  if (!time && value instanceof LocalDate) return undefined;
  saveTime(bucket, time?.millis ?? value[WALL_TIME](), 0);
  bucket.nanos = time?.nanos ?? value[NANOS];
  // The wall clock alone would not say which of a repeated hour is meant.
  if (!time && value instanceof DateTime)
    bucket.offset = offsetAt(value.getZone(), value.getMillis());
  return undefined;
}

/** Each way to cut a text into a date and a time, in either order. Some scripts have no space between them. */
function cutsOf(text: string, locale: string | undefined): [date: string, time: string][] {
  const small = text.toLowerCase().replaceAll("'", "’");
  const phrases = locale === undefined ? undefined : phrasesOf(locale);
  if (phrases?.periodsOfDay.some((period) => small.endsWith(period))) return [];
  const places =
    phrases?.dayWords.flatMap((word) =>
      small.startsWith(word) ? word.length : small.endsWith(word) ? text.length - word.length : [],
    ) ?? [];
  for (let at = 0; places.length < MOST_WORDS && (at = text.indexOf(" ", at + 1)) > 0;)
    places.push(at);
  return places.flatMap((at) => {
    const [left, right] = [
      text.slice(0, at).replace(/[ ,،]+$/, ""),
      text.slice(at).replace(/^[ ,،]+/, ""),
    ];
    return [
      [left, right],
      [right, left],
    ] as const;
  });
}

function saveText(reading: Reading, text: string): Failure | undefined {
  const { settings } = reading;
  if (CAPITAL_M.test(text) && /^in |ago$|now$|later$/.test(text)) return TWO_MEANINGS;
  const locale = languageOf(settings.locale) === "en" ? undefined : settings.locale;
  const dateIn = (date: string, reader: DateReader): Outcome =>
    (locale && reader.phraseOf(date, locale)) || reader.dateOf(date.toLowerCase());
  const untimed = new DateReader(settings);
  const own = locale ? untimed.phraseOf(text, locale) : undefined;
  if (own) return save(reading, own);
  const sum = sumOf(text, settings);
  if (sum) return save(reading, { value: sum, takesTime: false });

  const [rest, part] = withoutPart(withDigits(text));
  const whole = dateIn(rest, untimed);
  if (whole)
    return part && isWhen(whole) && has(reading.target.fields, Has.Time)
      ? NO_HOUR
      : save(reading, whole);
  for (const [date, clock] of cutsOf(rest, locale)) {
    const time =
      (locale ? MAY_BE_TIME : MAY_BE_ENGLISH_TIME).test(clock) && timeOf(clock, part, settings);
    const isTime = time && "millis" in time;
    const outcome = time && dateIn(date, isTime ? new DateReader(settings, time) : untimed);
    if (outcome) return isTime ? save(reading, outcome, time) : time;
  }
  const english = untimed.phraseOf(text, DEFAULT_LOCALE);
  if (english) return save(reading, english);
  return spanOf(text, settings)
    ? SPAN
    : /\b(?:few|several|couple|some|soon|recently|a while)\b/i.test(text)
      ? VAGUE
      : NOT_RELATIVE;
}

function parseRelative(reading: Reading, text: string, position: number): number {
  try {
    const failure = saveText(reading, tidyAndTrim(text.slice(position)));
    return failure ? reading.fail(failure, position) : text.length;
  } catch (error) {
    if (error instanceof IllegalArgumentError) return reading.fail(TOO_FAR, position);
    throw error;
  }
}

export function relativeLayout(): Layout {
  const phrases = { spanOf, roleOf, standsAlone, shifts };
  return layoutOfWhole(parseRelative, printRelative, {
    name: "relative",
    rules: AUTO_RULES,
    phrases,
  });
}
