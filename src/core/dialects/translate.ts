// One of our patterns in another dialect, by reading that dialect's table backwards.

import { faultIn, legalLayout, usableLayout } from "../engine/explain/pattern-error";
import { blankQuoted, replaceLetters, tokenize } from "../engine/layouts/pattern/tokens";
import { FORMAT_NAMES } from "../engine/layouts/table";
import { defaults } from "../engine/settings/configuration";
import { checkChoice, checkString } from "../util/checks";
import { javaTimeTable } from "./java-time";
import { momentTable } from "./moment";
import type { Table } from "./tokens";
import { strftimeTable } from "./strftime";

/** A family of patterns that other tools use. */
export type PatternDialect = "strftime" | "java.time" | "moment";

const DIALECTS: readonly PatternDialect[] = ["strftime", "java.time", "moment"];

interface Speller {
  /** The token for a run of our letters, or for the name of a format. */
  token(letters: string): string | undefined;
  literal(text: string): string;
}

function keyOf(table: Table, letters: string): string | undefined {
  return Object.keys(table).find((token) => table[token] === letters);
}

function strftimeToken(letters: string): string | undefined {
  const key = keyOf(strftimeTable(), letters);
  if (key) return `%${key}`;
  if (/^S{1,9}$/.test(letters)) return `%${letters.length}N`;
  const unpadded =
    /^[MdDwHhms]$/.test(letters) && keyOf(strftimeTable(), letters.repeat(letters === "D" ? 3 : 2));
  return unpadded
    ? `%-${unpadded}`
    : { y: "%-Y", QQ: "%2q", unix: "%s", "unix-ms": "%s%3N" }[letters];
}

function spellerOf(dialect: PatternDialect, hasEra: boolean): Speller {
  if (dialect === "strftime")
    return { token: strftimeToken, literal: (text) => text.replaceAll("%", "%%") };
  if (dialect === "moment")
    return {
      token: (letters) =>
        keyOf(momentTable(), letters === "y" ? "Y" : letters) ??
        { unix: "X", "unix-ms": "x" }[letters],
      literal: (text) =>
        text.replace(/[[\]\\]/g, "\\$&").replace(/[a-z](?:[a-z ]*[a-z])?/gi, "[$&]"),
    };
  return {
    // Spark has no u, and with no era y is the same.
    token: (letters) =>
      ({ ZZZ: "VV", z: "z", zzzz: "zzzz" })[letters] ??
      keyOf(javaTimeTable(), hasEra ? letters : letters.replaceAll("y", "Y")),
    literal: (text) =>
      text.replaceAll("'", "''").replace(/[a-zA-Z[\]#{}](?:.*[a-zA-Z[\]#{}])?/s, "'$&'"),
  };
}

/** The usual one of the runs that mean the same. */
function usualLetters(letters: string): string {
  const [letter] = letters;
  if ("Ga".includes(letter)) return letter;
  if (letter === "E") return letters.length < 4 ? "EEE" : "EEEE";
  if (letter === "z") return letters.length < 4 ? "z" : "zzzz";
  return letters.slice(0, { M: 4, Z: 3, Q: 3 }[letter]);
}

/**
 * The pattern in another dialect. Throws a `PatternError` if that has no spelling for it.
 * @example translatePattern("dd/MM/yyyy HH:mm", "strftime") // %d/%m/%Y %H:%M
 */
export function translatePattern(pattern: string, dialect: PatternDialect): string {
  const hasEra = blankQuoted(checkString("The pattern", pattern)).includes("G");
  const speller = spellerOf(checkChoice("The dialect", dialect, DIALECTS), hasEra);
  const spelt = (letters: string, position: number): string => {
    const token = speller.token(letters);
    if (token === undefined)
      throw faultIn(pattern, position, `${dialect} has no spelling for ${letters}`);
    return token;
  };
  if ((FORMAT_NAMES as readonly string[]).includes(pattern)) return spelt(pattern, 0);
  const { printer } = usableLayout(legalLayout(pattern), defaults());
  const finer = blankQuoted(pattern).search(/(?<=SSS[.,:_ ])SSS/);
  if (finer >= 0)
    throw faultIn(pattern, finer, `${dialect} has no spelling for a second group of a fraction`);
  let result = "";
  for (const { text, isLiteral, position } of tokenize(
    replaceLetters(pattern, /(?<=s[.,:])s{3,}/, (run) => run.toUpperCase()),
  )) {
    let letters = usualLetters(text);
    if (printer?.countsByWeeks) letters = letters.replace(/y/gi, "x");
    else if (!hasEra) letters = letters.replaceAll("Y", "y");
    const next = isLiteral
      ? speller.literal(text)
      : letters === "QQQ" && dialect !== "java.time"
        ? speller.literal("Q") + spelt("Q", position)
        : spelt(letters, position);
    // Moment's DD and DDDD would run together.
    if (!isLiteral && /[a-z]/i.test(next[0]) && result.endsWith(next[0]) && dialect !== "strftime")
      throw faultIn(pattern, position, `in ${dialect} this would run into the token before it`);
    result += next;
  }
  return result;
}
