import { FieldId } from "../../gregorian/fields";
import { Char, charCodeAt, codeAt, isAsciiLetter, isDigit, isSpace } from "../../util/characters";
import { shareClassInRelease } from "../../util/copies";
import { quote } from "../../util/quote";
import { expecting, type Failure } from "../reading/failure";
import type { Reading } from "../reading/reading";
import { tidy } from "../reading/tidy";
import type { Element } from "./element";

function isOtherCase(a: number, b: number): boolean {
  if (a < Char.A || b < Char.A) return false;
  if ((a | b) <= 0x7f) return (a ^ b) === Char.Lower && isAsciiLetter(a);
  // The ideographs and Hangul have no case, and every word of a text is compared with marks such as 年.
  if ((a >= 0x4e00 && a <= 0x9fff) || (a >= 0xac00 && a <= 0xd7a3)) return false;
  const [first, second] = [a, b].map((code) => String.fromCharCode(code).toUpperCase());
  return first.toLowerCase() === second.toLowerCase();
}

/** Whether `word` stands at `position`. */
export function standsAt(
  word: string,
  text: string,
  position: number,
  inAnyCase: boolean,
): boolean {
  if (position + word.length > text.length) return false;
  for (let index = 0; index < word.length; index++) {
    const wanted = word.charCodeAt(index);
    const found = charCodeAt(text, position + index);
    if (wanted !== found && !(inAnyCase && isOtherCase(wanted, found))) return false;
  }
  return true;
}

/** What smart mode can do without or put up with, because of what stands around a literal. */
const enum Spare {
  Nothing,
  /** Nothing either, but it takes further spaces before the next field. */
  MoreSpaces,
  /** The space at its end, before AM or PM. */
  Space,
  /** All of it, as it is the point before a fraction that may be absent. */
  Point,
}

/** Whether the element at `index` is the point between seconds and their fraction. */
export function isPointOfFraction(elements: readonly Element[], index: number): boolean {
  const point = elements[index];
  return (
    point instanceof Literal &&
    /^[.,]$/.test(point.text) &&
    elements[index - 1]?.field === FieldId.SecondOfMinute &&
    elements[index + 1]?.takesFraction === true
  );
}

/** Whether a field, and no literal, comes just before `index`. */
export function followsField(elements: readonly Element[], index: number): boolean {
  return elements[index - 1]?.field !== undefined;
}

/** Fixed text. */
export class Literal implements Element {
  static {
    shareClassInRelease(this, "Literal");
  }

  readonly text: string;
  readonly width: number;
  private readonly spare: Spare;
  private readonly mayLackComma: boolean;
  /** Whether it ends in a space before a field, so that smart mode gives it any further spaces. */
  private readonly takesMoreSpaces: boolean;
  private tidied: string | undefined = undefined;
  private expected: Failure | undefined = undefined;

  /** Nobody chose the commas of a style, so with `mayLackComma` smart mode does without them. */
  constructor(text: string, mayLackComma: boolean = false, spare: Spare = Spare.Nothing) {
    this.mayLackComma = mayLackComma;
    this.text = text;
    this.width = text.length;
    this.spare = spare;
    this.takesMoreSpaces = spare === Spare.MoreSpaces || spare === Spare.Space;
  }

  placedAmong(elements: readonly Element[], index: number): Literal {
    if (isPointOfFraction(elements, index)) return new Literal(this.text, false, Spare.Point);
    const next = elements[index + 1]?.field;
    if (next === undefined || !/\s$/.test(this.text)) return this;
    return new Literal(
      this.text,
      this.mayLackComma,
      next === FieldId.HalfdayOfDay ? Spare.Space : Spare.MoreSpaces,
    );
  }

  print(): string {
    return this.text;
  }

  parse(reading: Reading, text: string, position: number): number {
    const { text: literal, width } = this;
    const { matchesAnyCase, tidiesText } = reading.rules;
    const end = standsAt(literal, text, position, matchesAnyCase)
      ? position + width
      : tidiesText
        ? this.tolerantEnd(text, position)
        : -1;
    if (end >= 0) return this.afterSpaces(reading, text, end);
    if (
      this.spare === Spare.Point &&
      reading.stretchesFreely() &&
      !isDigit(codeAt(text, position))
    ) {
      return reading.tries.stretchTo(position);
    }
    this.expected ??= expecting(literal === " " ? "a space" : quote(literal));
    return reading.fail(this.expected, position, position + width);
  }

  /** Where the literal ends with the further spaces that it takes, if it has been read up to `end`. */
  afterSpaces({ rules }: Reading, text: string, end: number): number {
    let at = end;
    if (this.takesMoreSpaces && rules.tidiesText) while (isSpace(codeAt(text, at))) at++;
    return at;
  }

  /** Where the literal ends in text that is tidy but for the kind of its spaces, or -1. */
  private tolerantEnd(text: string, position: number): number {
    const literal = (this.tidied ??= tidy(this.text));
    let at = position;
    for (let index = 0; index < literal.length; index++) {
      const code = literal.charCodeAt(index);
      const found = codeAt(text, at);
      if (code === found || (code === Char.Space && isSpace(found)) || isOtherCase(code, found))
        at++;
      else if (!this.canDoWithout(code, index === literal.length - 1, text, at)) return -1;
    }
    return at;
  }

  private canDoWithout(code: number, isLast: boolean, text: string, at: number): boolean {
    if (code === Char.Space) {
      // Tidying has trimmed it, or merged it with the one before.
      const isGone = at === 0 || at === text.length || charCodeAt(text, at - 1) === Char.Space;
      return isGone || (isLast && this.spare === Spare.Space);
    }
    if (code === Char.Comma || code === Char.ArabicComma)
      return this.mayLackComma && isSpace(codeAt(text, at));
    // An abbreviation's own dot serves as the pattern's.
    return (
      code === Char.Dot && at > 1 && text[at - 1] === "." && charCodeAt(text, at - 2) >= Char.A
    );
  }
}
