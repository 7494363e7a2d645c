// Patterns that smart mode reads with one of them, such as `d/M/yyyy H:mm` and `dd/MM/yyyy HH:mm`.

import { layoutOfPattern } from "./compile";
import { replaceLetters, tokenize } from "./tokens";

const FRACTION = /(?<=s)[.,]S+/;

/** What such patterns have in common, which is called their base pattern. */
export function basePatternOf(format: string): string {
  if (!layoutOfPattern(format)) return format;
  const plain = replaceLetters(format, FRACTION, () => "");
  return replaceLetters(plain, /M+|d+|H+|h+|K+|m+|s+|S+|E+|(?<!Z)ZZ?(?!Z)| (?=a)/, (run) =>
    run === " " ? "" : /^MMM/.test(run) ? "MMM" : run[0],
  );
}

/** The one pattern that reads what each of these does, which share a base pattern. It has the narrowest numbers, and the longest names. */
export function plainestOf(formats: Iterable<string>): string {
  const all = [...new Set(formats)].sort();
  if (all.length === 1) return all[0];
  const runs = all
    .flatMap(tokenize)
    .filter(({ isLiteral }) => !isLiteral)
    .map(({ text }) => text);
  const size = (format: string): number => tokenize(format).length;
  const fullest = all.reduce((a, b) => (size(b) > size(a) ? b : a));
  return replaceLetters(fullest, /([MdHhKmsSE])\1*|(?<!Z)ZZ?(?!Z)/, (run) => {
    const lengths = runs
      .filter((other) => other[0] === run[0] && other !== "ZZZ")
      .map(({ length }) => length);
    return run[0].repeat(/^(S|E|Z|MMM)/.test(run) ? Math.max(...lengths) : Math.min(...lengths));
  });
}
