// The sightings of a sample of lines, sorted by their places, and what can be said of each place.

import { has, Has } from "../../../core/gregorian/field-set";
import { matchAt } from "../../../core/util/characters";
import { CLOCK_NEXT } from "./check";
import { KeyOfTime, keyOfTime } from "./keys";
import { type Known, stampsAmong } from "./learn";
import { isKeyed, type Place, placesOf, signBefore } from "./places";
import type { Reach, Sighting } from "./sightings";

/** What the stamps in a place hold, from least to most like a timestamp. */
export const enum Rank {
  TimeAlone,
  DateAlone,
  /** A number that may be an id. */
  BareCount,
  DateAndTime,
}

/** The sightings in one place, a line each. */
export class PlaceGroup {
  readonly place: Place;
  readonly sightings: Sighting[] = [];
  /** Those of them that are read, once `settle` has been called. */
  stamps: Reach[] = [];

  constructor(place: Place) {
    this.place = place;
  }

  settle(known?: Known): this {
    const all = stampsAmong(this.sightings, known).filter((reach) => reach !== undefined);
    const timed = all.filter(({ guess }) => has(guess.fields, Has.Time));
    // Among stamps with a time, a date alone is one that a message has in the same place.
    this.stamps =
      timed.length * 3 >= all.length
        ? timed
        : [...all.filter((reach) => !timed.includes(reach)), ...timed];
    return this;
  }

  /** What most of its stamps follow. A sign that few do may be of a line that is no entry. */
  get signs(): string[] {
    const all = this.sightings.map(({ line, index }) => signBefore(line, index));
    const countOf = (sign: string): number => all.filter((other) => other === sign).length;
    const most = Math.max(...all.map(countOf));
    return [...new Set(all)].filter((sign) => countOf(sign) * 2 >= most);
  }

  get keyOfTime(): KeyOfTime {
    return isKeyed(this.place) ? keyOfTime(this.place.keys) : KeyOfTime.No;
  }

  /** How far into their lines its stamps start, on average. */
  get start(): number {
    return this.sightings.reduce((sum, { index }) => sum + index, 0) / this.sightings.length;
  }

  /** A number with no telling key may be an id. */
  get isBareCount(): boolean {
    return this.stamps[0].guess.kind === "count" && this.keyOfTime === KeyOfTime.No;
  }

  /** Nothing but a bracket or the like comes before it in its lines. */
  get isAtStart(): boolean {
    return (
      !/\w\w/.test(this.sightings[0].line.slice(0, this.sightings[0].index)) && !isKeyed(this.place)
    );
  }

  /** As a date in the name of a file is. */
  get isInName(): boolean {
    const [{ line, index }] = this.sightings;
    return /\w[-./_]$/.test(line.slice(0, index)) || /^[-./_][a-z]/i.test(this.stamps[0].after);
  }

  get rank(): Rank {
    const [{ guess, after }] = this.stamps;
    if (guess.kind === "none") return Rank.TimeAlone;
    // A date whose time cannot be read is still the timestamp, and is to be reported.
    if (!has(guess.fields, Has.Time))
      return matchAt(CLOCK_NEXT, after, 0) ? Rank.DateAndTime : Rank.DateAlone;
    return this.isBareCount && !this.isAtStart ? Rank.BareCount : Rank.DateAndTime;
  }

  /** How many different times it has. */
  get values(): number {
    return new Set(this.stamps.map(({ millis }) => millis)).size;
  }

  /** How much more often the time goes one way from line to line than the other. */
  get drift(): number {
    return Math.abs(
      this.stamps.reduce(
        (sum, { millis }, n, all) => sum + Math.sign(millis - (all[n - 1]?.millis ?? millis)),
        0,
      ),
    );
  }

  get isInOrder(): boolean {
    return this.drift * 2 >= this.values - 1;
  }
}

/** Sorts the sightings of some lines by their places. */
export function groupByPlace(lines: readonly (readonly Sighting[])[]): PlaceGroup[] {
  const byPlace = new Map<string, PlaceGroup>();
  for (const own of lines) {
    for (const sighting of own) {
      for (const place of placesOf(sighting.line, sighting.index)) {
        const name = JSON.stringify(place);
        const { sightings } =
          byPlace.get(name) ?? byPlace.set(name, new PlaceGroup(place)).get(name)!;
        if (!own.includes(sightings.at(-1)!)) sightings.push(sighting);
      }
    }
  }
  return [...byPlace.values()];
}
