// A format that was found, as other tools spell it.

import { DIALECTS, type PatternDialect, translatePattern } from "../../core/dialects/translate";
import { PatternError } from "../../core/errors";
import type { ColumnFormat } from "../../parts/auto/columns/inference";

export type Spellings = Partial<Record<PatternDialect | "pandas", string>>;

export function spellingsOf(format: ColumnFormat): Spellings {
  const spellings: Spellings = {};
  for (const dialect of typeof format === "string" ? DIALECTS : []) {
    try {
      spellings[dialect] = translatePattern(format as string, dialect);
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
    }
  }
  // Python reads numbers and offsets of any shape, and knows none of GNU's ways to say which.
  const python = spellings.strftime?.replace(/%%|%[-:]|%\d?N/g, (token) =>
    token === "%%" ? token : token.endsWith("N") ? "%f" : "%",
  );
  return python === spellings.strftime || /%[sq]/.test(python!)
    ? spellings
    : { ...spellings, pandas: python };
}

export function linesOfSpellings(format: ColumnFormat): string[] {
  return Object.entries(spellingsOf(format)).map(
    ([dialect, pattern]) => `${dialect.padEnd(9)}  ${pattern}`,
  );
}
