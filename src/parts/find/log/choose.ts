// Which of the places that have something like a stamp holds the log's timestamp.

import { YEAR_MILLIS } from "../../../core/gregorian/iso";
import { MOST_TYPOS } from "../../auto/columns/plan";
import { standsAsStamp } from "./entries";
import { type PlaceGroup, Rank } from "./groups";
import { isKeyed, type KeyedPlace } from "./places";

const LAST_LIKELY_MILLIS = Date.UTC(2050, 0);

function mayBeTimes({ stamps, isBareCount, isInOrder, isAtStart, values }: PlaceGroup): boolean {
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

/** Much in a message is like a date, so a lesser stamp has to be in most entries, and a lone one set off. */
function isUsualEnough(group: PlaceGroup, entries: number): boolean {
  const { stamps, place, sightings } = group;
  if (stamps.length * 2 >= entries) return true;
  return (
    group.rank === Rank.DateAndTime &&
    (stamps.length > 1 || isKeyed(place) || standsAsStamp(sightings[0]) !== "no")
  );
}

/** What makes one place likelier than another. Those with at least `share` of the best score stay. */
interface Preference {
  score(group: PlaceGroup, entries: number): number | boolean;
  readonly share?: number;
}

/** In order of weight: each chooses only among the places that those above it have left. */
const PREFERENCES: readonly Preference[] = [
  // Indented lines are a trace, unless nearly all lines are.
  {
    score: ({ place, stamps }, entries) =>
      isKeyed(place) || !place.isIndented || stamps.length >= 2 * entries,
  },
  // Many lines have it.
  { score: ({ stamps, rank }) => stamps.length * (rank >= Rank.BareCount ? 2 : 1), share: 0.5 },
  // The lines start with it.
  { score: ({ rank, isAtStart, isInName }) => rank === Rank.DateAndTime && isAtStart && !isInName },
  // It changes from line to line, or a key says what it is.
  {
    score: (group) =>
      group.values > (group.isBareCount ? MOST_TYPOS : 1) ||
      (isKeyed(group.place) && group.rank === Rank.DateAndTime),
  },
  // A count that every entry has beats the dates that some messages have.
  { score: ({ stamps, rank }) => (rank >= Rank.BareCount ? stamps.length : 0), share: 0.7 },
  { score: ({ rank }) => rank },
  { score: ({ isInName }) => !isInName },
];

/** Among places in the text, it changes often. */
const IN_TEXT: readonly Preference[] = [{ score: ({ values }) => values, share: 0.25 }];

/** Keys come in any order, so among them it is the names that tell. */
const AMONG_KEYS: readonly Preference[] = [
  // A top-level key beats a nested one.
  { score: ({ place }) => 1 / (place as KeyedPlace).keys.length },
  // A date with a time beats a number, unless only the number has a key such as "time".
  {
    score: ({ keyOfTime, stamps }) =>
      stamps[0].guess.kind !== "count" ? 2 + Math.sign(keyOfTime) * 2 : 1 + keyOfTime,
  },
  { score: ({ isInOrder }) => isInOrder },
  { score: ({ keyOfTime }) => keyOfTime },
  ...IN_TEXT,
  { score: ({ stamps }) => stamps.length },
];

function preferred(
  groups: PlaceGroup[],
  preferences: readonly Preference[],
  entries: number,
): PlaceGroup[] {
  return preferences.reduce((left, preference) => {
    const scores = left.map((group) => Number(preference.score(group, entries)));
    return left.filter(
      (_, index) => scores[index] >= Math.max(...scores) * (preference.share ?? 1),
    );
  }, groups);
}

/** The one that comes first in the lines. Of two ways to name one place, it is the one that more lines have. */
function earliestOf(groups: readonly PlaceGroup[]): PlaceGroup | undefined {
  const isOther = (a: PlaceGroup, b: PlaceGroup): boolean =>
    !a.sightings.some((one) => b.sightings.includes(one));
  const [first, ...rest] = [...groups].sort((a, b) => b.stamps.length - a.stamps.length);
  return rest.reduce((a, b) => (isOther(a, b) && b.start < a.start ? b : a), first);
}

/** `entries` is how many of the lines that were looked at are neither blank nor indented. */
export function likeliest(all: readonly PlaceGroup[], entries: number): PlaceGroup | undefined {
  const possible = all.filter(
    (group) =>
      group.settle().stamps.length > 0 && mayBeTimes(group) && isUsualEnough(group, entries),
  );
  const left = preferred(possible, PREFERENCES, entries);
  const keyed = left.filter(({ place }) => isKeyed(place));
  const ofKeys = earliestOf(preferred(keyed, AMONG_KEYS, entries));
  const ofText = earliestOf(preferred(left, IN_TEXT, entries));
  // A date within a quoted value does not beat the keys, but a stamp before the first key does.
  const isBeforeKeys =
    ofText &&
    !isKeyed(ofText.place) &&
    !/[{"=]/.test(ofText.sightings[0].line.slice(0, ofText.sightings[0].index));
  return isBeforeKeys ? ofText : (ofKeys ?? ofText);
}
