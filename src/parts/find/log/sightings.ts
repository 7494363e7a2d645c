// What one line shows: where it may have a stamp, and how far each may reach. One line cannot tell
// whether a `PM` is the stamp's or the message's, so that is left to `learn.ts`.

import { Reading } from "../../../core/engine/reading/reading";
import { Target } from "../../../core/engine/reading/target";
import { AUTO_RULES } from "../../../core/engine/settings/rules";
import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { matchAt } from "../../../core/util/characters";
import { fitsInColumn, isForColumns } from "../../auto/columns/tally";
import type { Guess } from "../../auto/guess";
import { candidatesOf } from "../../auto/guesser";
import { bareDateEndsCleanly, endsCleanly } from "../rules/edges";
import { eachExtent, type Extent } from "../spans";
import { startOfUnit, type TaggedText, taggedTextOf } from "../tagged-text";
import { Mark } from "../tags";
import { CLOCK_NEXT } from "./check";
import {
  LONGEST_STAMP,
  MILLIS_AFTER_COLON,
  MILLIS_APART,
  PLAIN_SPELLING,
  plainOf,
  separatorsIn,
  type Spelling,
  writtenLength,
} from "./spelling";

/** One length of a stamp that the guesser reads. */
export interface Reach {
  readonly guess: Guess;
  readonly spelling: Spelling;
  readonly plain: string;
  /** Whether the user has given its format, which then says all that belongs to it. */
  readonly isGiven?: boolean;
  /** What follows it in the line. */
  readonly after: string;
  readonly millis: number;
}

export interface Sighting {
  readonly line: string;
  readonly index: number;
  /** The bare date with any time after it, as far as can be told without reading it. */
  readonly text: string;
  /** Longest first. There is none if the guesser reads none, as with a 30 February. */
  readonly reaches: readonly Reach[];
}

export interface Sighter {
  /** With `most`, only the first so many. */
  sightingsIn(line: string, most?: number): Sighting[];
}

export const MOST_SIGHTINGS = 12;

/** Of the zones that are also words, only these are likelier in a log than a name such as `BOT`. */
const LIKELY_ZONE = /^(?:CAT|EAT|MET|WAT|WEST|WET)$/;

/** The `1` in `<34>1 Dec 31 22:30:00` is no day. */
const SYSLOG_VERSION = /(?<=^<\d{1,3}>)1(?= )/;

export class GuessingSighter implements Sighter {
  private readonly reading: Reading;

  constructor(settings: Settings) {
    this.reading = new Reading(settings, AUTO_RULES, Target.LocalDateTime);
  }

  sightingsIn(line: string, most: number = MOST_SIGHTINGS): Sighting[] {
    const sightings: Sighting[] = [];
    const unversioned = line.replace(SYSLOG_VERSION, "_");
    const tagged = taggedTextOf(unversioned, this.reading.settings, true);
    eachExtent(tagged, (extent) => {
      const { bare, start, earlier } = extent;
      const direct = this.reachesOf(tagged, extent, start, PLAIN_SPELLING);
      const isTimed = (reaches: readonly Reach[]): boolean =>
        reaches.some(({ guess }) => has(guess.fields, Has.Time));
      const index =
        (isTimed(direct)
          ? undefined
          : earlier.find((at) => isTimed(this.reachesOf(tagged, extent, at, PLAIN_SPELLING)))) ??
        start;
      const reaches = [
        ...this.respelt(line.slice(index, index + LONGEST_STAMP)),
        ...(index === start ? direct : this.reachesOf(tagged, extent, index, PLAIN_SPELLING)),
      ];
      const clock =
        matchAt(CLOCK_NEXT, line, bare[1]) &&
        /^\D*[\d:.]+/.exec(line.slice(bare[1], bare[1] + LONGEST_STAMP))![0];
      if (reaches.length === 0 && !clock) return -1;
      sightings.push({
        line,
        index,
        text: line.slice(index, bare[1]) + (clock ?? ""),
        reaches: reaches.sort((a, b) => b.plain.length - a.plain.length),
      });
      const end =
        index + (reaches.find(({ spelling }) => spelling === PLAIN_SPELLING)?.plain.length ?? 0);
      return sightings.length >= most ? Infinity : Math.max(bare[1], end);
    });
    return sightings;
  }

  /** The reaches that a stamp has only in another spelling. */
  private respelt(head: string): Reach[] {
    const separators = separatorsIn(head);
    const joined = plainOf(head, { ...PLAIN_SPELLING, separators });
    const all = {
      separators,
      countsMillis: MILLIS_AFTER_COLON.test(joined),
      hasMillisApart: MILLIS_APART.test(joined),
      isUntidy: false,
    };
    const choices = [
      all,
      ...(all.hasMillisApart && separators.length > 0 ? [{ ...all, hasMillisApart: false }] : []),
    ];
    return choices.flatMap((spelling) => {
      const plain = plainOf(head, spelling);
      const found: Reach[] = [];
      if (plain === head) return found;
      const tagged = taggedTextOf(plain, this.reading.settings, true);
      eachExtent(tagged, (extent) => {
        found.push(
          ...this.reachesOf(tagged, extent, 0, spelling).filter(
            (reach) => !head.startsWith(reach.plain),
          ),
        );
        return Infinity;
      });
      // A separator beyond the end of a reach is none of its own.
      return found.map((reach) => {
        const written = head.slice(0, writtenLength(head, reach.plain, spelling));
        return {
          ...reach,
          spelling: {
            ...spelling,
            separators: separators.filter((separator) => written.includes(separator)),
          },
        };
      });
    });
  }

  private reachesOf(
    tagged: TaggedText,
    { bare, ends }: Extent,
    start: number,
    given: Spelling,
  ): Reach[] {
    const { reading } = this;
    const { text, tags } = tagged;
    return ends.flatMap((end): Reach[] => {
      const last = startOfUnit(tags, end);
      if (tags[last] === Mark.DoubtfulZone && !LIKELY_ZONE.test(text.slice(last, end))) return [];
      const isClean =
        end === bare[1] && tags[end] !== ":"
          ? bareDateEndsCleanly(tagged, bare)
          : endsCleanly(tagged, end) || tags[end] === ":";
      const plain = text.slice(start, end);
      const guess =
        isClean &&
        candidatesOf(plain, reading.settings).nextFit(reading, plain, isForColumns, fitsInColumn);
      if (!guess || guess.kind === "month") return [];
      const isUntidy = /(?![0-9])\p{Nd}|[\p{Cf}\uff01-\uff5e]/u.test(plain);
      return [
        {
          guess,
          spelling: isUntidy ? { ...given, isUntidy } : given,
          plain,
          after: text.slice(end, end + 40),
          millis: reading.result.wallMillis(),
        },
      ];
    });
  }
}
