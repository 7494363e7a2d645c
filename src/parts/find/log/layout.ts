// A layout is a place and a format. Each line is read by the ordinary parser at that place.

import type { Layout } from "../../../core/engine/layouts/layout";
import type { Reading } from "../../../core/engine/reading/reading";
import { codeAt, isAsciiLetter } from "../../../core/util/characters";
import { hasZone } from "../../../core/values/any-value";
import type { Guess } from "../../auto/guess";
import { firstIn, isAmidQuote, isKeyed, type Place, signBefore } from "./places";
import { LONGEST_STAMP, PLAIN_SPELLING, plainOf, type Spelling, writtenLength } from "./spelling";

export interface Stamp {
  readonly index: number;
  readonly text: string;
  /** The text as the format reads it: see `Spelling`. */
  readonly plain: string;
  readonly hasZone: boolean;
  readonly layout: LogLayout;
}

/** Before September 2001, a Unix time had nine digits. */
export const SHORTEST_COUNT = 9;

export const OFFSET_APART = /\s+[-+]\d[\d:]*$/;

/** No program writes an offset as in `10:00:00 -1 returned`. */
export const DIGIT_APART = /(?<!UTC|GMT)\s[-+]\d$/;

export class LogLayout {
  readonly place: Place;
  /** Of an open format any guess will do, since it tells only where a stamp ends. */
  readonly guess: Guess;
  /** How many lines it has read that have no doubtful word beside their stamp. */
  count: number = 0;
  private readonly spelling: Spelling;
  private readonly isPlain: boolean;
  /** What its stamps follow: see `signBefore`. */
  private readonly signs: readonly string[];
  /** Whether its stamps end as `10:00 -03` does. If not, such a number is not theirs, though the format may take it. */
  private readonly hasOffsetApart: boolean;
  private readonly reading: Reading;

  constructor(
    place: Place,
    signs: readonly string[],
    guess: Guess,
    spelling: Spelling,
    hasOffsetApart: boolean,
    reading: Reading,
  ) {
    this.place = place;
    this.signs = signs;
    this.guess = guess;
    this.spelling = spelling;
    this.isPlain = JSON.stringify(spelling) === JSON.stringify(PLAIN_SPELLING);
    this.hasOffsetApart = hasOffsetApart;
    this.reading = reading;
  }

  stampIn(line: string): Stamp | undefined {
    return firstIn(this.place, line, this.stampAt);
  }

  private readonly stampAt = (line: string, index: number): Stamp | undefined => {
    const { guess, spelling, isPlain, place } = this;
    const isInPlace =
      isKeyed(place) ||
      (this.signs.includes(signBefore(line, index)) &&
        place.isAmidQuote === isAmidQuote(line, index));
    if (!isInPlace) return undefined;
    const written = isPlain ? line : line.slice(index, index + LONGEST_STAMP);
    const source = isPlain ? line : plainOf(written, spelling);
    const start = isPlain ? index : 0;
    const end = endOfFormat(this.reading, guess.layout, source, start);
    const isTooShort = end <= start || (guess.kind === "count" && end - start < SHORTEST_COUNT);
    if (isTooShort || isAsciiLetter(codeAt(source, end))) return undefined;
    const taken = source.slice(start, end);
    const isZoned = hasZone(this.reading);
    const plain = isZoned
      ? taken.replace(this.hasOffsetApart ? DIGIT_APART : OFFSET_APART, "")
      : taken;
    const text = isPlain ? plain : written.slice(0, writtenLength(written, plain, spelling));
    return {
      index,
      text,
      plain,
      hasZone: isZoned && (plain === taken || /[A-Z]$/.test(plain)),
      layout: this,
    };
  };
}

/** How far a format reads from `start`. */
export function endOfFormat(reading: Reading, layout: Layout, text: string, start: number): number {
  reading.restart();
  const end = layout.fastParser!.parse(reading, text, start);
  // In `+01:00: started`, the offset has taken the colon for the start of its seconds.
  const colon = reading.fault.position - 1;
  return end < 0 && text[colon] === ":"
    ? endOfFormat(reading, layout, text.slice(0, colon), start)
    : end;
}

/** The stamp of the first layout that fits a plain line, or a longer one in the same place. */
export function stampOf(layouts: readonly LogLayout[], line: string): Stamp | undefined {
  let best: Stamp | undefined;
  for (const layout of layouts) {
    // A layout in another place is for the lines that the earlier ones do not fit.
    const stamp = !best || best.layout.place === layout.place ? layout.stampIn(line) : undefined;
    if (stamp && (!best || (stamp.index === best.index && stamp.text.length > best.text.length)))
      best = stamp;
  }
  return best;
}
