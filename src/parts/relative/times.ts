// The time of day beside a date.
//
// time := ["at"] clock [part] | part [["at"] clock]
// part := ["in the"] ("morning" | "afternoon" | "evening" | "night")

import type { Failure } from "../../core/engine/reading/failure";
import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { has, Has } from "../../core/gregorian/field-set";
import { DAY_MILLIS, HOUR_MILLIS } from "../../core/gregorian/iso";
import { hasZone } from "../../core/values/any-value";
import { readGuessing } from "../auto/auto";
import { refusal } from "./now";
import { anyIn, DAYS, PARTS_OF_DAY, UNITS, WEEKDAYS } from "./words";

const PART = new RegExp(
  `(?:^|,? )(?:(this|last) |in the |at )?(?:(?:early|late)[- ])?(${anyIn(PARTS_OF_DAY)}|tonight)(?=$|[ ,])(?: of(?= ))?`,
  "i",
);
const BARE_HOUR =
  /^(?:([Aa]t|AT|@|around|about) )?(\d\d?)( ?[Oo]['’]?[Cc]lock)?(?= [A-Z]{2,5}$|$)(?! [AP]M)/;

const WORD_OF_DATES = new RegExp(
  `\\b(?:${[UNITS, DAYS, WEEKDAYS].map(anyIn).join("|")})(?<!min|sec|mins)\\b`,
  "i",
);

const OPEN_HALF = refusal("the hour may be AM or PM: write which, as in 5pm or 17:00");
const OUTSIDE_PART = refusal("the hour is not in that part of the day");
const AFTER_MIDNIGHT = refusal("a night has two dates, so name the day on which that hour is");

/** A text without its part of the day, and that part. `tonight` leaves `today`, and `last night` leaves `yesterday`. */
export function withoutPart(text: string): [rest: string, part?: string] {
  const match = PART.exec(text);
  if (!match) return [text];
  const [step, word] = [match[1]?.toLowerCase(), match[2].toLowerCase()];
  const day = word === "tonight" || step === "this" ? " today" : step ? " yesterday" : "";
  return [
    (text.slice(0, match.index) + day + text.slice(match.index + match[0].length)).replace(
      /^[ ,]+/,
      "",
    ),
    word.replace("to", ""),
  ];
}

export interface Time {
  /** From the start of the day. At 24:00 it is a whole day. */
  readonly millis: number;
  readonly nanos: number;
  /** If it has a zone, the reading that holds that and no fields. */
  readonly zoned: Reading | undefined;
}

/** There is none if the text is no time. */
export function timeOf(
  given: string,
  part: string | undefined,
  settings: Settings,
): Time | Failure | undefined {
  if (WORD_OF_DATES.test(given)) return undefined;
  const bare = BARE_HOUR.exec(given);
  // In `tomorrow 5`, nothing says that the number is an hour.
  if (bare && !bare[1] && !bare[3] && !part) return undefined;
  const text = bare
    ? `${bare[2]}:00${given.slice(bare[0].length)}`
    : given.replace(/^(?:around|about) /i, "");
  // With these options it would be given a date of its own.
  const reading = new Reading(
    { ...settings, reference: undefined, prefer: undefined },
    AUTO_RULES,
    Target.LocalTime,
  );
  const guess = readGuessing(reading, text);
  if (guess?.kind !== "none") return undefined;
  const { bucket, result } = reading;
  [reading.settings, bucket.size] = [settings, 0];
  const millisOfDay = result.wallMillis();
  const time = {
    millis: millisOfDay,
    nanos: bucket.nanos,
    zoned: hasZone(reading) ? reading : undefined,
  };
  const isOpen =
    !has(guess.fields, Has.Halfday) &&
    millisOfDay >= HOUR_MILLIS &&
    millisOfDay < 13 * HOUR_MILLIS &&
    !/noon|midday/i.test(text);
  if (!part) return bare && isOpen ? OPEN_HALF : time;

  const [from, to] = PARTS_OF_DAY.get(part)!.map((hour) => hour * HOUR_MILLIS);
  const early = millisOfDay % (DAY_MILLIS / 2);
  const choices = isOpen ? [early, early + DAY_MILLIS / 2] : [millisOfDay];
  const chosen =
    part === "night" && choices[0] === 0
      ? DAY_MILLIS
      : choices.find((millis) => millis >= from && millis < to);
  if (chosen === undefined)
    return part === "night" && choices[0] < 6 * HOUR_MILLIS ? AFTER_MIDNIGHT : OUTSIDE_PART;
  return { ...time, millis: chosen };
}
