// A layout is a place and a format. Each line is read by the ordinary parser at that place.

import { Reading } from "../../../core/engine/reading/reading";
import { AUTO_RULES } from "../../../core/engine/settings/rules";
import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { codeAt, isAsciiLetter, isDigit, matchAt } from "../../../core/util/characters";
import type { Guess } from "../../auto/guess";
import { spanAmongColours, withoutColours } from "./colours";
import { firstIn, type Place } from "./places";
import {
  JOINT,
  LONGEST_STAMP,
  PLAIN_SPELLING,
  plainOf,
  type Spelling,
  writtenLength,
} from "./spelling";

export interface Stamp {
  readonly index: number;
  readonly text: string;
  /** The text as the guesser reads it: see `Spelling`. */
  readonly plain: string;
}

/** A time next to a date, also behind a joint or words in letters that we cannot read. */
export const CLOCK_NEXT = new RegExp(`(?:${JOINT.source}|[^\\w\\n]{1,16}|T)\\d\\d?:\\d\\d?`, "iy");

/** Before September 2001, a Unix time had nine digits. */
const SHORTEST_COUNT = 9;

export class LogLayout {
  readonly place: Place;
  private readonly guess: Guess;
  private readonly spelling: Spelling;
  private readonly isPlain: boolean;
  /** The signs between its stamps and a number that is no part of them, as the colon in `audit(1364481363.243:24287)`. */
  private readonly signsBeforeNumbers: string;
  private readonly reading: Reading;

  /** Of an open format, any guess will do, since this tells only where a stamp ends. */
  constructor(
    place: Place,
    guess: Guess,
    spelling: Spelling,
    signsBeforeNumbers: string,
    settings: Settings,
  ) {
    this.place = place;
    this.guess = guess;
    this.spelling = spelling;
    this.isPlain = JSON.stringify(spelling) === JSON.stringify(PLAIN_SPELLING);
    this.signsBeforeNumbers = signsBeforeNumbers;
    this.reading = new Reading(settings, AUTO_RULES);
  }

  stampIn(line: string): Stamp | undefined {
    return firstIn(this.place, line, this.stampAt);
  }

  private readonly stampAt = (line: string, index: number): Stamp | undefined => {
    const { reading, guess, spelling, isPlain } = this;
    const written = isPlain ? line : line.slice(index, index + LONGEST_STAMP);
    const [source, start] = isPlain ? [line, index] : [plainOf(written, spelling), 0];
    reading.restart();
    const end = guess.layout.fastParser!.parse(reading, source, start);
    if (
      end <= start ||
      (guess.kind === "count" && end - start < SHORTEST_COUNT) ||
      !this.mayEndAt(source, end)
    )
      return undefined;
    const plain = source.slice(start, end);
    return {
      index,
      text: isPlain ? plain : written.slice(0, writtenLength(written, plain, spelling)),
      plain,
    };
  };

  private mayEndAt(text: string, end: number): boolean {
    const next = codeAt(text, end);
    if (isDigit(next) || isAsciiLetter(next)) return false;
    if (!has(this.guess.fields, Has.Time) && matchAt(CLOCK_NEXT, text, end)) return false;
    const goesOn = isDigit(codeAt(text, end + 1)) && ".,:+-".includes(text[end]);
    return !goesOn || this.signsBeforeNumbers.includes(text[end]);
  }
}

/** The stamp of the first layout that fits, or a longer one in the same place. */
export function stampOf(layouts: readonly LogLayout[], line: string): Stamp | undefined {
  const plain = withoutColours(line);
  let best: Stamp | undefined;
  let place: Place | undefined;
  for (const layout of layouts) {
    // A layout in another place is for the lines that the earlier ones do not fit.
    const stamp = !place || place === layout.place ? layout.stampIn(plain) : undefined;
    if (stamp && (!best || (stamp.index === best.index && stamp.text.length > best.text.length)))
      [best, place] = [stamp, layout.place];
  }
  if (!best || plain === line) return best;
  const [index, end] = spanAmongColours(line, [best.index, best.index + best.text.length]);
  return { ...best, index, text: line.slice(index, end) };
}
