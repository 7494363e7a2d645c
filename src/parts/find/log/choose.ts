// Which of the places that have something like a stamp holds the log's timestamp.

import { has, Has } from "../../../core/gregorian/field-set";
import { YEAR_MILLIS } from "../../../core/gregorian/iso";
import { MOST_TYPOS } from "../../auto/columns/plan";
import { neighbourOf, stampsAmong } from "./learn";
import { isKeyOfTime, type Place, placesOf } from "./places";
import type { Reach, Sighting } from "./sightings";

/** The sightings in one place, a line each. */
export class Gathering {
  readonly place: Place;
  readonly sightings: Sighting[] = [];
  /** Those of them that are read, once `settle` has been called. */
  stamps: Reach[] = [];

  constructor(place: Place) {
    this.place = place;
  }

  settle(known?: readonly Sighting[]): this {
    const all = stampsAmong(this.sightings, known).filter((reach) => reach !== undefined);
    const timed = all.filter(({ guess }) => has(guess.fields, Has.Time));
    // Among stamps with a time, a date alone is one that a message has in the same place.
    this.stamps =
      timed.length * 3 >= all.length
        ? timed
        : [...all.filter((reach) => !timed.includes(reach)), ...timed];
    return this;
  }

  /** A number with no telling key may be an id. */
  get isBareCount(): boolean {
    return this.stamps[0].guess.kind === "count" && !isKeyOfTime(this.place);
  }

  /** Nothing but a bracket or the like comes before it in its lines. */
  get isAtStart(): boolean {
    return (
      !/\w\w/.test(this.sightings[0].line.slice(0, this.sightings[0].index)) &&
      this.place.kind !== "key"
    );
  }

  /** As a date in the name of a file is. */
  get isInName(): boolean {
    const [{ line, index }] = this.sightings;
    return /\w[-./_]$/.test(line.slice(0, index)) || /^[-./_][a-z]/i.test(this.stamps[0].after);
  }

  /** A date with a time is best, then a bare count, a date alone, and a time alone. */
  get rank(): number {
    const [stamp] = this.stamps;
    if (stamp.guess.kind === "none") return 0;
    if (!has(stamp.guess.fields, Has.Time)) return neighbourOf(stamp) ? 3 : 1;
    return this.isBareCount && !this.isAtStart ? 2 : 3;
  }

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
export function gather(lines: readonly (readonly Sighting[])[]): Gathering[] {
  const byPlace = new Map<string, Gathering>();
  for (const own of lines) {
    for (const sighting of own) {
      for (const place of placesOf(sighting.line, sighting.index)) {
        const name = JSON.stringify(place);
        const { sightings } =
          byPlace.get(name) ?? byPlace.set(name, new Gathering(place)).get(name)!;
        if (!own.includes(sightings.at(-1)!)) sightings.push(sighting);
      }
    }
  }
  return [...byPlace.values()];
}

const LAST_LIKELY_MILLIS = Date.UTC(2050, 0);

function mayBeTimes({ stamps, isBareCount, isInOrder, isAtStart, values }: Gathering): boolean {
  if (stamps[0].guess.kind !== "count") return true;
  const all = stamps.map(({ millis }) => millis);
  if (Math.max(...all) >= LAST_LIKELY_MILLIS) return false;
  if (!isBareCount || isAtStart) return true;
  // One id on every line is none, and nor are numbers that jump across decades.
  return (
    (values > 1 || stamps.length <= MOST_TYPOS) &&
    (isInOrder || Math.max(...all) - Math.min(...all) < 5 * YEAR_MILLIS)
  );
}

/** Those whose score is at least this share of the best. */
function nearBest(
  all: Gathering[],
  share: number,
  score: (one: Gathering) => number | boolean,
): Gathering[] {
  const best = Math.max(...all.map((one) => Number(score(one))));
  return all.filter((one) => Number(score(one)) >= best * share);
}

/** `entries` is how many of the lines that were looked at are neither blank nor indented. */
export function likeliest(all: readonly Gathering[], entries: number): Gathering | undefined {
  let left = all.filter((one) => {
    const { stamps, place } = one.settle();
    if (stamps.length === 0 || !mayBeTimes(one)) return false;
    // Much in a message is like a date, so a lesser stamp has to be in most entries, and a lone one set off.
    return (
      stamps.length * 2 >= entries ||
      (one.rank === 3 && (stamps.length > 1 || place.kind === "key" || isSetOff(one.sightings[0])))
    );
  });
  left = nearBest(
    left,
    1,
    ({ place, stamps }) =>
      place.kind === "key" || !place.isIndented || stamps.length >= 2 * entries,
  );
  left = nearBest(left, 0.5, ({ stamps, rank }) => stamps.length * (rank >= 2 ? 2 : 1));
  left = nearBest(left, 1, ({ rank, isAtStart, isInName }) => rank === 3 && isAtStart && !isInName);
  left = nearBest(left, 1, ({ values, isBareCount }) => values > (isBareCount ? MOST_TYPOS : 1));
  left = nearBest(left, 1, ({ rank }) => rank);
  left = nearBest(left, 1, ({ isInName }) => !isInName);
  left = nearBest(left, 0.25, ({ values }) => values);
  const startOf = ({ sightings }: Gathering): number =>
    sightings.reduce((sum, { index }) => sum + index, 0) / sightings.length;
  left.sort((a, b) => b.stamps.length - a.stamps.length);
  const first = left.reduce<Gathering | undefined>(
    (a, b) =>
      !a || (!a.sightings.some((one) => b.sightings.includes(one)) && startOf(b) < startOf(a))
        ? b
        : a,
    undefined,
  );
  if (first?.place.kind !== "key") return first;
  // Keys come in any order, so there it is the name that tells, and the order of the values.
  left = nearBest(left, 1, ({ isInOrder }) => isInOrder);
  left = nearBest(left, 1, ({ place }) => isKeyOfTime(place));
  return nearBest(left, 1, ({ stamps }) => stamps.length).sort(
    (a, b) => startOf(a) - startOf(b),
  )[0];
}

/** Whether a date stands where an entry's would, and not in a sentence or a stack trace. */
export function isSetOff({ line, index }: Sighting): boolean {
  const before = line.slice(0, index);
  const [place] = placesOf(line, index);
  if (place.kind === "key")
    return isKeyOfTime(place) && !/^\S*(?:Error|Exception)\b|^Caused by/.test(before);
  return (
    place.kind === "field" &&
    place.fields <= 4 &&
    !/(?:Error|Exception|Warning|Caused by)\b.*:|\b[a-z]{2,}[:,]? +["']?$|[a-z]: +$|\w[-./_]$/i.test(
      before.replace(/\b[A-Z]{2,}\b/g, "0"),
    )
  );
}
