// Finds a line's stamp once its place is known. The lines of a log are much alike, so what the rules
// found in one line is tried on the next, which is several times as fast as applying them again.

import { DIGIT } from "../auto/rules/classes";
import { copyOf } from "../../core/util/cache";
import { codeAt, isDigit } from "../../core/util/characters";
import { placesOf, type Stamp, type StampFinder, TIMED } from "./places";

/** A timestamp is sought within so many characters of the start of a line. */
export const LONGEST_HEAD = 16_384;
/** Enough for a stamp to be somewhat further in than before, and longer. */
const SLACK = 48;
const MOST_HABITS = 4;
const MOST_SEQUELS = 512;

/** A sign that closes the stamp, or else the word after it. */
const SEQUEL = String.raw`(?=([\])"|}]|,"|$|[ ,\t]{1,4}(?:[[(|]|- (?!\d)|(?:\d{1,3}|\d{5,})(?= )|[a-zA-Z]{2,20}(?!/))))`;

/** Stamps of one shape, and what has been seen to follow them without being part of them. */
interface Habit {
  readonly source: string;
  readonly form: RegExp;
  readonly sequels: Set<string>;
}

function sourceOf(stamp: string): string {
  const shape = stamp.replace(/\d+|[A-Z][a-z]{2}\b|[^\w ]/g, (piece) =>
    /^\d/.test(piece)
      ? `\\d{${piece.length}}`
      : piece.length === 3
        ? "[A-Z][a-z]{2}"
        : `\\${piece}`,
  );
  // Where another letter, digit or sign touches it, the rules have to decide.
  return String.raw`(?<![^ \t[("=|:>,]|\d:)(?:${shape})${SEQUEL}`;
}

/** Numbers differ, and it is only their length that could make them a year or an offset. */
function keyOf(sequel: string): string {
  return isDigit(codeAt(sequel, sequel.length - 1)) ? sequel.replace(/\d+/, DIGIT) : sequel;
}

export class Locator {
  private readonly finder: StampFinder;
  private readonly place: string;
  private readonly name: string;
  private readonly habits: Habit[] = [];
  /** Where the last stamp ended. */
  private end: number = 0;

  constructor(finder: StampFinder, place: string) {
    this.finder = finder;
    this.place = place;
    this.name = place.replace(TIMED, "");
  }

  stampIn(line: string): Pick<Stamp, "index" | "text"> | undefined {
    for (const { form, sequels } of line.length > LONGEST_HEAD ? [] : this.habits) {
      const match = form.exec(line);
      if (match && sequels.has(keyOf(match[1])) && placesOf(line, match.index).includes(this.name))
        return { index: match.index, text: match[0] };
    }
    const stamp = this.byRules(line);
    if (stamp) this.learn(line, stamp);
    return stamp;
  }

  /** Looks first in as much of the line as the last stamp needed. */
  private byRules(line: string): Stamp | undefined {
    const { place, end } = this;
    const within = (length: number): Stamp | undefined =>
      this.finder
        .stampsIn(line.slice(0, length), place)
        .find(({ places }) => places.includes(place));
    const near = within(end + SLACK);
    const isWhole =
      line.length <= end + SLACK || (near && near.index + near.text.length <= end + SLACK / 4);
    return isWhole ? near : within(LONGEST_HEAD);
  }

  private learn(line: string, { index, text }: Stamp): void {
    const { habits } = this;
    this.end = index + text.length;
    const source = sourceOf(text);
    if (!habits.some((habit) => habit.source === source)) {
      habits.unshift({ source, form: new RegExp(source), sequels: new Set() });
      habits.length = Math.min(habits.length, MOST_HABITS);
    }
    const { form, sequels } = habits.find((habit) => habit.source === source)!;
    const match = form.exec(line);
    if (match?.index === index && sequels.size < MOST_SEQUELS) sequels.add(copyOf(keyOf(match[1])));
  }
}

export const LOCATOR: unique symbol = Symbol();

/** An inference has this hidden member, so that the page can mark the stamps of a log whose order is open. */
export interface Located {
  [LOCATOR]?: Locator;
}
