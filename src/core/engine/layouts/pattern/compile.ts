import { FieldId } from "../../../gregorian/fields";
import { cached } from "../../../util/cache";
import type { Element } from "../../elements/element";
import { FinerFraction } from "../../elements/finer-fraction";
import { Literal } from "../../elements/literal";
import { Sequence } from "../../elements/sequence";
import { SmallFraction } from "../../elements/small-fraction";
import { Layout } from "../layout";
import { elementFor, isNumeric } from "./letters";
import { findMistake } from "./mistakes";
import { blankQuoted, tokenize } from "./tokens";

export const LONGEST_PATTERN = 1024;

function compile(pattern: string): Layout | null {
  const tokens = tokenize(pattern).filter(({ text }) => text !== "");
  if (tokens.length === 0) return new Layout(null, null, { pattern });
  const elements: Element[] = [];
  for (const [index, { text, isLiteral, position }] of tokens.entries()) {
    const next = tokens.at(index + 1);
    const isPacked = !!next && !next.isLiteral && isNumeric(next.text);
    const element = isLiteral ? new Literal(text) : elementFor(text, isPacked);
    if (!element) return null;
    const isAfterSecond = elements.at(-2)?.field === FieldId.SecondOfMinute;
    const isFraction = isAfterSecond && /^[.,:]s/.test(pattern.slice(position - 1));
    const groups =
      text === "SSS" && !isLiteral
        ? /(?<!S)(?:SSS[.,:_ ]){1,2}$/.exec(pattern.slice(0, position))?.[0].length
        : 0;
    if (groups) elements.push(new FinerFraction(element, groups > "SSS.".length ? 1 : 1000));
    else
      elements.push(
        isFraction
          ? new SmallFraction(element, elementFor(text.toUpperCase(), isPacked)!)
          : element,
      );
  }
  const sequence = new Sequence(elements);
  // Joda-Time tries to read a long zone name only if it is the whole pattern.
  const hasLongZoneName =
    tokens.length > 1 && tokens.some(({ text, isLiteral }) => !isLiteral && /^z{4}/.test(text));
  return new Layout(sequence, sequence, {
    pattern,
    hasLongZoneName,
    hasQuarter: blankQuoted(pattern).includes("Q"),
    mistaken: findMistake(pattern) ? pattern : undefined,
  });
}

const compiled: (pattern: string) => Layout | null = cached(500, compile);

/** The layout of a pattern, or `null` if it is illegal in every mode. */
export function layoutOfPattern(pattern: string): Layout | null {
  return pattern.length === 0 || pattern.length > LONGEST_PATTERN ? null : compiled(pattern);
}
