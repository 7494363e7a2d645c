// What is kept of the values that one format gives some rows. Its size does not grow with them.

import { basePatternOf } from "../../../core/engine/layouts/pattern/merge";
import { dateOf, HOUR_MILLIS, MINUTE_MILLIS, startOfYear } from "../../../core/gregorian/iso";
import type { Guess } from "../guess";
import { Rows } from "./rows";

/** What one guess makes of one row. */
export class RowValue {
  epochDay: number = 0;
  /** Orders the values: the instant if the row has a zone, and else the wall clock. */
  millis: number = 0;
  nanos: number = 0;
  trouble: Trouble = Trouble.None;
  isConverted: boolean = false;
}

export const enum Trouble {
  None,
  /** It has the format, but no value, as with a year of another calendar. */
  NoValue,
  /** It has no instant, as with a time that the zone skips. */
  NoInstant,
}

/** The least or the greatest value so far, and the row that has it. */
class Extreme {
  text: string | undefined = undefined;
  private millis: number = 0;
  private nanos: number = 0;

  offer({ millis, nanos }: RowValue, text: string, sign: number): void {
    if (this.text !== undefined && sign * (millis - this.millis || nanos - this.nanos) <= 0) return;
    this.millis = millis;
    this.nanos = nanos;
    this.text = text;
  }
}

const HALF_CENTURY_DAYS = 18_262;
const HALF_CENTURIES = 202;
const [YEAR_0, YEAR_1, YEAR_2, YEAR_9999] = [0, 1, 2, 9999].map(startOfYear);
/** Later than this, ten digits are more likely an id than a Unix time. */
const LAST_COUNTED_DAY = startOfYear(2050);

/** One way in which some rows are read. */
export class Interpretation {
  readonly guess: Guess;
  readonly basePattern: string;
  /** Interpretations of one tally have the same number just if they give its rows the same values. */
  readonly outcome: number;
  /** The spellings of its pattern that the rows have, such as `d/M/yyyy` and `dd/M/yyyy`. */
  readonly formats: Set<string> = new Set();
  readonly least: Extreme = new Extreme();
  readonly greatest: Extreme = new Extreme();
  /** The rows that have a `Trouble`, by its number. */
  readonly troubled: readonly Rows[] = [new Rows(), new Rows(), new Rows()];
  /** How many rows lie in each 50 years from the year 0. The markers 0001 and 9999 are left out. */
  readonly ages: Uint32Array = new Uint32Array(HALF_CENTURIES);
  /** Whether some row is in another calendar. */
  isConverted: boolean = false;
  firstDay: number = Infinity;
  lastDay: number = -Infinity;
  /** Of Unix counts: how many lie after 2049, and whether all are round. */
  late: number = 0;
  isAlwaysOnTheMinute: boolean = true;
  isAlwaysOnTheHour: boolean = true;
  isAlwaysFirstOfMonth: boolean = true;
  /** Whether each month has the number of the next year, as in `2005-06`. */
  isAlwaysSeason: boolean = true;
  /** If the rows have no year, one bit for each day of the month, and for each month, that they have. */
  days: number = 0;
  months: number = 0;

  constructor(guess: Guess, outcome: number) {
    this.guess = guess;
    this.basePattern = basePatternOf(guess.format);
    this.outcome = outcome;
  }

  note(sample: RowValue, index: number, text: string): void {
    const { epochDay, trouble } = sample;
    this.isConverted ||= sample.isConverted;
    if (epochDay < this.firstDay) this.firstDay = epochDay;
    if (epochDay > this.lastDay) this.lastDay = epochDay;
    if (epochDay < YEAR_9999 && epochDay >= YEAR_0 && (epochDay >= YEAR_2 || epochDay < YEAR_1))
      this.ages[((epochDay - YEAR_0) / HALF_CENTURY_DAYS) | 0]++;
    if (this.guess.kind === "count") this.noteCount(sample);
    if (this.isAlwaysFirstOfMonth || this.guess.kind === "yearless") this.noteDate(epochDay);
    if (trouble !== Trouble.None) this.troubled[trouble].add(index, text);
    if (trouble === Trouble.NoValue) return;
    this.least.offer(sample, text, -1);
    this.greatest.offer(sample, text, 1);
  }

  private noteCount({ epochDay, millis }: RowValue): void {
    if (epochDay >= LAST_COUNTED_DAY) this.late++;
    this.isAlwaysOnTheMinute &&= Number.isInteger(millis / MINUTE_MILLIS);
    this.isAlwaysOnTheHour &&= Number.isInteger(millis / HOUR_MILLIS);
  }

  private noteDate(epochDay: number): void {
    const { year, month, day } = dateOf(epochDay);
    this.isAlwaysFirstOfMonth &&= day === 1;
    this.isAlwaysSeason &&= month === (year + 1) % 100;
    this.days |= 1 << day;
    this.months |= 1 << month;
  }
}
