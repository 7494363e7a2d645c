// What the tokens of any dialect come to, and how a formatter is made of them.

import type { Element } from "../engine/elements/element";
import { Literal } from "../engine/elements/literal";
import { Sequence } from "../engine/elements/sequence";
import type { View } from "../engine/elements/view";
import { faultIn } from "../engine/explain/pattern-error";
import { Layout } from "../engine/layouts/layout";
import { LONGEST_PATTERN } from "../engine/layouts/pattern/compile";
import { elementFor, isNumeric } from "../engine/layouts/pattern/letters";
import { findMistake } from "../engine/layouts/pattern/mistakes";
import type { Reading } from "../engine/reading/reading";
import type { PatternError } from "../errors";
import { DateTimeFormatter } from "../formatter/formatter";
import { FieldId } from "../gregorian/fields";
import { checkString } from "../util/checks";
import { quote } from "../util/quote";
import type { PatternDialect } from "./translate";

/** Our own letters, or the nearest letters and what makes their element into the token's. */
export type Meaning = string | readonly [letters: string, decorate: (element: Element) => Element];

export type Table = Readonly<Record<string, Meaning | undefined>>;

export interface DialectToken {
  /** The token as the pattern has it, and where. */
  readonly token: string;
  readonly position: number;
  /** With none, the token is literal text. */
  readonly meaning?: Meaning;
}

export function lettersOf(meaning: Meaning): string {
  return typeof meaning === "string" ? meaning : meaning[0];
}

/** The meaning with a further change to its element. */
export function decorated(meaning: Meaning, decorate: (element: Element) => Element): Meaning {
  return [
    lettersOf(meaning),
    (element) => decorate(typeof meaning === "string" ? element : meaning[1](element)),
  ];
}

export function unknownToken(
  pattern: string,
  position: number,
  token: string,
  dialect: string,
): PatternError {
  return faultIn(pattern, position, `${quote(token)} is no ${dialect} token that is supported`);
}

export function checkPattern(pattern: string): string {
  if (checkString("The pattern", pattern) === "") throw faultIn(pattern, 0, "it is empty");
  if (pattern.length <= LONGEST_PATTERN) return pattern;
  throw faultIn(pattern, LONGEST_PATTERN, `the limit is ${LONGEST_PATTERN} characters`);
}

export function sequenceOfTokens(tokens: readonly DialectToken[]): Sequence {
  const elements: Element[] = [];
  for (const [index, { token, meaning }] of tokens.entries()) {
    if (meaning === undefined) {
      // Text has to be one literal, as it is under our own patterns.
      const isJoined = index > 0 && tokens[index - 1].meaning === undefined;
      elements.push(new Literal((isJoined ? (elements.pop() as Literal).text : "") + token));
      continue;
    }
    const next = tokens[index + 1]?.meaning;
    const element =
      elementFor(lettersOf(meaning), !!next && isNumeric(lettersOf(next))) ?? new Literal("");
    elements.push(typeof meaning === "string" ? element : meaning[1](element));
  }
  return new Sequence(
    elements.filter((element) => !(element instanceof Literal && element.text === "")),
  );
}

/** An element that reads and prints nothing. */
const NOTHING: Element = {
  width: 0,
  print: () => "",
  parse: (_reading, _text, position) => position,
};

/** Refuses tokens that are mixed up, by the rules for our own letters. */
function guardOf(pattern: string, tokens: readonly DialectToken[]): Element[] {
  const spelt = tokens.map(({ token, meaning }) =>
    meaning === undefined ? token.replace(/[a-z'%]/gi, "_") : lettersOf(meaning),
  );
  const letters = spelt.join("");
  const mistake = findMistake(letters);
  if (!mistake) return [];
  let end = 0;
  const { token, position } =
    tokens[spelt.findIndex(({ length }) => (end += length) > mistake.position)];
  const isWeekyear = letters[mistake.position] === "x";
  const reason = isWeekyear
    ? `${token} is the year of the week, which differs around New Year`
    : token + mistake.reason.slice(1);
  const check = ({ rules }: Reading | View): void => {
    if (rules.refusesMixedUpLetters) throw faultIn(pattern, position, reason);
  };
  return [
    {
      width: 0,
      // Any tokens can be printed side by side, but a week's year must not pass for the date's.
      print(view) {
        if (isWeekyear && !/[yY]/.test(letters)) check(view);
        return "";
      },
      parse(reading, _text, at) {
        check(reading);
        return at;
      },
    },
  ];
}

/** A pattern with sections gives its `sequence`, and the tokens of each of its `alternatives`. */
export function formatterOf(
  dialect: PatternDialect,
  pattern: string,
  tokens: readonly DialectToken[],
  sequence: Sequence = sequenceOfTokens(tokens),
  alternatives: readonly (readonly DialectToken[])[] = [tokens],
): DateTimeFormatter {
  const elements = [...alternatives.flatMap((own) => guardOf(pattern, own)), sequence];

  // Beside a week, our own patterns print the week's year. The dialects have a token for that.
  const printer = new Sequence(
    sequence.countsByWeeks ? [...elements, { ...NOTHING, field: FieldId.Weekyear }] : elements,
  );
  const parser = new Sequence(elements);
  return new DateTimeFormatter(new Layout(printer, parser, { recipe: [dialect, pattern] }));
}
