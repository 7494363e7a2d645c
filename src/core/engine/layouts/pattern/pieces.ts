// A pattern as data, for code that has to know how it writes its fields.

import type { Has } from "../../../gregorian/field-set";
import { fieldsAmong } from "../../elements/element";
import { layoutOfPattern } from "./compile";
import { elementFor } from "./letters";
import { replaceLetters, tokenize } from "./tokens";

/** One run of letters, and the literal text on either side of it. */
export interface Piece {
  readonly fields: Has;
  /** How many letters it has. A month or a weekday with three or more is a name. */
  readonly width: number;
  readonly before: string;
  readonly after: string;
}

/** A format's name has none. */
export function piecesOf(format: string): Piece[] {
  const tokens = layoutOfPattern(format) ? tokenize(format) : [];
  const literalAt = (index: number): string => (tokens[index]?.isLiteral ? tokens[index].text : "");
  return tokens.flatMap(({ text, isLiteral }, index) =>
    isLiteral
      ? []
      : {
          fields: fieldsAmong([elementFor(text, false)!]),
          width: text.length,
          before: literalAt(index - 1),
          after: literalAt(index + 1),
        },
  );
}

/** The pattern that takes the day of `MMM-dd` for a year. */
export function withYearForDay(pattern: string): string {
  return replaceLetters(pattern, /dd/, () => "yy");
}
