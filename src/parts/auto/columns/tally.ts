// Counts the rows of a column by the formats that read them, in bounded memory.

import { basePatternOf } from "../../../core/engine/layouts/pattern/merge";
import { Reading } from "../../../core/engine/reading/reading";
import { tidyAndTrim } from "../../../core/engine/reading/tidy";
import { checkCalendar, hasPlainYear } from "../../../core/engine/resolve/calendar";
import { checkLocal, checkYear, resolveInstant } from "../../../core/engine/resolve/instant";
import { isBlank, LONGEST_TEXT } from "../../../core/engine/scan";
import { AUTO_RULES } from "../../../core/engine/settings/rules";
import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { type Candidates, mayBeTypo, mayFit, outcomeOf, yieldsToDefaultYear } from "../candidates";
import { Confidence, type Guess } from "../guess";
import { candidatesOf } from "../guesser";
import { isIsoShape, MOST_GUESSES, type Shape } from "../shape";
import { Interpretation, RowValue, Trouble } from "./interpretation";
import { Rows } from "./rows";

const MOST_TALLIES = 512;

/** Rows that are read in the same ways. */
export interface Tally {
  readonly rows: Rows;
  readonly interpretations: readonly Interpretation[];
  readonly isIso: boolean;
  /** If not, its rows may be typos such as 31/04/24, and count only where other rows have their format. */
  readonly isSure: boolean;
  /** Whether its rows are bare numbers. */
  readonly isNumber: boolean;
  /** Whether their times end in one digit, as `01:12:2` does. */
  readonly endsShort: boolean;
}

/** What the guesses at a row's shape have made of it. */
interface Fits {
  /** The index of each guess that fits. */
  readonly guesses: readonly number[];
  /** For each of those, the first among them that gives the same value. */
  readonly sameAs: readonly number[];
  readonly isSure: boolean;
}

/** A tally that rows of some shape have gone to. */
interface Known {
  readonly fits: Fits;
  readonly tally: Tally;
}

const NUMBER = /^[-+]?\d[\d,]*(?:\.\d+)?$/;
/** What exports write for a value that is missing. */
export const MISSING =
  /^[(<#]?(?:null|nil|none|n\.?\/?[ad]\.?|nan|nat|\\n|undefined|unknown|missing|blank|empty|tb[ad]|[-–—?.]+|0+([-/.])0+\1[0: ]+)[)>]?$/i;
/** What stands for a missing number. */
const NO_NUMBER = /^(?:0+|-1|9+)(?:\.0+)?$/;

export function endsShort({ clock }: Guess): boolean {
  return clock?.endsShort ?? false;
}

export function isForColumns({ confidence }: Guess): boolean {
  return confidence !== Confidence.NeedsTimeTarget;
}

/** Like `mayFit`. With a default year `Jan-23` is a day, but `Sep-63` is still a month. */
export function fitsInColumn(guess: Guess, reading: Reading, text: string): boolean {
  if (!mayFit(guess, reading, text)) return false;
  if (!yieldsToDefaultYear(guess, reading.settings)) return true;
  return guess.confidence === Confidence.NeedsClearYear && !mayBeTypo(guess, reading);
}

export class Tallies {
  readonly settings: Settings;
  readonly byKey: Map<string, Tally> = new Map();
  /** The rows that no guess reads. */
  readonly strays: Rows = new Rows();
  blanks: number = 0;
  /** Of the strays: how many say that a value is missing, and how many are bare numbers. */
  missing: number = 0;
  numbers: number = 0;
  /** For each base pattern, how many strays have its shape but values that it does not take, as `2013-14` has. */
  readonly lookalikes: Map<string, number> = new Map();
  private index: number = 0;
  private readonly reading: Reading;
  /** Mostly a shape has no more than three. */
  private readonly byShape: WeakMap<Shape, Known[]> = new WeakMap();
  private lastShape: Shape | undefined = undefined;
  private lastKnown: Known[] = [];
  private readonly basePatternsOf: WeakMap<Shape, Set<string>> = new WeakMap();
  /** For the row at hand, each guess that fits, what it makes of the row, and its `sameAs`. They are kept to spare allocation. */
  private readonly fitting: number[] = [];
  private readonly outcomes: number[] = [];
  private readonly sameAs: number[] = [];
  private readonly samples: readonly RowValue[] = Array.from(
    { length: MOST_GUESSES },
    () => new RowValue(),
  );

  constructor(settings: Settings) {
    this.settings = settings;
    this.reading = new Reading(settings, AUTO_RULES);
  }

  /** `index` is the row's place, by default after the last. Returns one of the row's values, good until the next row. */
  add(text: string, index: number = this.index): RowValue | undefined {
    this.index = index + 1;
    const candidates = text.length > LONGEST_TEXT ? undefined : candidatesOf(text, this.settings);
    const tally = candidates && this.tallyOf(candidates, text);
    if (tally) {
      tally.rows.add(index, text);
      for (let interpretation = 0; interpretation < tally.interpretations.length; interpretation++)
        tally.interpretations[interpretation].note(this.samples[interpretation], index, text);
    } else if (isBlank(text)) {
      this.blanks++;
    } else {
      this.strays.add(index, text);
      if (candidates) this.noteStray(text.trim(), candidates.shape);
    }
    return tally && this.samples[tally.interpretations.length - 1];
  }

  private noteStray(text: string, shape: Shape): void {
    if (MISSING.test(text)) {
      this.missing++;
    } else if (NUMBER.test(text) && !NO_NUMBER.test(text)) {
      this.numbers++;
    }
    if (shape.guesses.length === 0 || MISSING.test(text) || NO_NUMBER.test(text)) return;
    const { basePatternsOf, lookalikes } = this;
    if (!basePatternsOf.has(shape))
      basePatternsOf.set(shape, new Set(shape.guesses.map(({ format }) => basePatternOf(format))));
    for (const basePattern of basePatternsOf.get(shape)!) {
      if (lookalikes.size < MOST_TALLIES || lookalikes.has(basePattern))
        lookalikes.set(basePattern, (lookalikes.get(basePattern) ?? 0) + 1);
    }
  }

  private tallyOf(candidates: Candidates, text: string): Tally | undefined {
    const { reading, fitting, outcomes, sameAs } = this;
    let count = 0;
    let isSure = false;
    for (
      let guess;
      (guess = candidates.nextFit(reading, text, isForColumns, fitsInColumn));
      count++
    ) {
      outcomes[count] = outcomeOf(reading);
      fitting[count] = candidates.tried;
      sameAs[count] = count === 0 ? 0 : outcomes.indexOf(outcomes[count]);
      isSure ||= guess.kind === "month" || !mayBeTypo(guess, reading);
      this.sample(guess, this.samples[count]);
    }
    if (count === 0) return undefined;
    const known = this.knownOf(candidates.shape);
    for (let index = 0; index < known.length; index++)
      if (known[index].fits.isSure === isSure && this.fitsAs(known[index].fits, count))
        return known[index].tally;
    const fits = { guesses: fitting.slice(0, count), sameAs: sameAs.slice(0, count), isSure };
    const tally = this.newTally(candidates.shape, fits, text);
    if (tally) known.push({ fits, tally });
    return tally;
  }

  /** Whether the `count` guesses that fit the row at hand are those of an earlier row, and agree as they did. */
  private fitsAs({ guesses, sameAs }: Fits, count: number): boolean {
    if (guesses.length !== count) return false;
    for (let index = 0; index < count; index++)
      if (guesses[index] !== this.fitting[index] || sameAs[index] !== this.sameAs[index])
        return false;
    return true;
  }

  private knownOf(shape: Shape): Known[] {
    // Most rows have the shape of the one before.
    if (shape !== this.lastShape) {
      this.lastShape = shape;
      this.lastKnown = this.byShape.get(shape) ?? this.byShape.set(shape, []).get(shape)!;
    }
    return this.lastKnown;
  }

  private sample(guess: Guess, sample: RowValue): void {
    const { kind } = guess;
    const hasZone = has(guess.fields, Has.Zone);
    const { reading } = this;
    const { result } = reading;
    const hasValue =
      kind === "none"
        ? checkLocal(reading)
        : hasPlainYear(reading) || (checkCalendar(reading) && checkYear(reading));
    const hasInstant = kind === "none" || (hasValue && resolveInstant(reading));
    sample.trouble =
      !hasValue || (hasZone && !hasInstant)
        ? Trouble.NoValue
        : hasInstant
          ? Trouble.None
          : Trouble.NoInstant;
    sample.epochDay = result.epochDay;
    sample.isConverted = result.isConverted;
    sample.millis = hasZone && kind !== "none" ? result.epochMillis : result.wallMillis();
    sample.nanos = reading.bucket.nanos;
  }

  private newTally(
    shape: Shape,
    { guesses, sameAs, isSure }: Fits,
    text: string,
  ): Tally | undefined {
    const interpretations = guesses.map(
      (index, place) => new Interpretation(shape.guesses[index], sameAs[place]),
    );
    const about = {
      isIso: isIsoShape(shape),
      isSure,
      isNumber: NUMBER.test(tidyAndTrim(text)),
      endsShort: interpretations.every(({ guess }) => endsShort(guess)),
    };
    const key = JSON.stringify([
      about,
      interpretations.map(({ guess, basePattern, outcome }) => [
        basePattern,
        guess.confidence,
        guess.isForeign,
        outcome,
      ]),
    ]);
    if (!this.byKey.has(key)) {
      if (this.byKey.size >= MOST_TALLIES) return undefined;
      this.byKey.set(key, { rows: new Rows(), interpretations, ...about });
    }
    const tally = this.byKey.get(key)!;
    interpretations.forEach(({ guess }, index) =>
      tally.interpretations[index].formats.add(guess.format),
    );
    return tally;
  }
}
