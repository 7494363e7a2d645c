// A sequence of elements as a flat program for one loop. It has no rules of its own: it reads in
// line only digits, the suffix of a day, and names and separators that stand just as the format
// prints them, and hands all else to the element. A property test holds it in agreement with
// `Sequence`.

import { FieldId } from "../../gregorian/fields";
import { Char, charCodeAt, codeAt } from "../../util/characters";
import type { Reader } from "../elements/element";
import { endOfDay } from "../elements/number";
import type { Sequence } from "../elements/sequence";
import type { Reading } from "../reading/reading";
import { Usual } from "./resolve";
import { NO_CHARACTER, Pair, pairsOf, type Step, stepsOf } from "./step";

class FlatReader implements Reader {
  private readonly steps: readonly Step[];
  private readonly pairs: Int32Array;
  private readonly sequence: Sequence;

  constructor(sequence: Sequence) {
    this.sequence = sequence;
    this.steps = stepsOf(sequence.elements);
    this.pairs = pairsOf(this.steps);
  }

  // The helpers of `characters.ts` are spelt out, because V8 inlines only so many calls.
  parse(reading: Reading, text: string, position: number): number {
    const { steps, pairs } = this;
    const slots = reading.slots.values;
    const { length } = text;
    let slotted = 0;
    let at = position;

    let index = 0;
    // Most formats start with pairs of digits and a single separator, for which far less is to be asked.
    for (let row = 0; row < pairs.length; row += Pair.Width, index++) {
      const digits = pairs[row + Pair.Digits];
      const end = at + digits;
      if (end > length) break;
      const next = end < length ? charCodeAt(text, end) : Char.End;
      if (next !== pairs[row + Pair.Separator]) break;
      let tens = charCodeAt(text, end - 2) - Char.Zero;
      let ones = charCodeAt(text, end - 1) - Char.Zero;
      if (tens >>> 0 > 9 || ones >>> 0 > 9) break;
      let value = tens * 10 + ones;
      if (digits > 2) {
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
        if (end < length) next = charCodeAt(text, end);
        if (next !== step.separatorCode && value >= 0) {
          if ((next - Char.Zero) >>> 0 < 10) {
            if (step.takesMoreDigits) value = -1;
          } else if (step.field === FieldId.DayOfMonth) {
            end = endOfDay(reading, text, end);
            if (end < 0) value = -1;
            else next = codeAt(text, end);
          }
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
      if (separator === null) at = end;
      else if (startsRight && secondCode === NO_CHARACTER) at = end + 1;
      else if (startsRight && end + 1 < length && charCodeAt(text, end + 1) === secondCode)
        at = end + 2;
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
    if (isCompound || bit & (seen | ~Usual.All)) return sequence;
    seen |= bit;
  }
  const hasDoubles = (seen & Usual.Years) === Usual.Years || (seen & Usual.Hours) === Usual.Hours;
  return hasDoubles || sequence.stated?.calendar ? sequence : new FlatReader(sequence);
}
