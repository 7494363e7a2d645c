// What the page makes of its state, with nothing of how that is shown.

import { isBlank } from "../../../core/engine/scan";
import type { DateOrder, ParseOptions } from "../../../core/engine/settings/options";
import { givesYear } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import type { AnyValue } from "../../../core/values/any-value";
import type { ColumnFormat, FormatInference } from "../../../parts/auto/columns/inference";
import { notationOf } from "../../../parts/auto/notation";
import { converterFor } from "../../shared/commands/convert";
import { reasonOfPrinting } from "../../shared/commands/print";
import type { Request } from "../../shared/commands/request";
import { type LineReader, readerOfFormats, readerOfFound } from "../../shared/line-reader";
import { Samples } from "../../shared/spellings/samples";
import { spellingsOf, type Spelt } from "../../shared/spellings/spell";
import type { HeldFile } from "../file";
import type { Slices } from "../slices";

export interface Row {
  /** Of its line in the text, from 1, as the report counts. */
  readonly number: number;
  /** The date as it is written. */
  readonly text: string;
  /** Of a log or prose: what it stands in, and where it starts in that. */
  readonly line?: string;
  readonly start?: number;
}

/** A value and what is written for it. Of a range it has the start, and the name of its type. Or else why there is none, which is `null` if the format does not read the row. */
export type Result =
  | { readonly value: AnyValue; readonly printed: string; readonly range?: string }
  | (() => string)
  | null;

/** One way to read the rows. */
export interface Reading {
  readonly format: ColumnFormat;
  readonly reader: LineReader;
  readonly resultOf: (row: Row, index: number) => Result;
}

/** A table's column that holds something like dates. */
export interface TableColumn {
  /** From 1. */
  readonly number: number;
  readonly name: string;
  readonly isConverted: boolean;
  /** The text in the field "Join columns" that has made it. */
  readonly join: string | undefined;
  /** Such as `2 stray cells`, or why it is left. */
  readonly remark: string | undefined;
}

/** What the command has made of a table or a log. */
export interface Conversion {
  readonly commandLine: string;
  readonly report: string;
  /** There is none if the command would write nothing. */
  readonly result?:
    | { readonly file: HeldFile; readonly encoding: string | undefined; readonly start: string }
    | undefined;
}

export interface Sheet {
  readonly options: ParseOptions;
  readonly rows: readonly Row[];
  /** There is none if the pattern was typed, or if each date is read on its own. */
  readonly inference?: FormatInference | undefined;
  /** One, or one for each format that is left open. */
  readonly readings: readonly Reading[];
  /** Whether the dates have no year, and the form gives none. */
  readonly needsYear: boolean;
  readonly table?: {
    readonly columns: readonly TableColumn[];
    readonly shown: number | undefined;
    readonly joinable: readonly string[];
  };
  readonly conversion?: Conversion;
}

export function isRead(result: Result): result is Exclude<Result, (() => string) | null> {
  return result !== null && typeof result === "object";
}

export function formatsOf(inference: FormatInference): readonly ColumnFormat[] {
  if (inference.status === "none") return ["auto"];
  return inference.status === "found" ? [inference.format] : inference.candidates;
}

/** The value of `dateOrder` that a format has, if it has the day and the month as numbers. */
export function orderOfFormat(format: ColumnFormat): DateOrder | undefined {
  const orders = [format]
    .flat()
    .map((one) => notationOf(one).date)
    .filter(({ order }) => order.length > 1);
  // Among several patterns, ISO ones have no say.
  const { order = "" } =
    orders.find(({ order, yearDigits }) => order[0] !== "y" || yearDigits !== 4) ??
    orders.at(0) ??
    {};
  return ({ d: "DMY", M: "MDY", y: "YMD" } as const)[order[0]];
}

export function needsYear(
  inference: FormatInference | undefined,
  { command, formats = [], options }: Request,
): boolean {
  const lacksYear = (format: string): boolean => {
    const { fields } = notationOf(format);
    return has(fields, Has.Month) && !has(fields, Has.AnyYear);
  };
  return (
    (command === "log" ? options.defaultYear === undefined : !givesYear(options)) &&
    (inference ? inference.status !== "none" && inference.lacksYear : formats.some(lacksYear))
  );
}

/** It reads as the command does. */
export function readingWith(reader: LineReader, request: Request): Reading {
  const convert = converterFor(request);
  const resultOf = ({ text }: Row): Result => {
    const value = text === "" ? null : reader.read(text);
    try {
      return value && convert(value, text, reader);
    } catch (error) {
      const reason = reasonOfPrinting(error);
      return () => reason;
    }
  };
  return {
    format: reader.formats.length === 1 ? reader.formats[0] : [...reader.formats],
    reader,
    resultOf,
  };
}

/** The reader of the typed pattern, or one for each format that the inference leaves. */
export function readersOf(
  inference: FormatInference | undefined,
  formats: readonly string[] | undefined,
  options: ParseOptions,
): LineReader[] {
  if (inference?.status === "found") return [readerOfFound(inference, options)];
  return (inference ? formatsOf(inference) : [formats ?? "auto"]).map((format) =>
    readerOfFormats([format].flat(), options),
  );
}

/** What going through all rows shows. */
export interface Summary {
  readonly read: number;
  /** The indexes of the rows that no reading reads. */
  readonly strays: readonly number[];
  /** The first row that is read, and the first on which the readings differ. */
  readonly first: number | undefined;
  readonly differing: number | undefined;
  readonly types: ReadonlySet<string>;
  readonly spelt: Spelt;
}

export async function summaryOf(
  { rows, readings, options }: Sheet,
  slices: Slices,
): Promise<Summary> {
  const [strays, types, samples, byYear] = [
    [] as number[],
    new Set<string>(),
    new Samples(),
    new Map<number, AnyValue>(),
  ];
  let [read, first, differing] = [
    0,
    undefined as number | undefined,
    undefined as number | undefined,
  ];
  await slices.forEach(rows, (row, index) => {
    const results = readings.map(({ resultOf }) => resultOf(row, index)).filter(isRead);
    if (results.length === 0) return void (isBlank(row.text) || strays.push(index));
    const [{ value, printed, range }] = results;
    read++;
    first ??= index;
    if (results.length < readings.length || results.some((other) => other.printed !== printed))
      differing ??= index;
    types.add(range ?? value[Symbol.toStringTag]);
    if (!range) samples.add(row.text);
    if ("year" in value) byYear.set(value.year, value);
  });
  await slices.pause(1);
  const spelt = spellingsOf(readings[0].format, {
    rows: samples.rows,
    ends: [...byYear.values()],
    options,
  });
  return { read, strays, first, differing, types, spelt };
}
