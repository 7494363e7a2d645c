// A word beside a stamp may be a part of it or the start of the message: `PM`, `EST`, or a year. One line cannot
// tell. If nearly all lines of the format have it, `learn.ts` has made it a part. If many have it, it is in doubt.

import { type Settings, zoneInUse } from "../../../core/engine/settings/settings";
import { Has, has } from "../../../core/gregorian/field-set";
import { matchAt } from "../../../core/util/characters";
import { quote } from "../../../core/util/quote";
import { abbreviationAt, SURE_NAME } from "../../../core/zone/abbreviations";
import { offsetAt } from "../../../core/zone/date-time-zone";
import type { LogLayout, Stamp } from "./layout";
import { isEnclosed } from "./places";

export interface WordBeside {
  readonly text: string;
  readonly what: "a half of the day" | "a zone" | "its year";
  /** Whether this one line is enough to cast doubt. */
  readonly isTelling?: boolean;
}

const END = /(?=:?(?:\s|$)|[\])"',;|])/.source;
const HALF_NEXT = new RegExp(` ?[AP]\\.?M\\.?${END}`, "iy");
const ZONE_NEXT = new RegExp(` ([A-Z]{3,5})${END}`, "y");
const YEAR_NEXT = new RegExp(`(?: [A-Z]{3,5})? ((?:19|20)\\d\\d)${END}`, "y");
/** A cheap test for any of the three, which words such as `INFO` fail. A zone's sure name ends in T, C or K. */
const MAY_BE_NEXT = / ?[AaPp]\.?[Mm]| (?:[A-Z]{1,4}[TCK]|(?:19|20)\d\d)\b/y;
const ZONE_BEFORE = /(?<![\w-])([A-Z]{3,5}) $/;
const WEEKDAY_BEFORE = /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) $/;
/** Programs that count to 24 put a zero before the hour. */
const UNPADDED_HOUR = /(?<![\d:])\d:\d\d/;

/** A name such as `UTC` changes nothing if the log is read in that zone anyway. */
function isOtherZone(word: string | undefined, settings: Settings): word is string {
  const name = word && SURE_NAME.test(word) ? abbreviationAt(word, 0, false) : undefined;
  if (!name || name.text !== word) return false;
  const zone = zoneInUse(settings);
  const own = [0, 6].map((month) => offsetAt(zone, Date.UTC(2026, month)));
  return !name.offsetsIn(zone, Date.UTC(2026, 0), true).some((offset) => own.includes(offset));
}

/** The word beside a stamp that would change its value. */
export function wordBeside(
  line: string,
  { index, text, layout, hasZone }: Stamp,
  settings: Settings,
): WordBeside | undefined {
  const { fields } = layout.guess;
  const end = index + text.length;
  const mayFollowZone = index >= 4 && "TCK".includes(line[index - 2]);
  if (!mayFollowZone && !matchAt(MAY_BE_NEXT, line, end)) return undefined;
  const half = !hasZone && !has(fields, Has.Halfday) && matchAt(HALF_NEXT, line, end)?.[0];
  if (half)
    return {
      text: half.trim(),
      what: "a half of the day",
      isTelling: UNPADDED_HOUR.test(text) || isEnclosed(line, index, end + half.length),
    };
  const before = line.slice(Math.max(0, index - 7), index);
  const year = !has(fields, Has.AnyYear) && matchAt(YEAR_NEXT, line, end)?.[1];
  if (year) return { text: year, what: "its year", isTelling: WEEKDAY_BEFORE.test(before) };
  if (hasZone) return undefined;
  const after = matchAt(ZONE_NEXT, line, end)?.[1];
  if (after && isEnclosed(line, index, end + 1 + after.length) && SURE_NAME.test(after))
    return { text: after, what: "a zone", isTelling: true };
  if (isOtherZone(after, settings)) return { text: after, what: "a zone" };
  const first = ZONE_BEFORE.exec(before)?.[1];
  return isOtherZone(first, settings) ? { text: first, what: "a zone" } : undefined;
}

/** A line that has such a word. `fitsBetter` says that with the word, its time lies nearer to the entry above. */
export interface WordedLine {
  readonly layout: LogLayout;
  readonly word: WordBeside;
  readonly fitsBetter: boolean;
}

/** Keeps, for each layout, which of those words are too usual to be taken for the message. */
export class WordsInDoubt {
  private readonly inDoubt: Map<LogLayout, Set<WordBeside["what"]>> = new Map();
  private readonly judgedAt: Map<LogLayout, number> = new Map();

  /** Why a stamp cannot be read beside this word, if it cannot. */
  faultOf({ layout, plain }: Stamp, { text, what, isTelling }: WordBeside): string | undefined {
    return isTelling || this.inDoubt.get(layout)?.has(what)
      ? `${quote(text)} beside the timestamp ${quote(plain)} may be ${what}, or a part of the message`
      : undefined;
  }

  /** Weighs some lines that have a word against those without one since the last time. */
  judge(lines: readonly WordedLine[]): void {
    for (const {
      layout,
      word: { what },
      fitsBetter,
    } of lines) {
      const count = lines.filter(
        (line) => line.layout === layout && line.word.what === what,
      ).length;
      const without = layout.count - (this.judgedAt.get(layout) ?? 0);
      if (fitsBetter || layout.count === 0 || (count > 1 && count * 6 >= without))
        this.inDoubt.set(layout, (this.inDoubt.get(layout) ?? new Set()).add(what));
    }
    for (const { layout } of lines) this.judgedAt.set(layout, layout.count);
  }
}
