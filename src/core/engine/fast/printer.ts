// Prints a sequence in fewer and larger segments: what a number and the literal after it print for a
// value is asked of them once, and kept.

import { type FieldId, isYearField } from "../../gregorian/fields";
import type { Element } from "../elements/element";
import { Literal } from "../elements/literal";
import { NumberElement } from "../elements/number";
import type { Sequence } from "../elements/sequence";
import { TwoDigitYear } from "../elements/two-digit-year";
import type { View } from "../elements/view";

/** The values that are kept: all of a field's, or the years around ours. */
const KEPT = 256;
const FIRST_KEPT_YEAR = 1900;

class Segment {
  readonly field: FieldId | undefined;
  readonly firstKept: number;
  readonly texts: (string | undefined)[];
  private readonly element: Element;
  private readonly literal: string;

  constructor(element: Element, literal: string) {
    this.field =
      element instanceof NumberElement || element instanceof TwoDigitYear
        ? element.field
        : undefined;
    this.firstKept = this.field !== undefined && isYearField(this.field) ? FIRST_KEPT_YEAR : 0;
    this.texts = Array.from({ length: this.field === undefined ? 0 : KEPT });
    this.element = element;
    this.literal = literal;
  }

  print(view: View): string {
    return this.element.print(view) + this.literal;
  }
}

/** Does what `Sequence` does for a value that has every field of the format. */
export class FlatPrinter {
  private readonly segments: Segment[] = [];

  constructor({ elements }: Sequence) {
    for (let index = 0; index < elements.length; index++) {
      const [element, next] = [elements[index], elements[index + 1]];
      this.segments.push(new Segment(element, next instanceof Literal ? next.text : ""));
      if (next instanceof Literal) index++;
    }
  }

  print(view: View): string {
    const { segments } = this;
    let text = "";
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index];
      const slot = segment.field === undefined ? -1 : view.get(segment.field) - segment.firstKept;
      text +=
        slot >= 0 && slot < KEPT
          ? (segment.texts[slot] ??= segment.print(view))
          : segment.print(view);
    }
    return text;
  }
}
