// Counts the rows of a column by the formats that read them, in bounded memory.

import { dateOf } from "../../calendar/iso";
import { Reading } from "../../engine/reading/reading";
import { isBlank, LONGEST_TEXT } from "../../engine/scan";
import { AUTO_RULES } from "../../engine/settings/rules";
import type { Settings } from "../../engine/settings/settings";
import { type Guess, Standing } from "../guess";
import { prospectOf } from "../guesser";
import { MOST_GUESSES, type Shape } from "../shape";
import { mayBeSlip, mayFit, outcomeOf } from "../trying";
import { familyOf } from "./families";

/** A row of a column, and its place from 0. */
export interface Row {
  readonly index: number;
  readonly text: string;
}

export const MOST_MISFITS = 100;
const MOST_TALLIES = 512;

/** The first rows of some kind, and how many there are in all. */
export class Rows {
  readonly first: Row[] = [];
  count: number = 0;

  add(index: number, text: string): void {
    // Copied, as a slice would keep all of the text that it was cut from alive.
    if (this.count++ < MOST_MISFITS)
      this.first.push({ index, text: [...text.slice(0, LONGEST_TEXT)].join("") });
  }
}

/** One way in which some rows are read. */
export class Way {
  readonly guess: Guess;
  /** Ways of one tally have the same number just if they give its rows the same values. */
  readonly outcome: number;
  /** The spellings of its pattern that the rows have, such as `d/M/yyyy` and `dd/M/yyyy`. */
  readonly formats: Set<string> = new Set();
  firstDay: number = Infinity;
  lastDay: number = -Infinity;
  isAlwaysFirstOfMonth: boolean = true;

  constructor(guess: Guess, outcome: number) {
    this.guess = guess;
    this.outcome = outcome;
  }

  note(epochDay: number): void {
    if (epochDay < this.firstDay) this.firstDay = epochDay;
    if (epochDay > this.lastDay) this.lastDay = epochDay;
    this.isAlwaysFirstOfMonth &&= dateOf(epochDay).day === 1;
  }
}

/** Rows that are read in the same ways. */
export interface Tally {
  readonly rows: Rows;
  readonly ways: readonly Way[];
  readonly isIso: boolean;
}

/** Enough for the outcome of each guess at a shape to be one digit. */
const BASE = 16;
const PLACES: readonly number[] = Array.from({ length: MOST_GUESSES }, (_, place) => BASE ** place);

function isForColumns({ standing }: Guess): boolean {
  return standing !== Standing.Asked;
}

export class Tallies {
  readonly byKey: Map<string, Tally> = new Map();
  readonly strays: Rows = new Rows();
  blanks: number = 0;
  private index: number = 0;
  private readonly reading: Reading;
  private readonly byShape: WeakMap<Shape, Map<number, Tally>> = new WeakMap();
  /** For the row at hand, the value and the day of each way in which it is read. */
  private readonly outcomes: number[] = [];
  private readonly days: number[] = [];

  constructor(settings: Settings) {
    this.reading = new Reading(settings, AUTO_RULES);
  }

  add(text: string): void {
    const index = this.index++;
    const tally = text.length > LONGEST_TEXT ? undefined : this.tallyOf(text);
    if (tally) {
      tally.rows.add(index, text);
      for (let way = 0; way < tally.ways.length; way++) tally.ways[way].note(this.days[way]);
    } else if (isBlank(text)) {
      this.blanks++;
    } else {
      this.strays.add(index, text);
    }
  }

  private tallyOf(text: string): Tally | undefined {
    const { reading, outcomes, days } = this;
    const prospect = prospectOf(text, reading.settings);
    const { shape } = prospect;
    // A digit for each guess: 0 if it does not fit, and else 1 more than the first way with its value.
    let code = 0;
    let count = 0;
    let isSure = false;
    for (let guess; (guess = prospect.nextFit(reading, text, isForColumns, mayFit)); count++) {
      days[count] = reading.result.epochDay;
      outcomes[count] = outcomeOf(reading);
      code += (outcomes.indexOf(outcomes[count]) + 1) * PLACES[prospect.tried];
      isSure ||= guess.kind === "month" || !mayBeSlip(guess, reading);
    }
    return isSure ? (this.byShape.get(shape)?.get(code) ?? this.newTally(shape, code)) : undefined;
  }

  private newTally(shape: Shape, code: number): Tally | undefined {
    const digits = [...code.toString(BASE).padStart(shape.guesses.length, "0")].reverse();
    const ways = shape.guesses.flatMap((guess, index) =>
      digits[index] === "0" ? [] : new Way(guess, parseInt(digits[index], BASE)),
    );
    const key = JSON.stringify([
      shape.isIso,
      ways.map(({ guess, outcome }) => [
        familyOf(guess.format),
        guess.standing,
        guess.isForeign,
        outcome,
      ]),
    ]);
    if (!this.byKey.has(key)) {
      if (this.byKey.size >= MOST_TALLIES) return undefined;
      this.byKey.set(key, { rows: new Rows(), ways, isIso: shape.isIso });
    }
    const tally = this.byKey.get(key)!;
    ways.forEach(({ guess }, index) => tally.ways[index].formats.add(guess.format));
    this.byShape.set(shape, (this.byShape.get(shape) ?? new Map<number, Tally>()).set(code, tally));
    return tally;
  }
}
