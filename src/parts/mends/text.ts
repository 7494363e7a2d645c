// What to do about a failure.

import { firstWord, writtenZoneId } from "../../core/engine/explain/reasons";
import {
  type Case,
  codeMend,
  type Mend,
  mendOf,
  optionMend,
  type Trial,
} from "../../core/engine/layouts/mend";
import { Target, wantsMonth } from "../../core/engine/reading/target";
import { yearOf } from "../../core/gregorian/iso";
import { formattersBuilt, withinAllowance } from "../../core/util/allowance";
import { clip } from "../../core/util/quote";
import { nearestZoneId } from "../../core/zone/ids";
import { offsetText } from "../../core/zone/offset-text";
import { formatMend, monthAndYearOf } from "./format";
import { localeMend } from "./languages";
import { partMend } from "./other-parts";
import { patternMend } from "./rewrites";

const TARGETS: readonly Target[] = [
  Target.LocalDate,
  Target.LocalTime,
  Target.LocalDateTime,
  Target.DateTime,
];

function zoneNameMend({ text, position, failure, works }: Case): Mend | undefined {
  if ("name" in failure) {
    const meanings = failure.offsets
      .map((offset) => ({ [failure.name]: offsetText(offset) }))
      .filter((zoneNames) => works({ options: { zoneNames } }));
    return meanings.length > 0
      ? optionMend("zoneNames", meanings, (option) => `Say which with ${option}.`)
      : undefined;
  }
  const word = firstWord(text.slice(position));
  if (!works({ options: { zoneNames: { [word]: "UTC" } } })) return undefined;
  return mendOf(
    (wording) =>
      `Give its offset with ${wording.theOption}${wording.option("zoneNames", { [word]: "+hh:mm" })}.`,
  );
}

function textMend(given: Case): Mend | undefined {
  const { text, position, failure, pattern, works } = given;
  const rewrite = (other: string, sentence: string): Mend | undefined =>
    other !== text && works({ text: other }) ? mendOf(sentence, { text: other }) : undefined;
  switch (failure.code) {
    case "short-year": {
      const word = firstWord(text.slice(position));
      const year = word.padStart(4, "0");
      const padded = text.slice(0, position) + year + text.slice(position + word.length);
      // Under yy, a short year is a typo, and no year of antiquity.
      return /^\d+$/.test(word) && !/(?<!y)yy(?!y)/i.test(pattern ?? "")
        ? rewrite(padded, `For the year ${Number(word)}, write ${clip(year)}.`)
        : undefined;
    }
    case "ambiguous-time":
      return failure.field === undefined
        ? undefined
        : mendOf("For a 12-hour clock, add a to the pattern and AM or PM to the text.");
    case "unknown-zone":
      return zoneNameMend(given);
    case "skipped-time":
    case "repeated-time":
      return works({ options: { disambiguation: "later" } })
        ? optionMend(
            "disambiguation",
            ["earlier", "later"],
            (option) => `To choose a time, pass ${option}.`,
          )
        : undefined;
    case "inexact-duration":
      return mendOf("Call toPeriod, which keeps years, months and weeks.");
    case "trailing-text":
    case "unexpected-text": {
      const id = writtenZoneId(text.slice(position));
      const meant = "isOfZoneId" in failure && nearestZoneId(id);
      if (meant) return rewrite(text.replace(id, meant), `Did you mean ${meant}?`);
      const marked = text.replace(/(?<=^\s*[-+]?P(?:[\d.,]+[YWD])*)(?=[\d.,]+[HS])/i, "T");
      return rewrite(
        marked,
        `Hours, minutes and seconds come after a T: write ${clip(marked.trim())}.`,
      );
    }
    default:
      return undefined;
  }
}

/** For a date that is wrong only in the year or the century that was assumed. */
function yearMend(given: Case): Mend | undefined {
  const { failure, works } = given;
  if (!/^(conflict|out-of-range|missing-field|skipped-time|repeated-time)$/.test(failure.code))
    return undefined;
  if (wantsMonth(given.target) && works({ pattern: "MM/yy" }))
    return mendOf("If it is a month and a year, as on a card, use MM/yy.", { pattern: "MM/yy" });
  // Weekdays fall on the same dates every 28 years.
  if (Array.from({ length: 28 }).some((_, n) => works({ options: { defaultYear: 2000 + n } }))) {
    const month = monthAndYearOf(given);
    if (month) {
      return mendOf(
        (wording) =>
          `If the number is the year, use ${month}. If it is the day, pass ${wording.theOption}${wording.option("defaultYear")}.`,
        { pattern: month },
      );
    }
    const recent = works({ options: { defaultYear: "recent" } }) ? ', or "recent" for a log' : "";
    return optionMend(
      "defaultYear",
      [],
      (option) => `The text has no year: pass the right one as ${option}${recent}.`,
    );
  }
  const pivot = [2050, 1950, 1850].find((pivotYear) => works({ options: { pivotYear } }));
  return pivot === undefined
    ? undefined
    : optionMend(
        "pivotYear",
        [pivot],
        (option) => `The year has two digits: for ${pivot - 50}-${pivot + 49}, pass ${option}.`,
      );
}

/** Smart mode takes a year of five digits at its word, though it is mostly a typo. */
function smartMends({ text, position, works }: Case): Mend[] | undefined {
  const change: Trial = { options: { mode: "smart" } };
  const reading = works(change);
  if (!reading) return undefined;
  const isLong =
    Math.abs(yearOf(reading.result.epochDay)) > 9999 || /^0\d{4}-/.test(text.slice(position));
  return isLong
    ? []
    : [
        mendOf(
          ({ isForCode }) => `${isForCode ? 'Mode "smart"' : "--mode smart"} reads this text.`,
          change,
        ),
      ];
}

function methodMend({ failure, name, works }: Case): Mend | undefined {
  const isOtherType =
    /^(unexpected-text|trailing-text|short-year)$/.test(failure.code) && name === "iso";
  if (!isOtherType && failure.code !== "missing-field") return undefined;
  const target = TARGETS.find((other) => works({ target: other }));
  return target && codeMend(`To read this text, call to${target.type}.`, { target });
}

export function mendsForText(given: Case): Mend[] {
  if (given.failure.code === "text-too-long" || given.failure.code === "empty-text") return [];
  const { builtBefore = formattersBuilt() } = given;
  const affordably = <T>(work: () => T): T | undefined => withinAllowance(builtBefore, work);
  const smart = affordably(() => smartMends(given));
  if (smart) return smart;
  const mends = [partMend, patternMend, textMend, yearMend, localeMend, methodMend].flatMap(
    (mend) => affordably(() => mend(given)) ?? [],
  );
  const fitting = affordably(() => formatMend(given, mends));
  if (fitting) mends.push(fitting);
  const isNotIso =
    given.name === "iso" && /^(unexpected-text|bare-digits|short-year)$/.test(given.failure.code);
  return mends.length === 0 && isNotIso
    ? [mendOf("For text that is not ISO 8601, pass its pattern.")]
    : mends;
}
