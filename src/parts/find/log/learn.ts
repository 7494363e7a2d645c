// From the sightings in one place to what its stamps hold. What stands beside the stamp in nearly every
// line is part of it, and what stands there in a few is message.

import { layoutOfPattern } from "../../../core/engine/layouts/pattern/compile";
import { basePatternOf, plainestOf } from "../../../core/engine/layouts/pattern/merge";
import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { DEFAULT_LOCALE } from "../../../core/locale/tag";
import { matchAt } from "../../../core/util/characters";
import { quote } from "../../../core/util/quote";
import { isMarkedAsTime, lettersOfGuess } from "../rules/times";
import { CLOCK_NEXT, LogLayout } from "./layout";
import type { Place } from "./places";
import type { Reach, Sighting } from "./sightings";
import { LONGEST_STAMP, type Spelling } from "./spelling";

/** Something that a reach may hold, and in what share of the lines it has to stand to be the stamp's. */
type Addition = readonly [holds: (reach: Reach) => boolean, share: number];

const NEARLY_EVERY = 0.85;

const ADDITIONS: readonly Addition[] = [
  [({ guess }) => lettersOfGuess(guess).includes("a"), NEARLY_EVERY],
  // A year after the time, as in `Mar 4 10:00:00 2024`, may be the number of a process.
  [
    ({ guess }) =>
      /[ms].*(?<![-./])y+[^Md]*$/.test(lettersOfGuess(guess)) && /^[^Hh]*d/.test(guess.format),
    NEARLY_EVERY,
  ],
  [({ guess }) => guess.hasDoubtfulTime && !isMarkedAsTime(guess, DEFAULT_LOCALE), NEARLY_EVERY],
  [
    ({ guess, plain }) =>
      has(guess.fields, Has.Zone) &&
      guess.kind !== "count" &&
      !/\d(?:Z|[-+]\d\d:\d\d)$|[-+]\d\d:?\d\d$/.test(plain),
    NEARLY_EVERY,
  ],
  // Two programs may write to one log, and a whole offset is seldom anything else.
  [
    ({ guess, plain }) =>
      has(guess.fields, Has.Zone) && /(?: [-+]\d\d:?|\d[-+]\d\d)\d\d\b/.test(plain),
    1 / 3,
  ],
  [({ spelling }) => spelling.hasMillisApart, NEARLY_EVERY],
];

/** A count, as in `2024-03-04 12 items` and `10:00:00 -1 failed`, and a zone with no time. */
function isNumber({ guess, plain }: Reach): boolean {
  return (
    (guess.hasDoubtfulTime && / HH$/.test(guess.format)) ||
    /(?<!UTC|GMT) [-+]\d$/.test(plain) ||
    (has(guess.fields, Has.Zone) && !has(guess.fields, Has.Time)) ||
    /H+ ?'(h|s|m)[a-z]*'$|s ?'[a-z]+'$/.test(guess.format)
  );
}

/** A stamp may be read with the first word of the message, in every line, and still not own it. */
function takesAWord({ guess: { format }, plain, after }: Reach): boolean {
  return (
    // A key or a host's name, as in `utc=true`, `am-host` and `at-01`.
    (/ [a-z]+$/i.test(plain) && /^(?:=|[-_]\w)/.test(after)) ||
    / [a-z]+-\d\d?$/.test(plain) ||
    // A word that adds nothing to the time before it, as in `10:00:00 min` and `10:00:00 AD`.
    /:mm.* (?:'[^']+'|G)$/.test(format) ||
    // Go writes `+0100 CET`, but nothing follows a `Z`, and `CAT` may be a word.
    /\dZ \S+$|[-+]\d\d:?\d\d (?:[a-z]+|[AP]M|CAT|EAT|MET|WAT|WEST|WET|Z)$/.test(plain)
  );
}

/** How many digits follow the seconds and this sign, in each of the lines that have some. */
function widthsAfter(sign: string, sightings: readonly Sighting[]): Set<number> {
  const form = new RegExp(`^\\D*\\d.{0,24}?\\d:\\d\\d?:\\d\\d?${sign}(\\d+)`);
  return new Set(
    sightings.flatMap(
      ({ line, index }) => form.exec(line.slice(index, index + LONGEST_STAMP))?.[1].length ?? [],
    ),
  );
}

/** The reaches that the other lines do not speak against. `known` are earlier sightings in the same place. */
function believable(sightings: readonly Sighting[], known: readonly Sighting[]): Reach[][] {
  const all = sightings.map(({ reaches }) => reaches);
  const widthsAfterColon = widthsAfter(":", [...known, ...sightings]);
  const isCount = widthsAfterColon.size > 1;
  const afterComma = [...widthsAfter(",", [...known, ...sightings])];
  const isCell = afterComma.length > 1 || afterComma[0] < 3;
  // A status code has three digits too, but no zero in front and no zone after it.
  const areMillis = all
    .flat()
    .some(
      ({ spelling, guess, plain }) =>
        spelling.hasMillisApart && (has(guess.fields, Has.Zone) || /\.0\d\d$/.test(plain)),
    );
  return all.map((reaches) =>
    reaches.filter((reach) => {
      const { spelling, guess } = reach;
      if (isNumber(reach) || takesAWord(reach)) return false;
      if (spelling.countsMillis && !isCount && !widthsAfterColon.has(3)) return false;
      return !(spelling.hasMillisApart && !areMillis) && !(isCell && /s,S+$/.test(guess.format));
    }),
  );
}

/** For each sighting, the reach that is its stamp, if it has all that the place's stamps have. */
export function stampsAmong(
  sightings: readonly Sighting[],
  known: readonly Sighting[] = [],
): (Reach | undefined)[] {
  const all = believable(sightings, known);
  // A shorter reach may end in what only looks like an addition, as `+01` does in `+01:00`.
  const longest = all.flatMap((reaches) => reaches.slice(0, 1));
  const shares = ADDITIONS.map(([holds]) => longest.filter(holds).length / longest.length);
  const fits = (reach: Reach): boolean =>
    ADDITIONS.every(([holds, least], index) =>
      holds(reach) ? shares[index] >= least : shares[index] < NEARLY_EVERY,
    );
  return all.map((reaches) => reaches.find(fits));
}

/** What may stand next to a stamp and change its value, each with what a message calls it. */
const NEIGHBOURS: readonly (readonly [RegExp, string])[] = [
  [/^ ?[AP]\.?M\b(?![-=])/i, "a half of the day"],
  [/^ ?\(?(?:UTC|GMT) ?[-+]\d+(?:[:.]\d+)?|^ ?(?:\+\d{2,4}|[-+]\d\d:\d\d)(?![\d.,])/, "an offset"],
  [/^[:.]\d{1,2}(?![\d:.])/, "a fraction"],
];

/** After such an end, nothing more belongs to a stamp. */
const ENDS_IN_OFFSET = /:\d\d(?:[.,]\d+)?(?:Z| ?[-+]\d\d:?\d\d)$/;

/** What stands next to a stamp and would be a part of it, if it could be read. */
export function neighbourOf({ guess, plain, after }: Reach): string | undefined {
  const clock = has(guess.fields, Has.Time) ? null : matchAt(CLOCK_NEXT, after, 0);
  if (!has(guess.fields, Has.Time))
    return clock ? `${quote(/^\D*[\d:.]+/.exec(after)![0].trim())} looks like its time` : undefined;
  for (const [form, what] of guess.kind === "count" || ENDS_IN_OFFSET.test(plain)
    ? []
    : NEIGHBOURS) {
    const found = form.exec(after)?.[0];
    if (found) return `${quote(found.trim())} looks like ${what}`;
  }
  return undefined;
}

/** Why the stamps cannot be read, if nearly all have such a neighbour. */
export function objectionToStamps(stamps: readonly Reach[]): string | undefined {
  const cut = stamps.filter(neighbourOf);
  if (cut.length === 0 || cut.length < stamps.length * NEARLY_EVERY) return undefined;
  return `after the timestamp ${quote(cut[0].plain)}, ${neighbourOf(cut[0])!}, and cannot be read`;
}

/** Where one line has `35:606`, another's `35:11` is a count too. */
function spellingOf({ guess, spelling }: Reach): Spelling {
  return /s:SSS(?!S)/.test(guess.format) ? { ...spelling, countsMillis: true } : spelling;
}

/** A layout for each format and spelling among the stamps, the most usual first. */
export function layoutsOf(place: Place, stamps: readonly Reach[], settings: Settings): LogLayout[] {
  const groups = new Map<string, Reach[]>();
  for (const stamp of stamps) {
    const key = JSON.stringify([basePatternOf(stamp.guess.format), spellingOf(stamp)]);
    groups.set(key, [...(groups.get(key) ?? []), stamp]);
  }
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const [{ guess }] = group;
      const layout =
        layoutOfPattern(plainestOf(group.map((stamp) => stamp.guess.format))) ?? guess.layout;
      const signs = group.flatMap((stamp) =>
        neighbourOf(stamp) ? [] : (/^[,:+-](?=\d)/.exec(stamp.after) ?? []),
      );
      return new LogLayout(
        place,
        { ...guess, layout },
        spellingOf(group[0]),
        [...new Set(signs)].join(""),
        settings,
      );
    });
}
