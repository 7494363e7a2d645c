/**
 * An element stretches when it takes more text than Joda-Time would, as `Sept` for `Sep`. That can
 * rob the next element, so a reading that stretched and then failed is tried again a level lower.
 */
export const enum Stretch {
  Never,
  /** Only as strict mode does too: the offset in `GMT+1`, and all the digits under a single `S`. */
  AsStrict,
  Freely,
}

/** Which try at a text this is. */
export class Tries {
  stretch: Stretch = Stretch.Freely;
  hasStretched: boolean = false;
  /** Whether positions are those of the tidied text. */
  isTidied: boolean = false;

  /** Goes back to the first try. */
  reset(stretch: Stretch = Stretch.Freely): void {
    this.stretch = stretch;
    this.hasStretched = false;
    this.isTidied = false;
  }

  noteTidied(): void {
    this.isTidied = true;
  }

  /** Notes that an element stretches to `end`, and returns that. */
  stretchTo(end: number): number {
    this.hasStretched = true;
    return end;
  }

  /** Lowers how far elements may stretch, if that could change anything. */
  stretchLess(): boolean {
    if (!this.hasStretched || this.stretch === Stretch.Never) return false;
    this.hasStretched = false;
    this.stretch--;
    return true;
  }
}
