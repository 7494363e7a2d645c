// Names the part that reads text which counts from now, or in another calendar.

import { type Case, type Mend, mendOf } from "../../core/engine/layouts/mend";
import { isMissing } from "../../core/engine/layouts/table";
import { importOf, importedParts } from "../../core/engine/parts";
import { tidyAndTrim } from "../../core/engine/reading/tidy";
import { relativeFormat } from "../../core/locale/relative";
import { DEFAULT_LOCALE } from "../../core/locale/tag";

const ENGLISH_RELATIVE = /\b(?:ago|yesterday|today|tomorrow|now)\b|^in (?:\d+ ?|an? )[a-z]/i;
const ERAS = /令和|平成|昭和|大正|明治|民[國国]|พ\.ศ/;

function isRelative(text: string, locale: string): boolean {
  const plain = tidyAndTrim(text).toLowerCase();
  if (ENGLISH_RELATIVE.test(plain)) return true;
  if (locale === DEFAULT_LOCALE) return false;
  const format = relativeFormat(locale, { numeric: "auto" });
  const sizes = [Number(/\d{1,6}/.exec(plain) ?? 0), 1, 2];
  return (["year", "month", "week", "day", "hour", "minute", "second"] as const).some((unit) =>
    sizes.some((size) =>
      [size, -size].some(
        (count) => tidyAndTrim(format.format(count, unit)).toLowerCase() === plain,
      ),
    ),
  );
}

export function partMend({ text, name, settings, failure, works }: Case): Mend | undefined {
  if (!importedParts().calendars && failure.code !== "other-calendar" && ERAS.test(text))
    return mendOf(`For the era of another calendar, ${importOf("calendars")}.`);
  if (name === "relative" || !isRelative(text, settings.locale)) return undefined;
  const advice = 'If it counts from now, pass the formats ["auto", "relative"]';
  if (isMissing("relative")) return mendOf(`${advice}, and ${importOf("relative")}.`);
  return works({ pattern: "relative" })
    ? mendOf(
        (wording) =>
          wording.isForCode
            ? `${advice}.`
            : "If it counts from now, pass --format auto --format relative.",
        { pattern: "relative" },
      )
    : undefined;
}
