// "auto": reads a text with each format that its shape can be in, and believes it only if all that
// fit agree.

import { FieldId } from "../../../calendar/fields";
import { yearOf } from "../../../calendar/iso";
import { type Failure, fieldOfFailure } from "../../2-scan/failure";
import { Reading } from "../../2-scan/reading";
import { LONGEST_TEXT } from "../../2-scan/scan";
import { untidyPosition } from "../../2-scan/tidy";
import { Sequence } from "../../elements/sequence";
import { type FieldReader, readAnyFields, readFields } from "../../fast/read-fields";
import { AUTO_RULES } from "../../settings/rules";
import type { Settings } from "../../settings/settings";
import { Layout } from "../layout";
import { Target } from "../target";
import { type Guess, Standing } from "./guess";
import { guesserIn } from "./guesser";

const AMBIGUOUS_ORDER: Failure = { code: "ambiguous-order" };
const NO_FORMAT: Failure = { code: "unknown-format" };

/** Whether `dateOrder` leaves the guess standing. A date with no year has the month first under YMD. */
export function suitsOrder(
  { order, kind, standing }: Guess,
  { dateOrder, defaultYear }: Settings,
): boolean {
  // With a default year, Jan-23 is a day.
  if (kind === "month" && standing !== Standing.Sure && defaultYear !== undefined) return false;
  if (order === undefined || dateOrder === undefined) return true;
  return order === (kind === "yearless" && dateOrder === "YMD" ? "MDY" : dateOrder);
}

/** What a text in this format lacks for the type that is wanted. */
function lackOf({ kind, hasTime }: Guess, { target, settings }: Reading): string | undefined {
  if (target === Target.LocalTime) return hasTime ? undefined : "time of day";
  return kind === "none"
    ? "date"
    : kind === "yearless" && settings.defaultYear === undefined
      ? "year"
      : undefined;
}

function isBelieved({ standing }: Guess, { settings, target }: Reading): boolean {
  if (standing === Standing.Ordered) return settings.dateOrder !== undefined;
  return (
    standing <= Standing.YearLike || (standing === Standing.Asked && target === Target.LocalTime)
  );
}

/** Whether the text was read with the guess, and passes its guards. */
export function fits(
  guess: Guess,
  reading: Reading,
  text: string,
  readWith: FieldReader = readFields,
): boolean {
  reading.restart();
  if (!readWith(reading, guess.layout, text)) return false;
  for (const guard of guess.guards) if (!guard(reading)) return reading.refuse(NO_FORMAT, 0);
  return true;
}

/** Whether the year that was just read may be a day with a slip beside it, as in 31/04/24. */
export function mayBeSlip({ standing, order }: Guess, { result, settings }: Reading): boolean {
  if (standing !== Standing.YearLike || (order !== undefined && settings.dateOrder !== undefined))
    return false;
  const digits = yearOf(result.epochDay) % 100;
  return digits >= 1 && digits <= 31;
}

/** A number that two readings of a text share just if they agree on what is wanted. */
export function outcomeOf({ result, bucket, target }: Reading): number {
  if (target === Target.LocalDate) return result.epochDay;
  return target === Target.LocalTime
    ? result.millisOfDay
    : result.wallMillis() - (bucket.offset ?? 0);
}

/** The guesses that a text alone may be read with. */
export function guessesFor(reading: Reading, text: string): Guess[] {
  const { settings } = reading;
  const { guesses } = guesserIn(settings.locale).shapeOfText(text, settings);
  return guesses.filter((guess) => isBelieved(guess, reading) && suitsOrder(guess, settings));
}

/** Reads as far as the day and the time of day, and returns the guess that it did so with. */
export function readGuessing(reading: Reading, text: string): Guess | null {
  const { settings } = reading;
  if (text.length > LONGEST_TEXT) return null;
  const guesser = guesserIn(settings.locale);
  const { guesses } = guesser.shapeOfText(text, settings);
  const { viable } = guesser;
  let chosen: Guess | null = null;
  let tried: Guess | null = null;
  let value = 0;
  let isSure = false;
  let hasFitted = false;
  for (let index = 0; index < guesses.length; index++) {
    const guess = guesses[index];
    hasFitted &&= guess.isFallback;
    if (hasFitted || !(viable & (1 << index)) || !isBelieved(guess, reading)) continue;
    if (!suitsOrder(guess, settings) || lackOf(guess, reading) !== undefined) continue;
    // Zones come only afterwards: a time that one date's clocks skip must not make it the other.
    if (!(hasFitted = fits((tried = guess), reading, text))) continue;
    if (chosen !== null && outcomeOf(reading) !== value) {
      reading.refuse(AMBIGUOUS_ORDER, 0);
      return null;
    }
    chosen = guess;
    value = outcomeOf(reading);
    isSure ||= !mayBeSlip(guess, reading);
  }
  return isSure && (tried === chosen || fits(chosen!, reading, text)) ? chosen : null;
}

/** Notes why `readGuessing` has failed, which that does not always do itself. */
export function noteWhyNot(reading: Reading, text: string): false {
  if (text.length > LONGEST_TEXT) return reading.refuse({ code: "text-too-long" }, LONGEST_TEXT);
  if (reading.fault.failure === AMBIGUOUS_ORDER) return false;
  const guesses = guessesFor(reading, text);
  const { stop, tokenizer } = guesserIn(reading.settings.locale);
  reading.restart();
  if (stop >= 0)
    return reading.refuse(
      { code: "unknown-format", isAtWord: true },
      tokenizer.isTidied ? untidyPosition(text, stop) : stop,
    );

  const lacking = guesses.find(
    (guess) => lackOf(guess, reading) !== undefined && mayFit(guess, reading, text),
  );
  if (lacking) return reading.refuse({ code: "missing-field", what: lackOf(lacking, reading)! }, 0);
  // Of 31/02/2024, the day is at fault and not the month.
  const failing = guesses.filter((guess) => !fits(guess, reading, text, readAnyFields));
  const isMonthAtFault = (guess: Guess): boolean => {
    fits(guess, reading, text, readAnyFields);
    return fieldOfFailure(reading.fault.failure!) === FieldId.MonthOfYear;
  };
  const nearest = failing.find((guess) => !isMonthAtFault(guess)) ?? failing.at(0);
  return nearest
    ? (fits(nearest, reading, text, readAnyFields) as false)
    : reading.refuse(NO_FORMAT, 0);
}

/** Like `fits`, but a weekday cannot disagree with a year that nobody gave. */
export function mayFit(guess: Guess, reading: Reading, text: string): boolean {
  if (fits(guess, reading, text)) return true;
  const { failure } = reading.fault;
  const isYearOpen = guess.kind === "yearless" && reading.settings.defaultYear === undefined;
  return (
    isYearOpen && failure?.code === "conflict" && fieldOfFailure(failure) === FieldId.DayOfWeek
  );
}

/** For a builder, whose element has to save fields and leave them unresolved. */
function parseRest(reading: Reading, text: string, position: number): number {
  const rest = text.slice(position);
  const own = new Reading(reading.settings, AUTO_RULES, reading.target);
  const guess = readGuessing(own, rest);
  if (!guess || !fits(guess, own, rest, readAnyFields)) return reading.fail(NO_FORMAT, position);
  reading.bucket.takeOver(own.bucket, position);
  return text.length;
}

export function autoLayout(): Layout {
  const sequence = new Sequence([
    { width: 40, isZone: true, isCompound: true, parse: parseRest, print: () => "" },
  ]);
  return new Layout(null, sequence, { name: "auto", rules: AUTO_RULES });
}
