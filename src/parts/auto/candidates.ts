// Tries a text with the guesses at its shape. "auto" and the tally of a column both do so.

import { type FieldReader, readFields } from "../../core/engine/layouts/read-fields";
import { type Failure, fieldOfFailure } from "../../core/engine/reading/failure";
import type { Reading } from "../../core/engine/reading/reading";
import { writtenYearOf } from "../../core/engine/resolve/year";
import { givesYear, type Settings } from "../../core/engine/settings/settings";
import { has, Has } from "../../core/gregorian/field-set";
import { FieldId } from "../../core/gregorian/fields";
import { dateOf } from "../../core/gregorian/iso";
import { Confidence, type Guess } from "./guess";
import type { Shape } from "./shape";

export const NO_FORMAT: Failure = { code: "unknown-format" };

/** Whether `dateOrder` leaves the guess standing. A date with no year has the month first under YMD. */
export function suitsOrder({ order, kind, confidence }: Guess, { dateOrder }: Settings): boolean {
  if (confidence === Confidence.NeedsDateOrder && dateOrder === undefined) return false;
  if (order === undefined || dateOrder === undefined) return true;
  return order === (kind === "yearless" && dateOrder === "YMD" ? "MDY" : dateOrder);
}

/** Whether the text was read with the guess, and none of its vetoes holds. */
export function fits(
  guess: Guess,
  reading: Reading,
  text: string,
  readWith: FieldReader = readFields,
): boolean {
  reading.restart();
  if (!readWith(reading, guess.layout, text)) return false;
  for (let index = 0; index < guess.vetoes.length; index++) {
    const why = guess.vetoes[index](reading);
    if (why) return reading.refuse(why === true ? NO_FORMAT : why, 0);
  }
  return true;
}

/** With a default year, `Jan-23` is a day. */
export function yieldsToDefaultYear({ kind, confidence }: Guess, settings: Settings): boolean {
  return kind === "month" && confidence !== Confidence.Sure && givesYear(settings);
}

/** Whether the year that was just read may be a day with a typo beside it, as in 31/04/24. */
export function mayBeTypo({ confidence, order }: Guess, reading: Reading): boolean {
  const { settings } = reading;
  const isYearLike =
    confidence === Confidence.NeedsClearYear || confidence === Confidence.NeedsYearFirstRows;
  if (!isYearLike || (order !== undefined && settings.dateOrder !== undefined)) return false;
  const digits = writtenYearOf(reading) % 100;
  return digits >= 1 && digits <= 31;
}

/** A number that two readings of a text share just if they agree on what is wanted. */
export function outcomeOf({ result, bucket, target }: Reading): number {
  if (!has(target.fields, Has.Date)) return result.millisOfDay;
  if (has(target.fields, Has.Time)) return result.wallMillis() - (bucket.offset ?? 0);
  if (has(target.fields, Has.DayOfYear)) return result.epochDay;
  const { year, month, day } = dateOf(result.epochDay);
  return has(target.fields, Has.Year) ? year * 12 + month : month * 32 + day;
}

/** Like `fits`, but a weekday cannot disagree with a year that nobody gave. */
export function mayFit(guess: Guess, reading: Reading, text: string): boolean {
  if (fits(guess, reading, text)) return true;
  const { failure } = reading.fault;
  const isYearOpen = guess.kind === "yearless" && !givesYear(reading.settings);
  return (
    isYearOpen && failure?.code === "conflict" && fieldOfFailure(failure) === FieldId.DayOfWeek
  );
}

/** Reads the text with a guess, as `fits` does. */
export type Fitter = (guess: Guess, reading: Reading, text: string) => boolean;

/** Whether a guess is to be tried. It may depend on the settings and the target, but not on the text. */
type Filter = (guess: Guess, reading: Reading) => boolean;

/** One bit for each guess at the shape that is wanted. The next text is mostly asked the same. */
function wantedAt(shape: Shape, reading: Reading, filter: Filter): number {
  const { settings, target } = reading;
  const { wanted } = shape;
  if (wanted?.settings === settings && wanted.target === target && wanted.filter === filter)
    return wanted.bits;
  const bits = shape.guesses.reduce(
    (sum, guess, index) =>
      filter(guess, reading) && suitsOrder(guess, settings) ? sum | (1 << index) : sum,
    0,
  );
  shape.wanted = { settings, target, filter, bits };
  return bits;
}

/** The guesses at one text, and how far they have been tried. */
export class Candidates {
  readonly shape: Shape;
  /** One bit for each guess that the month's number in the text does not rule out. */
  readonly viable: number;
  /** Where the text, once it is tidied, has something with no place in a date, or -1. */
  readonly stop: number;
  /** The index of the guess that the reading was last used for. */
  tried: number = -1;
  /** One bit for each guess that is viable and wanted. */
  private open: number = 0;

  constructor(shape: Shape, viable: number, stop: number) {
    this.shape = shape;
    this.viable = viable;
    this.stop = stop;
  }

  /** Reads the text with the next guess that is wanted and fits, or returns `null`. */
  nextFit(reading: Reading, text: string, isWanted: Filter, fitter: Fitter): Guess | null {
    const { guesses } = this.shape;
    let index = this.tried + 1;
    if (index === 0) this.open = this.viable & wantedAt(this.shape, reading, isWanted);
    // The guess before has fitted, so its second choices are not needed.
    else while (this.open >> index !== 0 && guesses[index].isFallback) index++;
    for (; this.open >> index !== 0; index++) {
      if (!(this.open & (1 << index))) continue;
      this.tried = index;
      if (fitter(guesses[index], reading, text)) return guesses[index];
    }
    return null;
  }
}
