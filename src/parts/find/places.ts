// The stamps in a line of a log, and names for the places that they stand in. Lines have a stamp in the
// same place if it has the same label, as many fields before it, or the same bracket.

import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { fitsInColumn, isForColumns } from "../auto/columns/tally";
import { candidatesOf } from "../auto/guesser";
import { matchAt } from "../../core/util/characters";
import { eachStretch } from "./spans";

export interface Stamp {
  readonly index: number;
  readonly text: string;
  /** Each name of its place. */
  readonly places: readonly string[];
}

const MOST_STAMPS = 32;
/** The key of JSON or logfmt. */
const LABEL = /(?<=(?:"([^"\s]{1,40})\\?": ?|(?<![\w.@-])([\w.@-]{1,40})=)\\?["']?)/y;
/** A thread's name in brackets may have spaces, and is still one field. */
const FIELD = /(?:\[[^\]]*\]|[^\s,;|])+/g;
export const TIMED = "time ";

export function isLabelledAsTime(place: string): boolean {
  return /=.*(time|date|stamp|epoch|\bts?\b|[_a-z]at$)/i.test(place);
}

export function placesOf(line: string, index: number): string[] {
  if (index === 0) return ["0"];
  const label = matchAt(LABEL, line, index);
  if (label) return [`=${label[1] ?? label[2]}`];
  const before = line.slice(0, index);
  // An indented line belongs to the entry above.
  const fields = before.match(FIELD)?.length ?? "indented";
  const sign = /[[(<|\]]$/.exec(before.trimEnd())?.[0];
  return sign ? [`${fields}${sign}`, sign] : [`${fields}${before.endsWith(" ") ? " " : "+"}`];
}

export class StampFinder {
  private readonly reading: Reading;

  constructor(settings: Settings) {
    this.reading = new Reading(settings, AUTO_RULES, Target.LocalDateTime);
  }

  /** The stamps in the line, up to the first that stands at `place`, if that is given. */
  stampsIn(line: string, place?: string): Stamp[] {
    const stamps: Stamp[] = [];
    eachStretch(line, this.reading.settings, true, ({ spans, timed }) => {
      // A stamp never loses its time of day. If that is wrong, the line is stray.
      const choices = timed > 0 ? spans.slice(0, timed) : spans;
      if (choices.length === 0) return -1;
      const [index, end] =
        (choices.length > 1 && choices.find((span) => this.fits(line.slice(...span)))) ||
        choices[0];
      const places = placesOf(line, index)
        .map((name) => (timed > 0 ? TIMED + name : name))
        .filter((name) => !stamps.some((stamp) => stamp.places.includes(name)));
      stamps.push({ index, text: line.slice(index, end), places });
      return (place !== undefined && places.includes(place)) || stamps.length >= MOST_STAMPS
        ? Infinity
        : end;
    });
    return stamps;
  }

  private fits(text: string): boolean {
    const { reading } = this;
    return (
      candidatesOf(text, reading.settings).nextFit(reading, text, isForColumns, fitsInColumn) !==
      null
    );
  }
}
