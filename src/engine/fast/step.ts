// What the fast reader knows of each element beforehand.

import { FieldId } from "../../calendar/fields";
import { Char, charCodeAt, isDigit } from "../../support/characters";
import type { Element, Reader } from "../elements/element";
import { Fraction } from "../elements/fraction";
import { Literal } from "../elements/literal";
import { NameElement } from "../elements/name";
import { NumberElement, ordinalEnd } from "../elements/number";
import type { Reading } from "../reading/reading";
import { Fields } from "./resolve";

export const NO_CHARACTER = -2;

/** An element and the literal after it. */
export class Step {
  /** Bound once, which spares the loop a look-up among many classes. */
  readonly parse: Reader["parse"];
  readonly field: FieldId;
  /** How many digits every mode takes as they are, from 2 to 4, or 0 if it is no such number. */
  readonly digits: number = 0;
  /** Whether two digits may also be one. */
  readonly takesOneDigit: boolean = false;
  readonly name: NameElement | null;
  separator: Literal | null = null;
  /** The separator's characters, if it has no more than two. */
  separatorCode: number = NO_CHARACTER;
  secondCode: number = NO_CHARACTER;
  private readonly takesMoreDigits: boolean = true;

  constructor(element: Element, previous: Element | undefined) {
    this.parse = element.parse.bind(element);
    this.field = element.field ?? FieldId.Year;
    this.name = element instanceof NameElement ? element : null;
    if (element instanceof NumberElement) {
      const digits = (1 << this.field) & Fields.Years ? 4 : 2;
      if (element.alwaysTakes(digits)) this.digits = digits;
      // A lone digit must not follow another.
      const isApart =
        previous === undefined || (previous instanceof Literal && /^\D+$/.test(previous.text));
      this.takesOneDigit = isApart && element.takesOneDigit();
      this.takesMoreDigits = element.maxDigits > digits;
    } else if (element instanceof Fraction && element.alwaysTakes(3)) {
      this.digits = 3;
    }
  }

  /** The loop takes only the separator's own characters, so further spaces may be left. */
  afterSpaces(reading: Reading, text: string, at: number): number {
    return this.separator === null ? at : this.separator.afterSpaces(reading, text, at);
  }

  /** Whether the element might take more than its usual digits, which `next` follows at `at`. */
  mayReadOn(next: number, text: string, at: number): boolean {
    if (isDigit(next)) return this.takesMoreDigits;
    return this.field === FieldId.DayOfMonth && ordinalEnd(text, at) > at;
  }
}

export function stepsOf(elements: readonly Element[]): Step[] {
  const steps: Step[] = [];
  for (const [index, element] of elements.entries()) {
    const last = steps.at(-1);
    if (element instanceof Literal && last?.separator === null) {
      last.separator = element;
      // A digit or a letter could be more of the number, as in "1st".
      if (element.width <= 2 && !/^[\da-z]/i.test(element.text.replace(/^T$/, "")))
        last.separatorCode = charCodeAt(element.text, 0);
      if (element.width === 2) last.secondCode = charCodeAt(element.text, 1);
    } else {
      steps.push(new Step(element, elements[index - 1]));
    }
  }
  return steps;
}

/** The columns of a row of `pairsOf`, and how many there are. */
export const enum Pair {
  Field,
  Digits,
  Separator,
  Width,
}

/** The first steps, for as long as each is two or four digits and one character or the end. */
export function pairsOf(steps: readonly Step[]): Int32Array {
  const rows: number[] = [];
  for (const [index, { field, digits, separator, separatorCode }] of steps.entries()) {
    const isLast = separator === null && index === steps.length - 1;
    const isPlain = isLast || (separator?.width === 1 && separatorCode !== NO_CHARACTER);
    if (!isPlain || (digits !== 2 && digits !== 4)) break;
    rows.push(field, digits, isLast ? Char.End : separatorCode);
  }
  return Int32Array.from(rows);
}
