// What to do about a failure. A mend that names a pattern, an option or a method is tried on the
// text first, and offered only if it works.

import { FieldId } from "../../calendar/fields";
import { clip, quote } from "../../support/quote";
import { offsetText } from "../../zone/offset-text";
import { replaceLetters } from "../1-format/pattern/tokens";
import type { Failure } from "../2-scan/failure";
import { Target } from "../read";
import type { ParseOptions } from "../settings/options";
import { firstWord } from "./reasons";

export interface Trial {
  readonly text?: string;
  readonly pattern?: string;
  readonly target?: Target;
  readonly options?: ParseOptions;
}

export interface Case {
  readonly text: string;
  readonly position: number;
  readonly failure: Failure;
  readonly pattern: string | undefined;
  /** Whether a date or time was wanted and no format was given. */
  readonly isIso: boolean;
  /** Whether the text is read once these things are changed. */
  readonly works: (trial: Trial) => boolean;
}

/** When it applies, which letters change into what, and how the advice starts. */
type Rewrite = readonly [applies: boolean, RegExp, (letters: string) => string, advice: string];

const METHODS: readonly (readonly [Target, string])[] = [
  [Target.LocalDate, "toLocalDate"],
  [Target.LocalTime, "toLocalTime"],
  [Target.LocalDateTime, "toLocalDateTime"],
  [Target.DateTime, "toDateTime"],
];

const DIGIT_PATTERNS: Record<number, readonly string[] | undefined> = {
  6: ["yyyyMM", "yyMMdd"],
  10: ["yyyyMMddHH"],
  12: ["yyyyMMddHHmm"],
  14: ["yyyyMMddHHmmss"],
  17: ["yyyyMMddHHmmssSSS"],
};

function patternMend({ failure, pattern, works }: Case): string | undefined {
  if (pattern === undefined) return undefined;
  const field = "field" in failure ? failure.field : undefined;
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
    [field === FieldId.ClockhourOfHalfday, /h+/, all("H"), "For a 24-hour clock"],
    [field === FieldId.HalfdayOfDay, /H+/, all("h"), "For a 12-hour clock"],
    [field === FieldId.HourOfDay, /H+/, all("k"), "If 24 is the hour at the start of the day"],
    [isUnexpected, /M+/, () => "MMM", "For the name of a month"],
    [isUnexpected, /M+/, () => "MM", "For the number of a month"],
  ];
  for (const [applies, letters, change, advice] of rewrites) {
    const candidate: string = applies ? replaceLetters(pattern, letters, change) : pattern;
    if (candidate !== pattern && works({ pattern: candidate })) {
      return `${advice}, use ${clip(candidate)}.`;
    }
  }
  return undefined;
}

function digitsMend({ text, works }: Case): string {
  const digits = text.trim();
  const patterns = DIGIT_PATTERNS[digits.length]?.filter((pattern) => works({ pattern })) ?? [];
  const guesses = patterns.map((pattern) => `If they are ${pattern}, pass that pattern.`);
  if (/^\d{9,10}$/.test(digits))
    guesses.unshift(`If they are Unix seconds, call new DateTime(${digits} * 1000).`);
  if (/^\d{12,13}$/.test(digits))
    guesses.push(`If they are Unix milliseconds, call new DateTime(${digits}).`);
  return guesses.join(" ") || "Pass a pattern.";
}

function textMend(given: Case): string | undefined {
  const { text, position, failure, works } = given;
  const word = firstWord(text.slice(position));
  switch (failure.code) {
    case "short-year": {
      const year = word.padStart(4, "0");
      const padded = text.slice(0, position) + year + text.slice(position + word.length);
      return /^\d+$/.test(word) && works({ text: padded })
        ? `For the year ${Number(word)}, write ${clip(year)}.`
        : undefined;
    }
    case "bare-digits":
      return digitsMend(given);
    case "ambiguous-time":
      return failure.field === undefined
        ? 'For minutes, pass the pattern "HH.mm".'
        : "For a 12-hour clock, add a to the pattern and AM or PM to the text.";
    case "unknown-zone":
      if ("name" in failure) {
        const { name } = failure;
        const ids = failure.offsets
          .map((offset) => offsetText(offset))
          .filter((id) => works({ options: { zoneNames: { [name]: id } } }));
        const key = /^\w+$/.test(name) ? name : quote(name);
        return ids.length > 0
          ? `Say which with the option ${ids.map((id) => `zoneNames: { ${key}: "${id}" }`).join(" or ")}.`
          : undefined;
      }
      return works({ options: { zoneNames: { [word]: "UTC" } } })
        ? `Give its offset in the option zoneNames, as { ${clip(word)}: "+hh:mm" }.`
        : undefined;
    case "skipped-time":
    case "repeated-time":
      return works({ options: { disambiguation: "later" } })
        ? 'To choose a time, pass the option disambiguation: "earlier" or "later".'
        : undefined;
    case "inexact-duration":
      return "Call toPeriod, which keeps years, months and weeks.";
    case "conflict":
      // Weekdays fall on the same dates every 28 years.
      return Array.from({ length: 28 }).some((_, n) =>
        works({ options: { defaultYear: 2000 + n } }),
      )
        ? "The text has no year: pass the right one as the option defaultYear."
        : undefined;
    default:
      return undefined;
  }
}

function isoMend({ failure, isIso, works }: Case): string | undefined {
  const isOtherShape = /^(unexpected|trailing)-text$|^short-year$/.test(failure.code);
  if (!isIso || !isOtherShape) return undefined;
  const method = METHODS.find(([target]) => works({ target }))?.[1];
  return method
    ? `To read this text, call ${method}.`
    : 'For text that is not ISO 8601, pass a pattern such as "dd/MM/yyyy".';
}

export function mendsFor(given: Case): string[] {
  if (given.failure.code === "text-too-long" || given.failure.code === "empty-text") return [];
  if (given.works({ options: { mode: "smart" } })) return ['Mode "smart" reads this text.'];
  return [patternMend(given), textMend(given), isoMend(given)].filter((mend) => mend !== undefined);
}
