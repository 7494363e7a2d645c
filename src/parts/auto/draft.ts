// A pattern in the making. Its outline has one character for each digit ("0"), sign and word (its
// `Role`) of a shape. The rules find parts of the outline, and claim them for pattern letters.

import { quoteLiteral } from "../../core/engine/layouts/pattern/tokens";

/** What stands in the outline for a part that has been claimed. */
export const enum Claimed {
  Time = "=",
  Other = "#",
}

export type Span = readonly [start: number, end: number];

export interface Cell {
  /** The index of the token that it is part of. */
  readonly token: number;
  readonly text: string;
  readonly isLiteral: boolean;
  /** If it is a word, every part that it could play in the locale's own language. */
  readonly roles?: string;
}

export class Draft {
  outline: string;
  readonly cells: Cell[];

  constructor(outline: string, cells: readonly Cell[]) {
    this.outline = outline;
    this.cells = [...cells];
  }

  copy(): Draft {
    return new Draft(this.outline, this.cells);
  }

  /** Has `letters` read the span. */
  claim([start, end]: Span, letters: string): void {
    for (let at = start; at < end; at++) {
      this.cells[at] = {
        ...this.cells[at],
        text: at === start ? letters : "",
        isLiteral: false,
      };
    }
    this.mark([start, end], Claimed.Other);
  }

  /** Has `letter` read the span, as often as it has digits. */
  claimDigits(span: Span, letter: string): void {
    this.claim(span, letter.repeat(span[1] - span[0]));
  }

  /** Takes the span out of the outline. What no letters read in it is literal. */
  mark([start, end]: Span, claimed: Claimed): void {
    this.outline =
      this.outline.slice(0, start) + claimed.repeat(end - start) + this.outline.slice(end);
  }

  /** Where each match of a form lies. */
  spansOf(form: RegExp): Span[] {
    return Array.from(this.outline.matchAll(new RegExp(form, "g")), (match) => [
      match.index,
      match.index + match[0].length,
    ]);
  }

  toPattern(): string {
    let [pattern, literal] = ["", ""];
    for (const { text, isLiteral } of this.cells) {
      if (isLiteral) literal += text;
      else [pattern, literal] = [pattern + quoteLiteral(literal) + text, ""];
    }
    return pattern + quoteLiteral(literal);
  }
}
