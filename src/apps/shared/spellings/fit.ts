// The pattern with which another tool reads a column's rows, and what differs if there is none.

import { translatePattern } from "../../../core/dialects/translate";
import { piecesOf } from "../../../core/engine/layouts/pattern/pieces";
import { quoteLiteral, tokenize } from "../../../core/engine/layouts/pattern/tokens";
import { settingsOf } from "../../../core/engine/read";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { has, Has } from "../../../core/gregorian/field-set";
import { floorMod } from "../../../core/gregorian/iso";
import { languageOf } from "../../../core/locale/other-names";
import { Try } from "../../../core/option/try";
import { quote } from "../../../core/util/quote";
import { type AnyValue, readAnyValue } from "../../../core/values/any-value";
import { DateTime } from "../../../core/values/date-time";
import { LocalTime } from "../../../core/values/local-time";
import { notationOf } from "../../../parts/auto/notation";
import { trace, withPlainQuarter } from "../trace";
import { MOMENT, PYTHON, type Tool } from "./tools";

export interface SampledColumn {
  /** Rows that show every way in which the column is written. */
  readonly rows: readonly string[];
  /** Values that show how far its years reach, such as the earliest and the latest. */
  readonly ends: readonly (AnyValue | undefined)[];
  readonly options: ParseOptions;
}

export interface Fit {
  readonly pattern: string;
  /** A sentence on how the tool's values differ from ours, if they do. */
  readonly difference: string | undefined;
}

/** A run of letters or a literal, and the text that it read in each row. */
interface Run {
  readonly letters: string;
  readonly isLiteral: boolean;
  readonly texts: readonly string[];
}

function yearsOf(values: readonly (AnyValue | null | undefined)[]): number[] {
  return values.flatMap((value) => (value && !(value instanceof LocalTime) ? value.year : []));
}

/** The tool's token for a run, if it has one that reads every row. The usual one is tried first. */
function tokenFor(tool: Tool, { letters, texts }: Run): string | undefined {
  const tokens = tool.tokens[letters[0].replace("Y", "y")] ?? {};
  const usual = Try(() => translatePattern(letters, tool.dialect)).getOrElse("");
  return [usual, ...Object.keys(tokens)].find(
    (token) => Object.hasOwn(tokens, token) && texts.every((text) => tokens[token].test(text)),
  );
}

/** Moment passes over much that it does not know, and then may be right by luck. */
function notRead(tool: Tool, what: string): string {
  return `${tool === MOMENT ? "may" : "does"} not read ${what}`;
}

function whyNoToken(
  tool: Tool,
  { letters, texts }: Run,
  format: string,
  { rows, options }: SampledColumn,
): string {
  const forms = Object.values(tool.tokens[letters[0].replace("Y", "y")] ?? {});
  const odd = texts.findIndex((text) => !forms.some((form) => form.test(text)));
  if (odd < 0) {
    const [form] = forms.filter((one) => one.test(texts[0]));
    return notRead(
      tool,
      `both ${quote(texts[0])} and ${quote(texts.find((text) => !form.test(text))!)}`,
    );
  }
  const shown = quote(texts[odd] || rows[odd]);
  // Beside an offset, a zone's name changes no value.
  if (letters[0] === "z")
    return piecesOf(format).filter((piece) => has(piece.fields, Has.Zone)).length > 1
      ? `may not read ${shown}`
      : `${tool.withZoneName} the zone ${shown}`;
  const isEnglish = languageOf(settingsOf(undefined, options).locale) === "en";
  if (!isEnglish && /^(?:MMM|E|a)/.test(letters)) return `needs a locale for ${shown}`;
  return forms.length > 0 ? notRead(tool, shown) : `may not read ${shown}`;
}

function isNumber({ isLiteral, texts }: Run): boolean {
  return !isLiteral && texts.length > 0 && texts.every((text) => /^\d+$/.test(text));
}

function varies({ letters, texts }: Run): boolean {
  return /^[MdDHhkKmsw]$/.test(letters) || texts.some(({ length }) => length !== texts[0].length);
}

function shortest(texts: readonly string[]): string {
  return texts.reduce((a, b) => (b.length < a.length ? b : a));
}

/** How the values differ, where the tool reads each run. */
function differenceOfValues(
  tool: Tool,
  format: string,
  runs: readonly Run[],
  values: readonly (AnyValue | null)[],
  { ends, rows }: SampledColumn,
): string | undefined {
  const notation = notationOf(format);
  const textsOf = (form: RegExp): readonly string[] =>
    runs.find((run) => !run.isLiteral && form.test(run.letters))?.texts ?? [];
  const touching = runs.findIndex(
    (run, index) =>
      index > 0 &&
      isNumber(run) &&
      isNumber(runs[index - 1]) &&
      [run, runs[index - 1]].some(varies),
  );
  if (touching >= 0)
    return `may cut ${quote(shortest(rows))} in another place, since a number of varying width touches another`;
  const [written, years] = [textsOf(/^[yYx]/), yearsOf(values)];
  // A zone or a week may move a date into the next year.
  const other = written.find(
    (text, row) => floorMod(years[row] - Number(text) + 1, text.length === 2 ? 100 : 1e9) > 2,
  );
  if (other) return `takes ${quote(other)} for a Gregorian year`;
  const inWindow = (year: number): number =>
    tool.firstShortYear + floorMod(year - tool.firstShortYear, 100);
  const moved =
    written[0]?.length === 2 ? yearsOf(ends).find((year) => inWindow(year) !== year) : undefined;
  if (moved !== undefined) return `reads the year ${moved} as ${inWindow(moved)}`;
  if (years.length > 0 && written.length === 0) return tool.withNoYear;
  if (years.length > 0 && !has(notation.fields, Has.Day | Has.DayOfYear) && tool.withNoDay)
    return tool.withNoDay;
  if (tool === PYTHON && has(notation.fields, Has.Week) && !has(notation.fields, Has.Weekday))
    return "reads no week without its day";
  if (values[0] instanceof DateTime && !has(notation.fields, Has.Zone))
    return "takes the zone for plain text";
  if (tool === MOMENT && textsOf(/^S{4}/).length > 0) return "keeps only the milliseconds";
  if (
    tool === PYTHON &&
    new Set(textsOf(/^Z/).map((text) => text.replace("Z", "+0000").replace(":", ""))).size > 1
  )
    return "needs utc=True in pandas, since the offsets differ";
  return undefined;
}

/** `usual` is the pattern that prints the same in that tool, which stands where no other would do better. */
export function fitOf(tool: Tool, format: string, usual: string, column: SampledColumn): Fit {
  const { options } = column;
  const plain = (text: string): string => (tool.isLenient ? text.replace(/\s+/g, " ") : text);
  const rows = column.rows.map(plain).filter((row) => readAnyValue(row, [format], options));
  const traces = rows.map((row) => trace(row, format, options));
  const hasWeek = has(notationOf(format).fields, Has.Week);
  const runs = tokenize(withPlainQuarter(format)).map(({ text, isLiteral }, index): Run => ({
    letters: hasWeek && !isLiteral ? text.replace(/y/gi, "x") : text,
    isLiteral,
    texts: traces.map((pieces) => pieces[index]?.text ?? ""),
  }));
  const differs = (how: string, pattern: string = usual): Fit => ({
    pattern,
    difference: `${tool.name} ${how}.`,
  });

  const tokens: string[] = [];
  for (const run of runs) {
    const token = run.isLiteral
      ? translatePattern(quoteLiteral(run.letters), tool.dialect)
      : tokenFor(tool, run);
    if (token === undefined) return differs(whyNoToken(tool, run, format, { ...column, rows }));
    tokens.push(token);
  }
  // Smart mode also passes over a dot, a comment or a space that the pattern lacks.
  const inCase = (text: string): string => (tool.isLenient ? plain(text).toLowerCase() : text);
  const odd = rows.find(
    (row, index) =>
      inCase(runs.map((run) => (run.isLiteral ? run.letters : run.texts[index])).join("")) !==
      inCase(row),
  );
  if (odd !== undefined) return differs(notRead(tool, quote(odd, 40)));
  const values = rows.map((row) => readAnyValue(row, [format], options));
  const how = differenceOfValues(tool, format, runs, values, column);
  return how ? differs(how, tokens.join("")) : { pattern: tokens.join(""), difference: undefined };
}
