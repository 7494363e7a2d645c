import { LONGEST_TEXT } from "../../../core/engine/scan";
import { copyOf } from "../../../core/util/cache";

/** A row of a column, and its place from 0. */
export interface Row {
  readonly index: number;
  readonly text: string;
}

export const MOST_MISFITS = 100;

/** The first rows of some kind, and how many there are in all. */
export class Rows {
  readonly first: Row[] = [];
  count: number = 0;

  add(index: number, text: string): void {
    if (this.count++ < MOST_MISFITS)
      this.first.push({ index, text: copyOf(text.slice(0, LONGEST_TEXT)) });
  }
}
