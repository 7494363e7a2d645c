// Whether a line that fits no layout is an entry all the same. That is told by how it starts.

import { has, Has } from "../../../core/gregorian/field-set";
import { DAY_MILLIS, YEAR_MILLIS } from "../../../core/gregorian/iso";
import { matchAt } from "../../../core/util/characters";
import { keyOfTime, KeyOfTime } from "./keys";
import {
  firstIn,
  isIndented,
  isKeyed,
  isSamePlace,
  type Place,
  placesOf,
  signBefore,
} from "./places";
import type { Reach, Sighting } from "./sightings";

/** How the lines start that a stack trace or a database adds to an entry. */
const TRACE =
  /^(?:(?:DETAIL|HINT|CONTEXT|STATEMENT|QUERY|LINE \d+|Caused by|Suppressed|Error):|(?:Traceback|Exception in|at) |\S*:(?<=(?:[a-z.](?:Error|Warning)|Exception):))/;

export function isTrace(line: string): boolean {
  return TRACE.test(line);
}

/** The entries that have been found so far. */
export interface Usual {
  readonly place: Place;
  /** What their stamps follow: see `signBefore`. */
  readonly signs: readonly string[];
  /** The start of one stamp, as `outlineOf` gives it. */
  readonly outline: string;
}

export function outlineOf(line: string, index: number): string {
  return line
    .slice(index, index + 6)
    .replace(/\d/g, "0")
    .replace(/[a-z]/gi, "a");
}

/** A stamp in a format that the guesser does not find in a line, such as `230522 14:00:00`. */
const NUMBERS_AND_CLOCK = /\d[\d./-]{3,9}[ T_-]{1,2}\d\d?:\d\d:\d\d/y;

/** Where a line that starts as the entries do would have its stamp. A JSON object among others always does. */
export function usualStartIn(line: string, { place, signs, outline }: Usual): number | undefined {
  if (place.kind === "json")
    return (
      firstIn(place, line, (_, index) => index) ?? (/^\s*\{.*\}\s*$/.test(line) ? 0 : undefined)
    );
  if (isTrace(line)) return undefined;
  if (isKeyed(place))
    return (
      firstIn(place, line, (_, index) => index) ?? (/^[\w.@-]+=\S* .*=/.test(line) ? 0 : undefined)
    );
  // Digits alone may start any line, as may a word.
  const isTelling = /0\D|\D0/.test(outline);
  const startsAlike = (index: number): boolean =>
    (isTelling && outlineOf(line, index) === outline) ||
    matchAt(NUMBERS_AND_CLOCK, line, index) !== null;
  return firstIn(place, line, (_, index) =>
    signs.includes(signBefore(line, index)) && startsAlike(index) ? index : undefined,
  );
}

/** Whether a date stands where that of an entry would. After one word, such as a level or a host, it may. */
export function standsAsStamp({ line, index }: Sighting, usual?: Usual): "yes" | "perhaps" | "no" {
  const before = line.slice(0, index);
  const [place] = placesOf(line, index);
  const isUsual = usual !== undefined && isSamePlace(place, usual.place);
  if (isTrace(line)) return "no";
  if (isKeyed(place))
    return isUsual ||
      (place.keys.length === 1 && !isIndented(line) && keyOfTime(place.keys) === KeyOfTime.Yes)
      ? "yes"
      : "no";
  if (isUsual && usual.signs.includes(signBefore(line, index))) return "yes";
  if (
    place.isIndented ||
    place.isAmidQuote ||
    /\w[-./_]$/.test(before) ||
    (place.kind === "field" && place.fields > 6)
  )
    return "no";

  if (!/\w\w/.test(before) || /(?:(?<![a-z] +)\[|\| *|> *)$/.test(before)) return "yes";
  return /\b[a-z]+ [a-z]+[:,]? +\W?$/i.test(before) && /\b[a-z]{2}/.test(before) ? "no" : "perhaps";
}

const NEAR_MILLIS = 7 * DAY_MILLIS;

/** The entries of a second program lie close in time to the first's. The dates in a message seldom do. */
export function isNear(a: Reach, b: Reach): boolean {
  const apart = Math.abs(a.millis - b.millis);
  if (a.guess.kind !== "yearless" && b.guess.kind !== "yearless") return apart < NEAR_MILLIS;
  return (apart + NEAR_MILLIS) % YEAR_MILLIS < 2 * NEAR_MILLIS;
}

/** Whether `10:00:00 PM` lies nearer to the stamp above than `10:00:00` does. */
export function isNearerWithWord(
  [longest, ...shorter]: readonly Reach[],
  [above]: readonly Reach[],
): boolean {
  const bare = shorter.find(({ guess }) => has(guess.fields, Has.Time));
  if (!above || !bare || !has(longest.guess.fields, Has.Halfday)) return false;
  return Math.abs(longest.millis - above.millis) < Math.abs(bare.millis - above.millis);
}
