// What became of the dates in one column or one log, for the report.

import { Target } from "../../../core/engine/reading/target";
import { LONGEST_TEXT } from "../../../core/engine/scan";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { has, Has } from "../../../core/gregorian/field-set";
import { copyOf } from "../../../core/util/cache";
import { quote } from "../../../core/util/quote";
import type { AnyValue } from "../../../core/values/any-value";
import { DateTime } from "../../../core/values/date-time";
import { LocalDate } from "../../../core/values/local-date";
import type { Doubt } from "../../../parts/auto/columns/doubts";
import { counted, explanationOf, shownFormat } from "../../../parts/auto/columns/explain";
import type { ColumnFormat, FormatInference } from "../../../parts/auto/columns/inference";
import { MOST_MISFITS } from "../../../parts/auto/columns/rows";
import { read } from "../../../core/engine/read";
import { Samples } from "../spellings/samples";
import { spellingsOf } from "../spellings/spell";
import type { Request } from "./request";
import { doubtsInFlags, IN_FLAGS } from "./wording";

export const MOST_REPORTED = 20;

export const NOT_ZONED =
  "--to-zone changes nothing here, since a date or a time of day on its own is in no zone.";

/** A log adds doubts of its own to those about a column. */
export interface ReportedDoubt {
  readonly code: Doubt["code"] | "repeated-time" | "year";
  readonly message: string;
}

interface Misfit {
  readonly line: number;
  readonly text: string;
  readonly reason: string;
}

const TYPES: readonly string[] = ["DateTime", "LocalDateTime", "LocalDate", "LocalTime"];

/** Values of two types are put in order by their text. */
function isBefore(a: AnyValue, b: AnyValue): boolean {
  return a.constructor === b.constructor ? a.compareTo(b as never) < 0 : String(a) < String(b);
}

/** The pattern that prints each. */
const SPANS = { month: "yyyy-MM", quarter: "yyyy-QQQ", week: "xxxx-'W'ww" } as const;

/** What a date with no day is. */
function spanOf(
  text: string,
  formats: readonly string[],
  options: ParseOptions,
): keyof typeof SPANS | undefined {
  const result = read(Target.LocalDate, text, formats, options)?.result;
  if (!result || has(result.fields, Has.AnyDay)) return undefined;
  return has(result.fields, Has.Quarter)
    ? "quarter"
    : has(result.fields, Has.Week)
      ? "week"
      : has(result.fields, Has.Month)
        ? "month"
        : undefined;
}

export class Report {
  readonly counts = { read: 0, blank: 0, stray: 0 };
  private readonly format: ColumnFormat;
  readonly doubts: ReportedDoubt[];
  private readonly misfits: Misfit[] = [];
  private readonly samples: Samples = new Samples();
  private readonly request: Request;
  /** What its dates are, if they are longer than a day. */
  private span: keyof typeof SPANS | undefined = undefined;
  private hasZoned: boolean = false;
  private earliest: AnyValue | undefined = undefined;
  private latest: AnyValue | undefined = undefined;

  constructor(format: ColumnFormat, request: Request, doubts: readonly Doubt[] = []) {
    this.request = request;
    this.format = Array.isArray(format) && format.length === 1 ? (format[0] as string) : format;
    this.doubts = [...doubts];
  }

  note(value: AnyValue, text: string, isZoned: boolean = true): void {
    this.hasZoned ||= isZoned;
    if (this.counts.read < MOST_MISFITS && value instanceof LocalDate)
      this.span ??= spanOf(text.trim(), [this.format].flat(), this.request.options);
    if (this.request.json) this.samples.add(text);
    this.counts.read++;
    if (!this.earliest || isBefore(value, this.earliest)) this.earliest = value;
    if (!this.latest || isBefore(this.latest, value)) this.latest = value;
  }

  noteStray(line: number, text: string, why: () => string): void {
    if (this.counts.stray++ < MOST_MISFITS)
      this.misfits.push({ line, text: copyOf(text.slice(0, LONGEST_TEXT)), reason: why() });
  }

  toJSON(): object {
    const { format, earliest, latest, doubts, counts, misfits } = this;
    const type = TYPES.find((name) =>
      [earliest, latest].some((value) => value?.[Symbol.toStringTag] === name),
    );
    return {
      status: "found",
      format,
      ...spellingsOf(format, {
        rows: this.samples.rows,
        ends: [earliest, latest],
        options: this.request.options,
      }),
      type,
      earliest,
      latest,
      doubts,
      notes: this.notes(),
      counts,
      misfits,
    };
  }

  /** What has become of the values that people do not expect. */
  private notes(): string[] {
    const { print, toZone, options } = this.request;
    const instant = [this.earliest, this.latest].find((value) => value instanceof DateTime);
    const notes =
      this.span && print === undefined
        ? [
            `A ${this.span} is written as its first day. To keep it a ${this.span}, give --print "${SPANS[this.span]}".`,
          ]
        : [];
    if (instant && this.request.command === "csv" && toZone === undefined && !options.offsetParsed)
      notes.push(
        `Instants are written in ${instant.getZone().getID()}, so the day may move. To keep their own offsets, give --offset-parsed.`,
      );
    if (toZone !== undefined && this.earliest && !this.hasZoned) notes.push(NOT_ZONED);
    return notes;
  }

  /** `title` names the column or the file, and `noun` its cells or lines. */
  lines(title: string, noun: string): string[] {
    const { format, earliest, latest, doubts, counts, misfits } = this;
    const span = earliest ? `, from ${String(earliest)} to ${String(latest)}` : "";
    const shown = misfits.slice(0, MOST_REPORTED);
    const details = [
      ...doubts.map(({ message }) => `Doubt: ${message}`),
      ...this.notes(),
      ...shown.map(({ line, text, reason }) => `line ${line}: ${quote(text)}: ${reason}`),
      ...(counts.stray > shown.length ? [`and ${counts.stray - shown.length} more`] : []),
    ];
    const strays = counts.stray > 0 ? ` ${counted(counts.stray, noun)} could not be read.` : "";
    const heading = `${title}: ${shownFormat(format)} reads ${counted(counts.read, noun)}${span}.${strays}`;
    return [heading, ...details.map((line) => `  ${line}`)];
  }
}

/** What is said of a column or a log that cannot be rewritten as it is. */
export function openReport(inference: FormatInference): { data: object; lines: string[] } {
  const { verdict, reasons, advice } = explanationOf(inference, IN_FLAGS);
  const misfits = inference.misfits.map(({ index, text }) => ({ line: index + 1, text }));
  return {
    data: { ...inference, doubts: doubtsInFlags(inference), misfits },
    lines: [verdict, ...reasons, ...advice],
  };
}
