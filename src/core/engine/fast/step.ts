// What the fast reader knows of each element beforehand.

import { FieldId } from "../../gregorian/fields";
import { Char, charCodeAt } from "../../util/characters";
import type { Element, Reader } from "../elements/element";
import { Fraction } from "../elements/fraction";
import { Literal } from "../elements/literal";
import { NameElement } from "../elements/name";
import { NumberElement } from "../elements/number";
import type { Reading } from "../reading/reading";
import { Usual } from "./resolve";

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
  readonly separator: Literal | null;
  /** The separator's characters, if it has no more than two. After the last step comes the end. */
  readonly separatorCode: number;
  readonly secondCode: number;
  /** Whether a digit after the usual ones may be more of the number. */
  readonly takesMoreDigits: boolean = true;

  constructor(element: Element, previous: Element | undefined, next: Element | undefined) {
    this.parse = element.parse.bind(element);
    this.field = element.field ?? FieldId.Year;
    this.name = element instanceof NameElement ? element : null;
    if (element instanceof NumberElement) {
      const digits = (1 << this.field) & Usual.Years ? 4 : 2;
      if (element.alwaysTakes(digits)) this.digits = digits;
      // A lone digit must not follow another.
      const isApart =
        previous === undefined || (previous instanceof Literal && /^\D+$/.test(previous.text));
      this.takesOneDigit = isApart && element.takesOneDigit();
      this.takesMoreDigits = element.maxDigits > digits;
    } else if (element instanceof Fraction && element.alwaysTakes(3)) {
      this.digits = 3;
    }

    this.separator = next instanceof Literal ? next : null;
    // A digit or a letter could be more of the number, as in "1st".
    const text =
      next instanceof Literal && /^(?:T|[^\da-zA-Z][^]?)$/.test(next.text) ? next.text : "";
    this.separatorCode = text ? charCodeAt(text, 0) : next ? NO_CHARACTER : Char.End;
    this.secondCode = text[1] ? charCodeAt(text, 1) : NO_CHARACTER;
  }

  /** The loop takes only the separator's own characters, so further spaces may be left. */
  afterSpaces(reading: Reading, text: string, at: number): number {
    return this.separator === null ? at : this.separator.afterSpaces(reading, text, at);
  }
}

export function stepsOf(elements: readonly Element[]): Step[] {
  const steps: Step[] = [];
  for (let index = 0; index < elements.length; index++) {
    const step = new Step(elements[index], elements[index - 1], elements[index + 1]);
    steps.push(step);
    if (step.separator) index++;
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
  for (const { field, digits, separatorCode, secondCode } of steps) {
    const isPlain = separatorCode !== NO_CHARACTER && secondCode === NO_CHARACTER;
    if (!isPlain || (digits !== 2 && digits !== 4)) break;
    rows.push(field, digits, separatorCode);
  }
  return Int32Array.from(rows);
}
