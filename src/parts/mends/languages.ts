// Finds the language of names that were not understood.

import { type Case, type Mend, mendOf } from "../../core/engine/layouts/mend";
import { sampleWords } from "../../core/locale/sample-words";
import { cached } from "../../core/util/cache";

/** By a letter of the script that they are written in. */
const LANGUAGES: readonly (readonly [RegExp, string])[] = [
  [/[a-z]/, "en fr de es it pt nl pl sv da nb fi cs ro hu tr id vi"],
  [/[а-я]/, "ru uk"],
  [/[^\0-\u02ff\u0400-\u04ff]/, "el ar he hi th ja zh ko"],
];

/** Reading a text in a new language is slow, so only a few are tried. */
const MOST_TRIED = 3;
const MOST_WORDS = 8;
/** Languages inflect the ends of their names. */
const LETTERS_OF_STEM = 4;

const wordsIn: (locale: string) => readonly string[] = cached(64, (locale: string) =>
  sampleWords(locale).map((word) => word.toLowerCase()),
);

/** 1 if the word is or starts a name, a half if it has a name's stem, and otherwise 0. */
function likeness(locale: string, word: string): number {
  const starts = (letters: string): boolean =>
    wordsIn(locale).some((name) => name.startsWith(letters));
  return starts(word) ? 1 : starts(word.slice(0, LETTERS_OF_STEM)) ? 0.5 : 0;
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
    .filter((word) => likeness(settings.locale, word) < 1);
  const locale = LANGUAGES.flatMap(([letter, tags]) =>
    letter.test(unknown.join()) ? tags.split(" ") : [],
  )
    .map((tag) => ({ tag, words: unknown.reduce((sum, word) => sum + likeness(tag, word), 0) }))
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
