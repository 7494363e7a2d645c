// Which of the two instants is meant where the clocks repeat an hour.

import { MINUTE_MILLIS } from "../../../../core/gregorian/iso";
import type { DateTime } from "../../../../core/values/date-time";

/** An entry may be written so much after its time. */
const MOST_LATE_MILLIS = 3 * MINUTE_MILLIS;

export interface Timed {
  readonly number: number;
  /** At first the earlier one. */
  instant: DateTime | undefined;
  /** Only in an hour that comes twice. */
  readonly later?: DateTime | undefined;
}

export class Repeats {
  /** The first line in each repeated hour, by its day, or `null` once the clock has been seen to go back in it. */
  private readonly firstLines: Map<string, number | null> = new Map();
  private previous: Timed | undefined = undefined;
  /** Above zero if the log runs oldest first. */
  private drift: number = 1;
  private last: Timed | undefined = undefined;
  private held: Timed[] = [];

  /** Settles the lines, and returns those that are done. In a log that runs newest first, a line has to wait for those below it. */
  settle<Line extends Timed>(lines: readonly Line[], isEnd: boolean): Line[] {
    for (const line of lines) {
      if (!line.instant) continue;
      // A step within the repeated hour says little, since the clock may have gone back.
      if (this.last)
        this.drift +=
          line.instant.compareTo(this.last.instant!) * (line.later && this.last.later ? 1 : 2);
      this.last = line;
    }
    const all = [...(this.held as Line[]), ...lines];
    const isBackward = this.drift < 0;
    const done = all.slice(0, isBackward && !isEnd ? endOfSure(all) : undefined);
    this.held = all.slice(done.length);
    if (isBackward) this.previous = undefined;
    for (const line of isBackward ? [...done].reverse() : done) this.choose(line);
    return done;
  }

  /** For each repeated hour in which the lines do not show the clock going back, a sentence. */
  doubts(): string[] {
    return [...this.firstLines].flatMap(([day, number]) =>
      number === null
        ? []
        : `The clocks repeat an hour on ${day}, and the lines do not show which of the two is meant, as on line ${number}. The first was taken: for the second, give --disambiguation later.`,
    );
  }

  /** The lines come oldest first here. One that seems to jump back has reached the second hour. */
  private choose(line: Timed): void {
    const { instant, later } = line;
    if (instant && later) {
      const isSecond =
        this.previous !== undefined &&
        this.previous.instant!.millis - instant.millis > MOST_LATE_MILLIS;
      const day = instant.toLocalDate().toString();
      if (isSecond) line.instant = later;
      if (isSecond || !this.firstLines.has(day))
        this.firstLines.set(day, isSecond ? null : line.number);
    }
    if (instant) this.previous = line;
  }
}

/** How many lines there are up to the last that has only one instant. */
function endOfSure(lines: readonly Timed[]): number {
  let end = lines.length;
  for (
    let index = lines.length - 1;
    index >= 0 && !(lines[index].instant && !lines[index].later);
    index--
  )
    if (lines[index].later) end = index;
  return end;
}
