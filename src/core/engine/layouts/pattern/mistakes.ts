// Patterns that Joda-Time takes but that cannot be what was meant. Each rule looks only for pieces
// of text, so that `checked.ts` can state the same rule for the compiler.

import { blankQuoted } from "./tokens";

export interface Mistake {
  readonly position: number;
  /** How many characters `replacement` replaces. */
  readonly length: number;
  readonly reason: string;
  readonly replacement?: string;
}

interface Rule {
  /** Finds the letters at fault, in a pattern whose quoted text is blanked out. */
  readonly finds: RegExp;
  readonly reason: string;
  /** The letter to write as often in their place, or else all that is to be written. */
  readonly letter?: string;
}

export const IS_STRFTIME = "it is a strftime format";
const MONTH_NOT_MINUTE = "M is the month, not the minute";
const MINUTE_NOT_MONTH = "m is the minute, not the month";
const FRACTION_NOT_SECOND = "S is a fraction of a second, not the second";

/** With `when`, a rule holds only for patterns that this matches. */
const RULES: readonly (Rule & { readonly when?: RegExp })[] = [
  { finds: /^%[a-zA-Z]|%[YmdH][-/.:]?%/, reason: IS_STRFTIME },
  { finds: /d{3,}/, reason: "d is the day of the month, not the weekday", letter: "E" },
  { when: /^(?!.*[HhKk]:MMM)/s, finds: /(?<=[HhKk]:)M+/, reason: MONTH_NOT_MINUTE, letter: "m" },
  {
    when: /^(?!.*(?:m|[HhKk]\.?MMM))/s,
    finds: /(?<=[HhKk]\.?)M+/,
    reason: MONTH_NOT_MINUTE,
    letter: "m",
  },
  { when: /^(?!.*MMM:s)/s, finds: /MM?(?=:s)/, reason: MONTH_NOT_MINUTE, letter: "m" },
  { when: /^(?!.*[MHhKks]).*[yYxdD]/s, finds: /m+/, reason: MINUTE_NOT_MONTH, letter: "M" },
  {
    when: /^[^M]*$/,
    finds: /(?<=[yYdD][-/.]?)m+|(?<=^| )mm?(?=[-/.][dD])/,
    reason: MINUTE_NOT_MONTH,
    letter: "M",
  },
  {
    when: /^(?!.*d).*M/s,
    finds: /D+/,
    reason: "D is the day of the year, not of the month",
    letter: "d",
  },
  { finds: /(?<=m:)S+/, reason: FRACTION_NOT_SECOND, letter: "s" },
  { when: /^[^s]*$/, finds: /(?<=m\.?)S+/, reason: FRACTION_NOT_SECOND, letter: "s" },
  { finds: /e{3,}/, reason: "e is the number of the weekday, not its name", letter: "E" },
  { finds: /(?<=[msS])K+/, reason: "K is the hour from 0 to 11, not the offset", letter: "ZZ" },
  {
    finds: /(?<=m.*Z(?:_+|:))mm/s,
    reason: "m is the minute of the time, and Z reads the offset's too",
  },
  {
    when: /^(?!.*w).*[Md]/s,
    finds: /(?<=[msSa] ?)x+/,
    reason: "x is the year of the ISO week, not the offset",
    letter: "ZZ",
  },
  {
    when: /^(?!.*w).*[Md]/s,
    finds: /x+/,
    reason: "x is the year of the ISO week, which differs around New Year",
    letter: "y",
  },
];

export function findMistake(pattern: string): Mistake | null {
  const letters = blankQuoted(pattern);
  for (const { when, finds, reason, letter } of RULES) {
    const found = when?.test(letters) === false ? null : finds.exec(letters);
    if (!found) continue;
    const { length } = found[0];
    // DDD is a usual way to write the day of the year, but ddd is a mistake of its own.
    const replacement = letter?.repeat(
      letter === "ZZ" ? 1 : letter === "d" ? Math.min(length, 2) : length,
    );
    return { position: found.index, length, reason, replacement };
  }
  return null;
}
