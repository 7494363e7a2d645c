// The formats that a shape of text can be in. They follow from the tokens alone, and never from the
// text that first had them, so what a text reads as does not depend on earlier calls.

import { layoutOfPattern } from "../../core/engine/layouts/pattern/compile";
import type { Target } from "../../core/engine/reading/target";
import type { Settings } from "../../core/engine/settings/settings";
import { type Cell, Draft } from "./draft";
import { type Guess, guessOf } from "./guess";
import type { Lexicon, Word } from "./lexicon";
import { datesIn } from "./rules/date";
import { confidenceBeside, hasFractionAfterComma, vetoesOfTime } from "./rules/doubtful-time";
import { type TimeFound, timesIn } from "./rules/time";
import {
  countsIn,
  dotNetGuess,
  minguoStampsIn,
  monthDaysIn,
  quartersIn,
  rareIsoIn,
  shortStampsIn,
  USUAL_ISO,
} from "./rules/whole";
import { claimZones } from "./rules/zone";
import { Token } from "./tokens";

export interface Shape {
  readonly guesses: readonly Guess[];
  /** Its first outline. */
  readonly outline: string;

  /** The guesses that were last wanted, and by whom. */
  wanted?: { settings: Settings; target: Target; filter: unknown; bits: number };
}

const MOST_OUTLINES = 64;
/** A shape with more could be nearly anything. */
export const MOST_GUESSES = 12;

function guessesWith(
  draft: Draft,
  time: TimeFound | undefined,
  isForeign: boolean,
  lexicon: Lexicon,
): Guess[] {
  const { locale } = lexicon;
  const { outline } = draft;
  const ofZones = claimZones(draft, time);
  if (!ofZones) return [];
  return datesIn(draft, time, locale, lexicon.calendar?.id === "roc").flatMap((found) => {
    const { draft: whole, ...date } = found;
    const confidence = time ? confidenceBeside(found, time, outline, locale) : date.confidence;
    if (confidence === undefined) return [];
    const traits = {
      ...date,
      confidence,
      vetoes: [...date.vetoes, ...ofZones, ...(time ? vetoesOfTime(time, outline) : [])],
      isForeign,

      hasDoubtfulTime: !!time?.isDoubtful,
    };
    return ["", ...(time?.fallbacks ?? [])].flatMap((hour) => {
      if (hour) whole.claimDigits(time!.hour, hour);
      const layout = layoutOfPattern(whole.toPattern());
      return !layout || layout.mistaken
        ? []
        : guessOf(layout, { ...traits, isFallback: hour !== "" });
    });
  });
}

function guessesOf(draft: Draft, isForeign: boolean, lexicon: Lexicon): Guess[] {
  const timed = timesIn(draft).flatMap((time) => guessesWith(time.draft, time, isForeign, lexicon));
  return [
    ...(timed.some(hasFractionAfterComma) ? timed.filter(hasFractionAfterComma) : timed),
    ...guessesWith(draft.copy(), undefined, isForeign, lexicon),
  ];
}

/** A draft for each choice of the words' roles, and whether it takes one as English. */
function draftsOf(tokens: readonly number[], { words }: Lexicon): [Draft, isForeign: boolean][] {
  const cells: Cell[] = [];
  let outlines: [string, boolean][] = [["", false]];
  tokens.forEach((code, token) => {
    const word = words[code - Token.Word] as Word | undefined;
    const digits = code <= Token.LongestNumber ? "0".repeat(code) : "";
    const choices = word ? [...word.roles] : [digits || String.fromCharCode(code)];
    const roles = choices.filter((role) => !word?.foreignRoles.includes(role)).join("");
    for (const text of choices[0])
      cells.push({ token, text: word?.literal ?? text, isLiteral: true, roles });
    outlines = outlines
      .flatMap(([outline, isForeign]) =>
        choices.map((choice): [string, boolean] => [
          outline + choice,
          isForeign || !!word?.foreignRoles.includes(choice),
        ]),
      )
      .slice(0, MOST_OUTLINES + 1);
  });
  return outlines.length > MOST_OUTLINES
    ? []
    : outlines.map(([outline, isForeign]) => [new Draft(outline, cells), isForeign]);
}

export function shapeOf(tokens: readonly number[], lexicon: Lexicon): Shape {
  if (tokens[0] === Token.DotNetDate) return { guesses: [dotNetGuess()], outline: "" };
  const drafts = draftsOf(tokens, lexicon);
  const outline = drafts[0]?.[0].outline ?? "";
  const iso = rareIsoIn(outline);
  if (iso) return { guesses: [iso], outline };
  const all = drafts
    .flatMap(([draft, isForeign]) => guessesOf(draft, isForeign, lexicon))
    .concat(
      countsIn(outline),
      shortStampsIn(outline),
      quartersIn(outline),
      monthDaysIn(outline),
      lexicon.calendar?.id === "roc" ? minguoStampsIn(outline) : [],
    );
  const guesses = all.filter(
    ({ format }, index) => all.findIndex((other) => other.format === format) === index,
  );
  return {
    guesses: guesses.length > MOST_GUESSES ? [] : guesses,
    outline,
  };
}

/** Whether it is written as ISO 8601 is, so that `"iso"` reads it as its pattern does. */
export function isIsoShape({ outline }: Shape): boolean {
  return USUAL_ISO.test(outline) || rareIsoIn(outline) !== undefined;
}
