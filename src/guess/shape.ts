// The formats that a shape of text can be in. They follow from the tokens alone, and never from the
// text that first had them, so what a text reads as does not depend on earlier calls.

import { isoParser } from "../engine/formats/iso/parsers";
import type { Layout } from "../engine/formats/layout";
import { layoutOfPattern } from "../engine/formats/pattern/compile";
import { Part } from "../engine/reading/target";
import { hasDottedTime } from "../locale/small-words";
import { unixLayout } from "../named/unix";
import { datesIn } from "./date";
import { type Cell, Draft } from "./draft";
import { type Guard, type Guess, IN_OUR_CENTURIES, PLAIN, Standing } from "./guess";
import type { Lexicon, Word } from "./lexicon";
import { type TimeFound, timesIn } from "./time";
import { Token } from "./tokens";
import { claimZones } from "./zone";

export interface Shape {
  readonly tokens: Int32Array;
  readonly guesses: readonly Guess[];
  /** Whether it is written as ISO 8601 is, so that `"iso"` reads it as its pattern does. */
  readonly isIso: boolean;
}

const MOST_OUTLINES = 64;
/** At most 13: a tally packs one hex digit for each guess into a safe integer. */
export const MOST_GUESSES = 12;

const USUAL_ISO =
  /^(?:0000-00-00(?:[T ]00:00(?::00(?:[.,]0+)?)?(?:Z| ?[-+]00(?::?00)?)?)?|00:00(?::00(?:[.,]0+)?)?)$/;
/** ISO text that no pattern reads: weeks, days of the year, long years, suffixes, minutes' fractions. */
const RARE_ISO =
  /^0000-?W00|^0000-000(?:T|$)|^[-+]0{4,6}-00-00|^0{4}[-0]+(?:T.*)?\[$|^0{4}[-0]+T00:?00[.,]0/;
const COUNT = /^(0+)(?:\.0+)?$/;
export const UNIX_NAMES = ["unix", "unix-ms", "unix-us", "unix-ns"] as const;

const HAS_TEN_DIGITS: Guard = (reading) =>
  reading.result.wallMillis() - reading.bucket.offset! >= 1e12;

function named(layout: Layout, traits: Partial<Guess>): Guess {
  return {
    ...PLAIN,
    format: layout.name!,
    layout,
    hasTime: true,
    hasZone: true,
    isFallback: false,
    isForeign: false,
    ...traits,
  };
}

function countsIn(outline: string): Guess[] {
  const digits = COUNT.exec(outline)?.[1].length ?? 0;
  const name = UNIX_NAMES[Math.floor((digits - 9) / 3)];
  if (!name || digits % 3 === 2) return [];
  // Before September 2001 a count has a digit fewer.
  const traits =
    digits % 3 === 0
      ? { standing: Standing.Backed }
      : { guards: [HAS_TEN_DIGITS, IN_OUR_CENTURIES] };
  return [named(unixLayout(name), { kind: "count", ...traits })];
}

function guessesWith(
  draft: Draft,
  time: TimeFound | undefined,
  isForeign: boolean,
  locale: string,
): Guess[] {
  const { outline } = draft;
  const guards = claimZones(draft, time);
  if (!guards) return [];
  return datesIn(draft, time).flatMap(({ draft: whole, ...date }) => {
    let { standing } = date;
    if (date.kind === "none" && !time) return [];
    if (time?.isDoubtful) {
      const isAfterDate = date.kind === "whole" && !/[0ML]/.test(draft.outline.slice(time.hour[0]));
      const isOwnWay = /^={6}$/.test(outline)
        ? !whole.toPattern().includes(":")
        : whole.toPattern().includes(".") && hasDottedTime(locale);
      if (date.kind === "none" && isOwnWay) standing = Standing.Asked;
      else if (!isAfterDate && !(date.kind === "whole" && isOwnWay && date.monthToken < 0))
        return [];
    }
    return ["", ...(time?.fallbacks ?? [])].flatMap((hour): Guess[] => {
      if (hour) whole.claimDigits(time!.hour, hour);
      const format = whole.toPattern();
      const layout = layoutOfPattern(format);
      if (!layout || layout.mistaken) return [];
      const traits = { ...date, standing, guards: [...date.guards, ...guards], isForeign };
      return [
        {
          ...traits,
          format,
          layout,
          hasTime: !!time,
          hasZone: layout.parser!.isZone,
          isFallback: hour !== "",
        },
      ];
    });
  });
}

function guessesOf(draft: Draft, isForeign: boolean, locale: string): Guess[] {
  const timed = timesIn(draft).flatMap((time) => guessesWith(time.draft, time, isForeign, locale));
  // In 10:30:00,123 the last number is a fraction, if the rest is a date without it.
  const hasFraction = ({ format }: Guess): boolean => format.includes("s,S");

  return [
    ...(timed.some(hasFraction) ? timed.filter(hasFraction) : timed),
    ...guessesWith(draft.copy(), undefined, isForeign, locale),
  ];
}

/** A draft for each choice of the words' roles, and whether it takes one as English. */
function draftsOf(tokens: Int32Array, { words }: Lexicon): [Draft, isForeign: boolean][] {
  const cells: Cell[] = [];
  let outlines: [string, boolean][] = [["", false]];
  tokens.forEach((code, token) => {
    const word = words[code - Token.Word] as Word | undefined;
    const digits = code <= Token.LongestNumber ? "0".repeat(code) : "";
    const choices = word ? [...word.roles] : [digits || String.fromCharCode(code)];
    for (const text of choices[0])
      cells.push({ token, text: word?.literal ?? text, isLiteral: true });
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

export function shapeOf(tokens: Int32Array, lexicon: Lexicon): Shape {
  if (tokens[0] === Token.DotNetDate)
    return { tokens, guesses: [named(unixLayout("unix-ms"), {})], isIso: false };
  const drafts = draftsOf(tokens, lexicon);
  const outline = drafts[0]?.[0].outline ?? "";
  if (RARE_ISO.test(outline)) {
    const traits = {
      format: "iso",
      guards: /^0000-000/.test(outline) ? [IN_OUR_CENTURIES] : [],
      hasTime: /[T ]0/.test(outline),
      hasZone: /[T ].*[-+Z[]|\[/.test(outline),
    };
    return { tokens, guesses: [named(isoParser(Part.All), traits)], isIso: true };
  }
  const all = drafts
    .flatMap(([draft, isForeign]) => guessesOf(draft, isForeign, lexicon.locale))
    .concat(countsIn(outline));
  const guesses = all.filter(
    ({ format }, index) => all.findIndex((other) => other.format === format) === index,
  );
  return {
    tokens,
    guesses: guesses.length > MOST_GUESSES ? [] : guesses,
    isIso: USUAL_ISO.test(outline),
  };
}
