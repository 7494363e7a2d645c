import type { Has } from "../../gregorian/field-set";
import type { Snapshot } from "../reading/bucket";
import type { Reading } from "../reading/reading";
import { type Element, fieldsAmong } from "./element";

/** Alternatives: the first that reads to the end wins, or else the one that gets furthest. */
export class Choice implements Element {
  readonly width: number;
  readonly size: number;
  readonly fields: Has;
  readonly isCompound: boolean = true;
  private readonly alternatives: readonly Element[];
  private readonly isOptional: boolean;

  constructor(alternatives: readonly Element[], isOptional: boolean = false) {
    this.width = alternatives.reduce((most, { width }) => Math.max(most, width), 0);
    this.size = alternatives.reduce((sum, { size = 1 }) => sum + size, 0);
    this.fields = fieldsAmong(alternatives);
    this.alternatives = alternatives;
    this.isOptional = isOptional;
  }

  /** A choice only parses: a builder pairs it with a printer. */
  print(): string {
    return "";
  }

  parse(reading: Reading, text: string, position: number): number {
    const { alternatives } = this;
    const original = reading.bucket.snapshot();
    let best: Snapshot | undefined;
    let bestEnd = position;
    let furthestFailure = position;
    for (let index = 0; index < alternatives.length; index++) {
      const end = alternatives[index].parse(reading, text, position);
      if (end > bestEnd) {
        if (end >= text.length || index === alternatives.length - 1) return end;
        best = reading.bucket.snapshot();
        bestEnd = end;
      }
      furthestFailure = Math.max(furthestFailure, ~end);
      reading.bucket.restore(original);
    }
    if (best) reading.bucket.restore(best);
    return best || this.isOptional ? bestEnd : ~furthestFailure;
  }
}
