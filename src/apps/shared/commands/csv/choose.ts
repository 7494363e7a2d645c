// Which columns of a table are rewritten, and with what.

import type { ParseOptions } from "../../../../core/engine/settings/options";
import { givesYear } from "../../../../core/engine/settings/settings";
import { Has, has } from "../../../../core/gregorian/field-set";
import { explanationOf } from "../../../../parts/auto/columns/explain";
import { notationOf } from "../../../../parts/auto/notation";
import { type LineReader, readerOfFormats, readerOfFound, whyStray } from "../../line-reader";
import { areCodes, saysDate } from "../../table/names";
import { CODES, type SurveyedColumn, TableSurvey, whyLeft } from "../../table/survey";
import { Report } from "../report";
import type { Request } from "../request";
import { doubtsInFlags, IN_FLAGS } from "../wording";
import { joinsAmong } from "./suggest";
import type { Table } from "./table";

export interface Chosen {
  readonly index: number;
  readonly reader: LineReader;
  readonly report: Report;
  readonly settledBy?: number | undefined;
}

export interface Choice {
  readonly chosen: Chosen[];
  /** Those that were chosen and cannot be read as they are. */
  readonly open: SurveyedColumn[];
  /** Those that were not chosen, though they have something like dates. */
  readonly left: { readonly index: number; readonly reason: string }[];
  /** Values for `--join` that would suit the table. */
  readonly joinable: string[];
  /** Every column by its index, unless the flags have left nothing to find. */
  readonly surveyed: SurveyedColumn[];
}

/** How many of a column's cells `--format` reads, how many it does not, and how many are bare numbers. */
interface Fitting {
  read: number;
  stray: number;
  numbers: number;
}

/** Of a column that `--format` has never read, no more cells are tried. */
const MOST_MISSES = 10_000;
const AMOUNT = /^[-+(]?\p{Sc}?(?:\d+|\d{1,3}(?:[,.' ]\d{3})+)(?:[.,]\d+)? ?[\p{Sc}%)]?$/u;

/** What the flags say about the columns. */
interface Asked {
  /** To be rewritten in any case, from left to right. */
  readonly wanted: readonly number[];
  /** Left out, or taken into a join. */
  readonly skipped: ReadonlySet<number>;
}

function askedOf(table: Table, { columns = [], except = [] }: Request): Asked {
  const [named, excepted] = [columns, except].map((names) =>
    names.map((name) => table.indexOf(name)),
  );
  const joined = table.joins.flatMap(({ indexes }) => indexes);
  const both = excepted.find((index) => named.includes(index) || joined.includes(index));
  if (both !== undefined)
    throw new Error(`Column ${table.labelOf(both)} is both chosen and left out.`);
  const skipped = new Set([...excepted, ...joined.filter((index) => !table.joinAt(index))]);
  const wanted = [...new Set([...named, ...joined])].filter((index) => !skipped.has(index));
  return { wanted: wanted.sort((a, b) => a - b), skipped };
}

async function survey(
  table: Table,
  { options }: Request,
  { wanted, skipped }: Asked,
  given: LineReader | undefined,
): Promise<[SurveyedColumn[], Fitting[]]> {
  const tableSurvey = new TableSurvey(options, wanted, table.ownOptions);
  const fittings: Fitting[] = [];
  const rows = table.rows("Finding the formats", ({ cells, line }) => {
    for (let index = 0; index < cells.length; index++) {
      if (skipped.has(index)) continue;
      if (tableSurvey.looksAt(index) && !table.joinAt(index)?.hasGap(cells))
        tableSurvey.add(index, table.dateTextOf(cells, index), line);
      const fitting = given && (fittings[index] ??= { read: 0, stray: 0, numbers: 0 });
      if (!fitting || (fitting.read === 0 && fitting.stray > MOST_MISSES)) continue;
      const text = table.dateTextOf(cells, index).trim();
      if (text !== "") fitting[given.read(text) ? "read" : "stray"]++;
      if (/^[-+]?\d+(\.\d+)?$/.test(text)) fitting.numbers++;
    }
  });
  while (!(await rows.next()).done);
  return [tableSurvey.result(table.names), fittings];
}

function withGiven(index: number, reader: LineReader, request: Request): Chosen {
  return { index, reader, report: new Report(reader.formats, request) };
}

/** Why a column that `--format` reads is left all the same. */
function whyLeftByFormat(
  column: SurveyedColumn,
  name: string | undefined,
  { read, numbers }: Fitting,
  { formats, options }: Request,
): string | undefined {
  if (areCodes(name, formats!)) return CODES;
  const lacks = (some: Has): boolean =>
    !formats!.some((format) => has(notationOf(format).fields, some));
  if (lacks(Has.Date)) return "it holds times of day alone";
  if (!givesYear(options) && lacks(Has.AnyYear))
    return "it has no year, which --default-year would give it";
  return numbers >= read && whyLeft(column, options, IN_FLAGS)
    ? "it may be mere numbers"
    : undefined;
}

/** What is worth saying of a column that holds no dates, if anything is. */
function nearMiss(
  { index, inference }: SurveyedColumn,
  { names, file }: Table,
  options: ParseOptions,
): string | undefined {
  const { counts, misfits } = inference;
  const sample = misfits.slice(0, 10).map(({ text }) => text.trim());
  if (
    sample.length > 0 &&
    sample.every((text) => AMOUNT.test(text)) &&
    !saysDate(names[index] ?? "")
  )
    return undefined;
  const misread = sample.filter(
    (text) => file.hintFor(text) && /\d\D{1,12}\d+\D{1,12}\d/.test(text) && text.length < 50,
  );
  if (misread.length * 2 > sample.length)
    return "it may be dates in another encoding than Windows-1252: try --encoding";
  const { objection } = explanationOf(inference, IN_FLAGS);
  if (objection && counts.stray < counts.read + misfits.length) return objection;
  if (counts.read * 10 > counts.stray)
    return `only ${counts.read} of its ${counts.read + counts.stray} cells are dates`;
  // Names in another language, or a spreadsheet's serial numbers.
  if (sample.length > 0 && sample.every((text) => /^[34]\d{4}(\.\d+)?$/.test(text)))
    return "it may be mere numbers, or serial numbers for --format excel";
  if (
    sample.length === 0 ||
    !sample.every(
      (text) => /\p{L}{3}/u.test(text) && /\d\D+\d\d|\d{4}/.test(text) && text.length < 50,
    )
  )
    return undefined;
  const { mends } = whyStray(sample[0], readerOfFormats(["auto"], options), options);
  const locale = mends.find(({ changes }) => changes[0]?.options?.locale)?.changes[0].options!
    .locale;
  return locale && `it has names in another language: try --locale ${String(locale)}`;
}

/** On its own, `1749-01` could be a time with an offset. In a column that was asked for, it is a month. */
function areOldMonths({ inference }: SurveyedColumn): boolean {
  const odd = inference.misfits
    .map(({ text }) => text.trim())
    .filter((text) => /^\d{4}-\d\d$/.test(text));
  const mayBeMonths =
    inference.status === "none" || (inference.status === "found" && inference.format === "yyyy-MM");
  return mayBeMonths && odd.length > 0 && odd.every((text) => /-(?:0[1-9]|1[0-2])$/.test(text));
}

export async function choose(table: Table, request: Request): Promise<Choice> {
  const { formats } = request;
  const asked = askedOf(table, request);
  const given = formats && readerOfFormats(formats, request.options);
  if (given && request.orders)
    throw new Error("--format gives the order, so --order-of would change nothing.");
  const choice: Choice = { chosen: [], open: [], left: [], joinable: [], surveyed: [] };
  if (request.columns && given)
    return { ...choice, chosen: asked.wanted.map((index) => withGiven(index, given, request)) };

  const [columns, fittings] = await survey(table, request, asked, given);
  choice.surveyed.push(...columns);
  if (table.joins.length === 0) choice.joinable.push(...joinsAmong(columns, table.names));
  for (const column of columns) {
    const { index, inference, settledBy } = column;
    const wanted = asked.wanted.includes(index);
    const options = table.optionsOf(index);
    if (asked.skipped.has(index) || (request.columns && !wanted)) continue;
    if (wanted && (given || areOldMonths(column))) {
      choice.chosen.push(withGiven(index, given ?? readerOfFormats(["yyyy-MM"], options), request));
      continue;
    }
    const fitting = fittings[index] as Fitting | undefined;
    const isRead = given
      ? !!fitting && fitting.read > 0 && fitting.read >= fitting.stray
      : wanted || inference.status !== "none";
    const reason = !isRead
      ? inference.status === "none"
        ? nearMiss(column, table, options)
        : "--format does not read it"
      : given
        ? whyLeftByFormat(column, table.names[index], fitting!, request)
        : wanted
          ? undefined
          : whyLeft(column, options, IN_FLAGS);
    if (reason) choice.left.push({ index, reason });
    if (reason || !isRead) continue;
    if (given) {
      choice.chosen.push(withGiven(index, given, request));
    } else if (inference.status === "none" && !explanationOf(inference, IN_FLAGS).objection) {
      choice.chosen.push(withGiven(index, readerOfFormats(["auto"], options), request));
    } else if (inference.status === "found" && (!inference.lacksYear || givesYear(options))) {
      const report = new Report(inference.format, request, doubtsInFlags(inference));
      choice.chosen.push({ index, reader: readerOfFound(inference, options), report, settledBy });
    } else {
      choice.open.push(column);
    }
  }
  return choice;
}
