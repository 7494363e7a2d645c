// A sequence of elements as a flat program for one loop. It has no rules of its own: it reads in
// line only digits, names and separators that stand just as the format prints them, and hands all
// else to the element. A property test holds it in agreement with `Sequence`.

import { FieldId } from "../../calendar/fields";
import { Char, charCodeAt, isDigit } from "../../support/characters";
import type { Reading } from "../2-scan/reading";
import type { Element, Reader } from "../elements/element";
import { Fraction } from "../elements/fraction";
import { Literal } from "../elements/literal";
import { NameElement } from "../elements/name";
import { NumberElement, ordinalEnd } from "../elements/number";
import type { Sequence } from "../elements/sequence";
import { Fields } from "./resolve";

const NO_CHARACTER = -2;

/** An element and the literal after it. */
class Step {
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

  /** Whether the element might take more than its usual digits, which `next` follows at `at`. */
  mayReadOn(next: number, text: string, at: number): boolean {
    if (isDigit(next)) return this.takesMoreDigits;
    return this.field === FieldId.DayOfMonth && ordinalEnd(text, at) > at;
  }
}

class FlatReader implements Reader {
  private readonly steps: Step[] = [];
  private readonly sequence: Sequence;

  constructor(sequence: Sequence) {
    this.sequence = sequence;
    for (const [index, element] of sequence.elements.entries()) {
      const last = this.steps.at(-1);
      if (element instanceof Literal && last?.separator === null) {
        last.separator = element;
        // A digit or a letter could be more of the number, as in "1st".
        if (element.width <= 2 && !/^[\da-z]/i.test(element.text.replace(/^T$/, "")))
          last.separatorCode = charCodeAt(element.text, 0);
        if (element.width === 2) last.secondCode = charCodeAt(element.text, 1);
      } else {
        this.steps.push(new Step(element, sequence.elements[index - 1]));
      }
    }
  }

  // The helpers of `characters.ts` are spelt out, because V8 inlines only so many calls.
  parse(reading: Reading, text: string, position: number): number {
    const { steps } = this;
    const slots = reading.slots.values;
    const { length } = text;
    let slotted = 0;
    let at = position;
    let code: number = at < length ? charCodeAt(text, at) : Char.End;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      const { digits } = step;
      let end = at + 1;
      let value = -1;
      if (digits > 0 && (code - Char.Zero) >>> 0 < 10) {
        value = code - Char.Zero;
        for (; ; end++) {
          code = end < length ? charCodeAt(text, end) : Char.End;
          if (end - at === digits || (code - Char.Zero) >>> 0 >= 10) break;
          value = (value * 10 + code - Char.Zero) | 0;
        }
        const isUsual =
          end - at === digits || (step.takesOneDigit && !reading.rules.wantsExactDigits);
        if (!isUsual || (code !== step.separatorCode && step.mayReadOn(code, text, end)))
          value = -1;
      } else if (step.name !== null) {
        const name = step.name.indexIn(reading.settings.locale).find(text, at);
        if (name !== undefined) {
          end = at + name.length;
          code = end < length ? charCodeAt(text, end) : Char.End;
          if (!name.mayGoOn(code)) value = name.value;
        }
      }

      if (value >= 0) {
        slots[step.field] = value;
        slotted |= 1 << step.field;
      } else {
        end = step.parse(reading, text, at);
        if (end < 0) return end;
        code = end < length ? charCodeAt(text, end) : Char.End;
      }

      at = end;
      const { separator, secondCode } = step;
      if (separator === null) continue;
      if (code === step.separatorCode) {
        code = ++at < length ? charCodeAt(text, at) : Char.End;
        const isWhole = secondCode === NO_CHARACTER || code === secondCode;
        if (code === secondCode) code = ++at < length ? charCodeAt(text, at) : Char.End;
        // What may be a further space is for the literal to judge.
        if (isWhole && code > Char.Space && code !== Char.NoBreakSpace && code !== Char.NarrowSpace)
          continue;
      }
      if ((at = separator.parse(reading, text, end)) < 0) return at;
      code = at < length ? charCodeAt(text, at) : Char.End;
    }
    reading.slots.filled = slotted;
    return this.sequence.finish(reading, at);
  }
}

/** The fastest reader that does what `sequence` does. Only `resolveFields` can resolve its work. */
export function fastReaderOf(sequence: Sequence): Reader {
  // Slots keep no order, so they suit only fields that come once and whose order does not matter.
  let seen = 0;
  for (const { field, isCompound } of sequence.elements) {
    const bit = field === undefined ? 0 : 1 << field;
    if (isCompound || bit & (seen | ~Fields.Usual)) return sequence;
    seen |= bit;
  }
  const hasRivals =
    (seen & Fields.Years) === Fields.Years || (seen & Fields.Hours) === Fields.Hours;
  return hasRivals ? sequence : new FlatReader(sequence);
}
