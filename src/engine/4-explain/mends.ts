// What to do about a failure.

import { yearOf } from "../../calendar/iso";
import { clip, quote } from "../../support/quote";
import { nearestZoneId } from "../../zone/ids";
import { offsetText } from "../../zone/offset-text";
import { Target } from "../1-format/target";
import { EXPECTED_ZONE_ID } from "../2-scan/failure";
import { formatMend } from "./guesses";
import { localeMend } from "./languages";
import { firstWord, writtenZoneId } from "./reasons";
import { patternMend } from "./rewrites";
import type { Case } from "./trial";

const METHODS: readonly (readonly [Target, string])[] = [
  [Target.LocalDate, "toLocalDate"],
  [Target.LocalTime, "toLocalTime"],
  [Target.LocalDateTime, "toLocalDateTime"],
  [Target.DateTime, "toDateTime"],
];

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

    case "ambiguous-time":
      return failure.field === undefined
        ? undefined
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
    case "trailing-text":
    case "unexpected-text": {
      const id = writtenZoneId(text.slice(position));
      const meant = failure === EXPECTED_ZONE_ID && nearestZoneId(id);
      if (meant)
        return works({ text: text.replace(id, meant) }) ? `Did you mean ${meant}?` : undefined;
      const marked = text.replace(/(?<=^\s*[-+]?P(?:[\d.,]+[YWD])*)(?=[\d.,]+[HS])/i, "T");
      return marked !== text && works({ text: marked })
        ? `Hours, minutes and seconds come after a T: write ${clip(marked.trim())}.`
        : undefined;
    }
    default:
      return undefined;
  }
}

/** For a date that is wrong only in the year or the century that was assumed. */
function yearMend({ failure, works }: Case): string | undefined {
  if (!/^(conflict|out-of-range|missing-field|skipped-time|repeated-time)$/.test(failure.code))
    return undefined;
  // Weekdays fall on the same dates every 28 years.
  if (Array.from({ length: 28 }).some((_, n) => works({ options: { defaultYear: 2000 + n } }))) {
    const recent = works({ options: { defaultYear: "recent" } }) ? ', or "recent" for a log' : "";
    return `The text has no year: pass the right one as the option defaultYear${recent}.`;
  }
  const pivotYear = [2050, 1950, 1850].find((year) => works({ options: { pivotYear: year } }));
  return pivotYear === undefined
    ? undefined
    : `The year has two digits: for ${pivotYear - 50}-${pivotYear + 49}, pass the option pivotYear: ${pivotYear}.`;
}

/** Smart mode takes a year of five digits at its word, though it is mostly a slip. */
function smartMend({ text, position, works }: Case): string | undefined {
  const reading = works({ options: { mode: "smart" } });
  if (!reading) return undefined;
  const isLong =
    Math.abs(yearOf(reading.result.epochDay)) > 9999 || /^0\d{4}-/.test(text.slice(position));
  return isLong ? "" : 'Mode "smart" reads this text.';
}

function methodMend({ failure, name, works }: Case): string | undefined {
  const isOtherType =
    /^(unexpected-text|trailing-text|short-year)$/.test(failure.code) && name === "iso";
  const method =
    (isOtherType || failure.code === "missing-field") &&
    METHODS.find(([target]) => works({ target }))?.[1];
  return method ? `To read this text, call ${method}.` : undefined;
}

export function mendsFor(given: Case): string[] {
  if (given.failure.code === "text-too-long" || given.failure.code === "empty-text") return [];
  const smart = smartMend(given);
  if (smart !== undefined) return smart ? [smart] : [];
  const mends = [patternMend, textMend, yearMend, localeMend, methodMend].flatMap(
    (mend) => mend(given) ?? [],
  );
  const fitting = formatMend(given, mends);
  if (fitting !== undefined) mends.push(fitting);
  const isNotIso =
    given.name === "iso" && /^(unexpected-text|bare-digits|short-year)$/.test(given.failure.code);
  return mends.length === 0 && isNotIso
    ? ["For text that is not ISO 8601, pass its pattern."]
    : mends;
}
