// `findDates` with a format: tries it wherever a word or a number starts.

import { usableLayout } from "../../core/engine/explain/pattern-error";
import type { Formatter } from "../../core/engine/layouts/formatter";
import type { Layout } from "../../core/engine/layouts/layout";
import { checkParses, settingsOf } from "../../core/engine/read";
import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { tidy } from "../../core/engine/reading/tidy";
import { fieldsRead } from "../../core/engine/resolve/entries";
import { scanFrom } from "../../core/engine/scan";
import type { ParseOptions } from "../../core/engine/settings/options";
import { givesYear, type Settings } from "../../core/engine/settings/settings";
import { IllegalArgumentError } from "../../core/errors";
import { has, Has } from "../../core/gregorian/field-set";
import {
  Char,
  charCodeAt,
  codeAt,
  isAsciiLetter,
  isDigit,
  isSpace,
} from "../../core/util/characters";
import { quote } from "../../core/util/quote";
import { readAnyValue } from "../../core/values/any-value";
import { LocalTime } from "../../core/values/local-time";
import type { SureMatch } from "./find-dates";

/** Room for a fraction, a zone's id and untidy spaces, beyond what the format prints. */
const SPARE = 64;

const CONTINUES = /[\p{Nd}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;

function isAlphanumeric(text: string, at: number): boolean {
  const code = at < 0 ? Char.End : codeAt(text, at);
  return code <= Char.LastAscii ? isDigit(code) || isAsciiLetter(code) : CONTINUES.test(text[at]);
}

/** Whether the text goes on, in the direction of `step`, as `10.12.20` does in `10.12.20.24`. */
function isPartOfMore(text: string, edge: number, step: number, match: string): boolean {
  if (!isAlphanumeric(text, edge)) return false;
  const next = text[edge + step] ?? "";
  const joins = next === "." || (/[-/:_]/.test(next) && match.includes(next));
  return isAlphanumeric(text, edge + step) || (joins && /\d/.test(text[edge + 2 * step] ?? ""));
}

function checkFindsDates(layout: Layout, settings: Settings): void {
  const { pattern } = layout;
  if (pattern === undefined) return;
  if (has(layout.fields, Has.Date) && (has(layout.fields, Has.AnyYear) || givesYear(settings)))
    return;
  const lack = has(layout.fields, Has.Date) ? "year, so pass the option defaultYear" : "date";
  throw new IllegalArgumentError(
    `Cannot find dates with the pattern ${quote(pattern)}: it has no ${lack}`,
  );
}

export function datesOfFormat(
  whole: string,
  format: string | Formatter,
  layout: Layout,
  options: ParseOptions | undefined,
): SureMatch[] {
  const settings = settingsOf(format, options);
  checkFindsDates(checkParses(usableLayout(layout, settings), settings), settings);
  const parser = layout.parser!;
  const reading = new Reading(settings, layout.rules);
  // Tidying may change the length, so only digits are made plain, one for one.
  const text = reading.rules.tidiesText
    ? whole.replace(/(?![0-9\u{10000}-\u{10ffff}])\p{Nd}|[\uff01-\uff5e]/gu, tidy)
    : whole;
  const lengthAt = (index: number, target: Target): number => {
    reading.start(settings, reading.rules, target);
    const around = text.slice(index, index + parser.width + SPARE).split("\n", 1)[0];
    const end = scanFrom(parser, reading, around, 0);
    // ISO 8601 lets a year stand alone, which any four digits could be.
    const hasDay = !layout.name || has(fieldsRead(reading), Has.AnyDay);
    return end > 0 && hasDay ? around.slice(0, end).trimEnd().length : 0;
  };

  const matches: SureMatch[] = [];
  for (let index = 0; index < text.length; index++) {
    if (
      isSpace(charCodeAt(text, index)) ||
      (isAlphanumeric(text, index) && isAlphanumeric(text, index - 1))
    )
      continue;
    const length =
      lengthAt(index, Target.DateTime) || (layout.name ? lengthAt(index, Target.LocalDate) : 0);
    if (length === 0) continue;
    const match = text.slice(index, index + length);
    if (isPartOfMore(text, index, -1, match) || isPartOfMore(text, index + length - 1, 1, match))
      continue;
    const value = readAnyValue(match, [format], options);
    if (!value || value instanceof LocalTime) continue;
    matches.push({
      index,
      text: whole.slice(index, index + length),
      value,
      format: layout.pattern ?? layout.name ?? format,
    });
    index += length - 1;
  }
  return matches;
}
