// Finds the language of names that were not understood.

import { type Case, type Mend, mendOf } from "../engine/formats/mend";
import { formsOf, namesOf } from "../locale/names";
import { otherNames } from "../locale/other-names";
import { cached } from "../support/cache";

const LANGUAGES: readonly string[] =
  "en fr de es it pt nl ru pl sv da nb fi cs ro hu tr el uk id vi ar he hi th ja zh ko".split(" ");

/** Reading a text in a new language is slow, so only a few are tried. */
const MOST_TRIED = 3;
const MOST_WORDS = 8;

/** A locale's names in small letters. Only the plain ones, since the first error pays for asking `Intl`. */
const namesIn: (locale: string) => readonly string[] = cached(64, (locale: string) =>
  (["month", "weekday", "dayPeriod"] as const)
    .flatMap((kind) => formsOf(namesOf(locale, kind)).flat())
    .concat(otherNames(locale, "dayPeriod").map(([name]) => name))
    .map((name) => name.toLowerCase()),
);

function isNameIn(locale: string, word: string): boolean {
  return namesIn(locale).some((name) => name.startsWith(word));
}

export function localeMend({
  text,
  failure,
  name,
  pattern,
  settings,
  works,
}: Case): Mend | undefined {
  const mayBeName = /^(unexpected-text|trailing-text|ambiguous-name|unknown-format)$/.test(
    failure.code,
  );
  const hasNames = name ? name === "auto" : pattern === undefined || /MMM|[Ea]/.test(pattern);
  if (!mayBeName || !hasNames || (name === "auto" && !/\p{Nd}/u.test(text))) return undefined;
  const unknown = (text.toLowerCase().match(/\p{L}[\p{L}\p{M}]+/gu) ?? [])
    .slice(0, MOST_WORDS)
    .filter((word) => !isNameIn(settings.locale, word));
  const known = (tag: string): number => unknown.filter((word) => isNameIn(tag, word)).length;
  const locale = LANGUAGES.map((tag) => ({ tag, words: known(tag) }))
    .filter(({ words }) => words > 0)
    .sort((a, b) => b.words - a.words)
    .slice(0, MOST_TRIED)
    .find(({ tag }) => works({ options: { locale: tag } }))?.tag;
  if (!locale) return undefined;
  return mendOf(
    (wording) =>
      `For names in another language, pass ${wording.theOption}${wording.option("locale")}, such as "${locale}".`,
    { options: { locale } },
  );
}
