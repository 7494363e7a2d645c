// From the sightings in one place to what its stamps hold. What stands beside the stamp in nearly every
// line of its format is a part of it. What stands there in fewer is left to `check.ts` and `words.ts`.

import { layoutOfPattern } from "../../../core/engine/layouts/pattern/compile";
import { basePatternOf, plainestOf } from "../../../core/engine/layouts/pattern/merge";
import { Reading } from "../../../core/engine/reading/reading";
import { AUTO_RULES } from "../../../core/engine/settings/rules";
import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { DEFAULT_LOCALE } from "../../../core/locale/tag";
import { isMarkedAsTime } from "../rules/times";
import { DIGIT_APART, LogLayout, OFFSET_APART } from "./layout";
import { isEnclosed, type Place } from "./places";
import type { Reach, Sighting } from "./sightings";
import { LONGEST_STAMP, type Spelling } from "./spelling";

/** Something that a reach may hold, and in what share of the lines it has to stand to be the stamp's. */
type Addition = readonly [holds: (reach: Reach) => boolean, share: number];

const NEARLY_EVERY = 0.85;

const ADDITIONS: readonly Addition[] = [
  [
    ({ guess }) =>
      guess.layout.name !== "iso" && guess.kind !== "count" && has(guess.fields, Has.Halfday),
    NEARLY_EVERY,
  ],
  // A year after the time, as in `Mar 4 10:00:00 2024`, may be the number of a process.
  [
    ({ guess }) => guess.clock?.isBeforeYear === true && !/[-./]$/.test(guess.date.gaps.at(-1)!),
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
  // In `UTC -1 returned`, the number is the message's.
  [({ plain }) => /(?:UTC|GMT)\s+[-+][\d:]+$/.test(plain), NEARLY_EVERY],
  [({ spelling }) => spelling.hasMillisApart, NEARLY_EVERY],
];

/** A count, as in `2024-03-04 12 items` and `10:00:00 -1 failed`, and a zone with no time. */
function isNumber({ guess, plain }: Reach): boolean {
  const { clock, fields } = guess;
  const isHourAlone = clock?.isLast === true && !has(fields, Has.Minute);
  const endsInUnit = clock?.isLast === true && /^ ?[a-z]+$/.test(clock.after);
  return (
    (guess.hasDoubtfulTime && isHourAlone && clock.before === " ") ||
    DIGIT_APART.test(plain) ||
    (has(fields, Has.Zone) && !has(fields, Has.Time)) ||
    (endsInUnit && (isHourAlone || has(fields, Has.Second)))
  );
}

/** A stamp may be read with the first word of the message, in every line, and still not own it. */
function takesAWord({ guess, plain, after, spelling }: Reach): boolean {
  return (
    // The bracket has ended the stamp in `[10:00:00] PM: suspend`.
    (/[AP]M$/.test(plain) &&
      /^[\])] $/.test(spelling.separators.at(-1) ?? "") &&
      after.startsWith(":")) ||
    // A key or a host's name, as in `utc=true`, `am-host` and `at-01`.
    (/ [a-z]+$/i.test(plain) && /^(?:=|[-_]\w)/.test(after)) ||
    / [a-z]+-\d\d?$/.test(plain) ||
    // A word that adds nothing to the time before it, as in `10:00:00 min` and `10:00:00 AD`.
    (guess.clock?.gaps[0] === ":" &&
      (/ \w+$/.test(guess.ending) ||
        (has(guess.fields, Has.Era) && /[a-z]$/i.test(plain) && guess.kind !== "count"))) ||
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

/** The reaches that the other lines do not speak against. */
function believable(sightings: readonly Sighting[]): Reach[][] {
  const all = sightings.map(({ reaches }) => reaches);
  const widthsAfterColon = widthsAfter(":", sightings);
  const isCount = widthsAfterColon.size > 1;
  const afterComma = [...widthsAfter(",", sightings)];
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
      if (reach.isGiven) return true;
      if (isNumber(reach) || takesAWord(reach)) return false;
      if (spelling.countsMillis && !isCount && !widthsAfterColon.has(3)) return false;
      return (
        !(spelling.hasMillisApart && !areMillis) &&
        !(isCell && guess.clock?.point === "," && guess.clock.isLast)
      );
    }),
  );
}

/** What the stamps of one format share, whatever is added to them: `0-0-0 0:0:0`. */
function formatOf(reaches: readonly Reach[]): string {
  const bare =
    reaches.find((reach) => !ADDITIONS.some(([holds]) => holds(reach))) ?? reaches.at(-1);
  return (
    bare?.plain
      .replace(/\d+/g, "0")
      .replace(/\p{L}+/gu, "a")
      .replace(/ +/g, " ") ?? ""
  );
}

/** Earlier sightings in the same place, each of which stands for so many lines. */
export interface Known {
  readonly sightings: readonly Sighting[];
  readonly weight: number;
}

/** For each sighting, the reach that is its stamp, if it has all that the stamps of its format have. */
export function stampsAmong(
  sightings: readonly Sighting[],
  known: Known = { sightings: [], weight: 0 },
): (Reach | undefined)[] {
  const lines = believable([...sightings, ...known.sightings]).map((reaches, index) => ({
    reaches,
    format: formatOf(reaches),
    weight: index < sightings.length ? 1 : known.weight,
  }));
  const weigh = (some: typeof lines): number => some.reduce((sum, { weight }) => sum + weight, 0);
  return lines.slice(0, sightings.length).map(({ reaches, format }, number) => {
    const { line, index } = sightings[number];
    const isWhole = ({ isGiven, plain }: Reach): boolean =>
      isGiven ?? (/[A-Z]$/.test(plain) && isEnclosed(line, index, index + plain.length));
    if (reaches.length === 0 || isWhole(reaches[0])) return reaches.at(0);
    const alike = lines.filter((line) => line.format === format);
    // The longest reach counts. A shorter one may end in what only looks like an addition, as `+01` does in `+01:00`.
    const shares = ADDITIONS.map(
      ([holds]) => weigh(alike.filter((line) => holds(line.reaches[0]))) / weigh(alike),
    );
    // One line does not show whether the `PM` of `07:00:00 PM: suspend` is the stamp's.
    if (
      alike.length === 1 &&
      /\b\d\d:\d\d\S* [AP]M$/.test(reaches[0].plain) &&
      reaches[0].after.startsWith(":")
    )
      return reaches.at(1);
    return reaches.find((reach) =>
      ADDITIONS.every(([holds, least], index) =>
        holds(reach) ? shares[index] >= least : shares[index] < NEARLY_EVERY,
      ),
    );
  });
}

/** Where one line has `35:606`, another's `35:11` is a count too. */
function spellingOf({ guess: { clock }, spelling, isGiven }: Reach): Spelling {
  return !isGiven && clock?.point === ":" && clock.fractionDigits === 3
    ? { ...spelling, countsMillis: true }
    : spelling;
}

/** A layout for each format and spelling among the stamps, the most usual first. */
export function layoutsOf(
  place: Place,
  signs: readonly string[],
  stamps: readonly Reach[],
  settings: Settings,
): LogLayout[] {
  const groups = new Map<string, Reach[]>();
  for (const stamp of stamps) {
    const key = JSON.stringify([
      stamp.isGiven ? [stamp.guess.format, stamp.guess.fields] : basePatternOf(stamp.guess.format),
      spellingOf(stamp),
    ]);
    groups.set(key, [...(groups.get(key) ?? []), stamp]);
  }
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const [{ guess, isGiven }] = group;
      const layout =
        layoutOfPattern(plainestOf(group.map((stamp) => stamp.guess.format))) ?? guess.layout;
      const reading = new Reading(settings, isGiven ? layout.rules : AUTO_RULES);
      const hasOffsetApart = isGiven ?? group.some(({ plain }) => OFFSET_APART.test(plain));
      return new LogLayout(
        place,
        signs,
        { ...guess, layout },
        spellingOf(group[0]),
        hasOffsetApart,
        reading,
      );
    });
}
