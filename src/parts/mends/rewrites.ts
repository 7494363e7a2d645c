// Changes to a legal pattern that may make it read a text.

import { FieldId } from "../../core/gregorian/fields";
import { type Case, type Mend, mendOf, type Retry } from "../../core/engine/layouts/mend";
import { replaceLetters } from "../../core/engine/layouts/pattern/tokens";
import { fieldOfFailure } from "../../core/engine/reading/failure";
import { clip, quote } from "../../core/util/quote";
import { findZone } from "../../core/zone/date-time-zone";

/** When it applies, which letters change into what, and how the advice starts. */
type Rewrite = readonly [applies: boolean, RegExp, (letters: string) => string, advice: string];

/** The pattern with quotes round each word that the text has just as it stands. */
export function withWordsQuoted(pattern: string, text: string): string {
  const words: readonly string[] = text.match(/[a-z]+/gi) ?? [];
  return replaceLetters(pattern, /[a-zA-Z]+/, (word) =>
    words.includes(word) ? `'${word}'` : word,
  );
}

/** The advice for a zone that was passed in place of a format. */
export function zoneMend(pattern: string, works: Retry): Mend | undefined {
  if (!findZone(pattern)) return undefined;
  const change = { pattern: "iso", options: { zone: pattern } };
  return works(change)
    ? mendOf(
        (wording) =>
          `It is a zone: pass it as ${wording.isForCode ? `{ zone: ${quote(pattern)} }` : wording.option("zone", pattern)}.`,
        change,
      )
    : mendOf("It is a zone, which belongs in the options, after the format.");
}

export function patternMend({ text, failure, pattern, works }: Case): Mend | undefined {
  if (pattern === undefined) return undefined;
  const field = fieldOfFailure(failure);
  const all =
    (letter: string) =>
    (letters: string): string =>
      letter.repeat(letters.length);
  const swap = (letters: string): string =>
    letters.length > 2 ? letters : all(letters[0] === "d" ? "M" : "d")(letters);
  const first = pattern.search(/d/) < pattern.search(/M/) ? "month" : "day";
  const isUnexpected = failure.code === "unexpected-text";
  const rewrites: Rewrite[] = [
    [field === FieldId.MonthOfYear, /d+|M+/, swap, `If the ${first} comes first`],
    [
      failure.code === "short-year",
      /y{4,}|Y{4,}|x{4,}/,
      (letters) => letters.slice(0, 2),
      "For a year of two digits",
    ],
    [field === FieldId.Era, /y+/, all("Y"), "For a year within its era"],
    [field === FieldId.ClockhourOfHalfday, /h+/, all("H"), "For a 24-hour clock"],
    [field === FieldId.HalfdayOfDay, /H+/, all("h"), "For a 12-hour clock"],
    [field === FieldId.HourOfDay, /H+/, all("k"), "If 24 is the hour at the start of the day"],
    [field === FieldId.ClockhourOfDay, /k+/, all("H"), "For hours from 0 to 23"],
    [field === FieldId.HourOfHalfday, /K+/, all("h"), "For hours from 1 to 12"],
    [true, /(?<=ss)sss+/, all("S"), "For a fraction of a second"],
    [isUnexpected, /\bam\b/, () => "a", "For AM or PM"],
    [isUnexpected, /M+/, () => "MMM", "For the name of a month"],
    [isUnexpected, /M+/, () => "MM", "For the number of a month"],
  ];
  const candidates = rewrites.map(([applies, letters, change, advice]) => [
    applies ? replaceLetters(pattern, letters, change) : pattern,
    advice,
  ]);
  candidates.push([withWordsQuoted(pattern, text), "To read a word as it stands"]);
  const found = candidates.find(
    ([candidate]) => candidate !== pattern && works({ pattern: candidate }),
  );
  return found
    ? mendOf(`${found[1]}, use ${clip(found[0])}.`, { pattern: found[0] })
    : zoneMend(pattern, works);
}
