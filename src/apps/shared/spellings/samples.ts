import { copyOf } from "../../../core/util/cache";

const MOST_SAMPLES = 2000;
const LONGEST_SAMPLE = 100;

/** Digits that matter to other tools: the hour of `0:30 AM` or `13:00 PM`, `24:00`, second 60, and an offset. */
const TELLING =
  /(?<![\d:+-])(?:(?:0?0|1[3-9]|2\d)(?=:.*[ap]\.?m)|24(?=:))|:60|(?<=:\d\d.*)[-+]\d\d(?::?\d\d)?/gi;

/** One row for each way in which the rows of a column are written, in bounded memory. */
export class Samples {
  private readonly byMask: Map<string, string> = new Map();

  add(row: string): void {
    if (this.byMask.size >= MOST_SAMPLES || row.length > LONGEST_SAMPLE) return;
    const mask = row.replace(/\d/g, "0") + (row.match(TELLING)?.join() ?? "");
    if (!this.byMask.has(mask)) this.byMask.set(copyOf(mask), copyOf(row));
  }

  get rows(): string[] {
    return [...this.byMask.values()];
  }
}
