// "auto": reads a text with each format that its shape can be in, and believes it only if all that
// fit agree.

import { isoDate, isoTime } from "../../core/engine/layouts/iso/print";
import type { Fit } from "../../core/engine/layouts/layout";
import { readAnyFields } from "../../core/engine/layouts/read-fields";
import { type Failure, fieldOfFailure } from "../../core/engine/reading/failure";
import { Reading } from "../../core/engine/reading/reading";
import { type Target, wantsMonth } from "../../core/engine/reading/target";
import { untidyPosition } from "../../core/engine/reading/tidy";
import { lackFor } from "../../core/engine/resolve/target";
import { LONGEST_TEXT } from "../../core/engine/scan";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import { givesDate, givesYear, type Settings } from "../../core/engine/settings/settings";
import { has, Has } from "../../core/gregorian/field-set";
import { FieldId } from "../../core/gregorian/fields";
import {
  type Candidates,
  fits,
  mayBeTypo,
  mayFit,
  NO_FORMAT,
  outcomeOf,
  suitsOrder,
  yieldsToDefaultYear,
} from "./candidates";
import { Confidence, type Guess } from "./guess";
import { candidatesOf } from "./guesser";

const AMBIGUOUS_ORDER: Failure = { code: "ambiguous-order" };

/** What a text in this format lacks for the type that is wanted. */
function lackOf(guess: Guess, { target, settings }: Reading): string | undefined {
  if (!has(target.fields, Has.Date)) return has(guess.fields, Has.Time) ? undefined : "time of day";
  if (!has(guess.fields, Has.Date)) return givesDate(settings) ? undefined : "date";
  const lacksYear =
    has(target.fields, Has.Year) && !has(guess.fields, Has.AnyYear) && !givesYear(settings);
  return lacksYear ? "year" : lackFor(target, guess.fields, settings);
}

function isBelieved(guess: Guess, { settings, target }: Reading): boolean {
  const { confidence } = guess;
  // Where a month is wanted, `12/27` and `Dec-27` may be one, even if an option could give them a year.
  if (guess.kind === "month" && wantsMonth(target)) return true;
  if (confidence === Confidence.NeedsDateOrderOrColumn) return settings.dateOrder !== undefined;
  if (confidence === Confidence.NeedsTimeTarget) return !has(target.fields, Has.Date);
  return confidence <= Confidence.NeedsDateOrder && !yieldsToDefaultYear(guess, settings);
}

function isOnlyAlternative({ confidence }: Guess): boolean {
  return confidence === Confidence.OnlyAsAlternative || confidence === Confidence.NeedsColumn;
}

function isComplete(guess: Guess, reading: Reading): boolean {
  return isBelieved(guess, reading) && lackOf(guess, reading) === undefined;
}

/** The guesses that a text alone may be read with. */
function guessesAt({ shape }: Candidates, reading: Reading): Guess[] {
  return shape.guesses.filter(
    (guess) => isBelieved(guess, reading) && suitsOrder(guess, reading.settings),
  );
}

/** Reads as far as the day and the time of day, and returns the guess that it did so with. */
export function readGuessing(reading: Reading, text: string): Guess | null {
  if (text.length > LONGEST_TEXT) return null;
  const candidates = candidatesOf(text, reading.settings);
  let chosen: Guess | null = null;
  let value = 0;
  let isSure = false;
  // Zones come only afterwards: a time that one date's clocks skip must not make it the other.
  for (let guess; (guess = candidates.nextFit(reading, text, isComplete, fits)); chosen = guess) {
    if (chosen !== null && outcomeOf(reading) !== value) {
      reading.refuse(AMBIGUOUS_ORDER, 0);
      return null;
    }
    value = outcomeOf(reading);
    isSure ||= !isOnlyAlternative(guess) && !mayBeTypo(guess, reading);
  }
  if (!isSure) return null;
  return candidates.shape.guesses[candidates.tried] === chosen || fits(chosen!, reading, text)
    ? chosen
    : null;
}

/** One format for each value that the text can have. */
export function fitsOf(text: string, settings: Settings, target: Target): Fit[] {
  const reading = new Reading(settings, AUTO_RULES, target);
  const candidates = candidatesOf(text, settings);
  const found = new Map<number, Fit>();
  for (let guess; (guess = candidates.nextFit(reading, text, isBelieved, mayFit));) {
    if (found.has(outcomeOf(reading))) continue;
    const { result } = reading;
    const halves = [
      has(result.fields, Has.Date) && isoDate(result.epochDay),
      has(result.fields, Has.Time) && isoTime(result.millisOfDay, 0).slice(0, 8),
    ];
    found.set(outcomeOf(reading), {
      format: guess.format,
      order: guess.order,
      value: halves.filter(Boolean).join("T"),
    });
  }
  return [...found.values()];
}

/** Notes why `readGuessing` has failed, which that does not always do itself. */
export function noteWhyNot(reading: Reading, text: string): false {
  const { settings, target, fault } = reading;
  if (text.length > LONGEST_TEXT) return reading.refuse({ code: "text-too-long" }, LONGEST_TEXT);
  if (fault.failure === AMBIGUOUS_ORDER) {
    const values = fitsOf(text, settings, target).map(({ value }) => value);
    return reading.refuse({ code: "ambiguous-order", values }, 0);
  }
  const candidates = candidatesOf(text, settings);
  reading.restart();
  if (candidates.stop >= 0)
    return reading.refuse(
      { code: "unknown-format", isAtWord: true },
      untidyPosition(text, candidates.stop),
    );

  const guesses = guessesAt(candidates, reading).filter((guess) => !isOnlyAlternative(guess));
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
  if (nearest) return fits(nearest, reading, text, readAnyFields) as false;
  const isOfOtherOrder = candidates.shape.guesses.some(
    (guess) =>
      guess.order &&
      isComplete(guess, reading) &&
      !suitsOrder(guess, settings) &&
      fits(guess, reading, text),
  );
  const clash = `its numbers are not in the order ${settings.dateOrder}, which dateOrder asks for`;
  return reading.refuse(
    settings.dateOrder && isOfOtherOrder ? { code: "unknown-format", clash } : NO_FORMAT,
    0,
  );
}
