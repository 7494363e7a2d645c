import { LONGEST_TEXT } from "../../engine/scan";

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
    // Copied, as a slice would keep all of the text that it was cut from alive.
    if (this.count++ < MOST_MISFITS)
      this.first.push({ index, text: [...text.slice(0, LONGEST_TEXT)].join("") });
  }
}
