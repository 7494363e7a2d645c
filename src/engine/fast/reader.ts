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

const enum Pair {
  Field,
  Digits,
  Separator,
  Width,
}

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

class FlatReader implements Reader {
  private readonly steps: Step[] = [];
  /** The first steps, for as long as each is two or four digits and one character or the end. */
  private readonly pairs: Int32Array;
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
    const rows = this.steps.map(({ field, digits, separator, separatorCode }, index) => {
      const isLast = separator === null && index === this.steps.length - 1;
      const isPlain = isLast || (separator?.width === 1 && separatorCode !== NO_CHARACTER);
      return isPlain && (digits === 2 || digits === 4)
        ? [field, digits, isLast ? Char.End : separatorCode]
        : [];
    });
    this.pairs = Int32Array.from(
      rows
        .slice(
          0,
          [...rows, []].findIndex(({ length }) => length === 0),
        )
        .flat(),
    );
  }

  // The helpers of `characters.ts` are spelt out, because V8 inlines only so many calls.
  parse(reading: Reading, text: string, position: number): number {
    const { steps } = this;
    const slots = reading.slots.values;
    const { length } = text;
    let slotted = 0;
    let at = position;
    let index = 0;
    // Most formats start with pairs of digits and single separators, for which far less is to be asked.
    const { pairs } = this;
    for (let row = 0; row < pairs.length; row += Pair.Width, index++) {
      const end = at + pairs[row + Pair.Digits];
      const separator = pairs[row + Pair.Separator];
      if (
        end >= length ? end > length || separator !== Char.End : charCodeAt(text, end) !== separator
      )
        break;
      let tens = charCodeAt(text, end - 2) - Char.Zero;
      let ones = charCodeAt(text, end - 1) - Char.Zero;
      if (tens >>> 0 > 9 || ones >>> 0 > 9) break;
      let value = tens * 10 + ones;
      if (end - at > 2) {
        tens = charCodeAt(text, at) - Char.Zero;
        ones = charCodeAt(text, at + 1) - Char.Zero;
        if (tens >>> 0 > 9 || ones >>> 0 > 9) break;
        value += (tens * 10 + ones) * 100;
      }
      const field = pairs[row + Pair.Field];
      slots[field] = value;
      slotted |= 1 << field;
      at = end < length ? end + 1 : end;
    }
    for (; index < steps.length; index++) {
      const step = steps[index];
      const { digits } = step;
      let end = at + digits;
      let next: number = Char.End;
      let value = -1;
      if (digits > 0 && end <= length) {
        const tens = charCodeAt(text, at) - Char.Zero;
        const ones = charCodeAt(text, at + 1) - Char.Zero;
        if (tens >>> 0 < 10 && ones >>> 0 < 10) {
          value = tens * 10 + ones;
          for (let more = at + 2; more < end && value >= 0; more++) {
            const digit = charCodeAt(text, more) - Char.Zero;
            value = digit >>> 0 < 10 ? (value * 10 + digit) | 0 : -1;
          }
        } else if (tens >>> 0 < 10 && step.takesOneDigit && !reading.rules.wantsExactDigits) {
          value = tens;
          end--;
        }
        if (end < length) {
          next = charCodeAt(text, end);
          if (next !== step.separatorCode && step.mayReadOn(next, text, end)) value = -1;
        }
      } else if (step.name !== null) {
        const name = step.name
          .indexIn(reading.settings.locale)
          .find(text, at, reading.rules.readsLooseNames);
        if (name !== undefined) {
          end = at + name.length;
          if (end < length) next = charCodeAt(text, end);
          if (!name.mayGoOn(next)) value = name.value;
        }
      }

      if (value >= 0) {
        slots[step.field] = value;
        slotted |= 1 << step.field;
      } else {
        end = step.parse(
          reading,
          text,
          index > 0 ? steps[index - 1].afterSpaces(reading, text, at) : at,
        );
        if (end < 0) return end;
        next = end < length ? charCodeAt(text, end) : Char.End;
      }

      const { separator, secondCode } = step;
      const startsRight = next === step.separatorCode;
      if (startsRight && secondCode === NO_CHARACTER) at = end + 1;
      else if (startsRight && end + 1 < length && charCodeAt(text, end + 1) === secondCode)
        at = end + 2;
      else if (separator === null) at = end;
      else if ((at = separator.parse(reading, text, end)) < 0) return at;
    }
    reading.slots.filled |= slotted;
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
