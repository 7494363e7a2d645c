// One log: its lines, and the instant of each.

import { layoutOfPattern } from "../../../../core/engine/layouts/pattern/compile";
import { blankQuoted } from "../../../../core/engine/layouts/pattern/tokens";
import { settingsOf } from "../../../../core/engine/read";
import type { ParseOptions } from "../../../../core/engine/settings/options";
import { ParseError } from "../../../../core/errors";
import { MINUTE_MILLIS } from "../../../../core/gregorian/iso";
import { toDateTime, toLocalDate } from "../../../../core/strings/functions";
import { type AnyValue, readAnyValue } from "../../../../core/values/any-value";
import { DateTime } from "../../../../core/values/date-time";
import { LocalDate } from "../../../../core/values/local-date";
import type { LocalDateTime } from "../../../../core/values/local-date-time";
import { DateTimeZone } from "../../../../core/zone/date-time-zone";
import type { FormatInference } from "../../../../parts/auto/columns/inference";
import { findDates, type SureMatch } from "../../../../parts/find/index";
import { newLog } from "../../../../parts/find/log";
import { whyNotRead } from "../../faults";
import { linesOf } from "../../file/lines";
import { MalformedInput, type TextFile } from "../../file/text-file";
import { readerOfFormats } from "../../line-reader";
import { LONGEST_ROW } from "../../table/rows";
import type { Output } from "../output";
import { reasonOfPrinting } from "../print";
import { openReport, Report } from "../report";
import type { Request } from "../request";
import { doubtsInFlags, strayInFlags } from "../wording";
import { Years } from "./years";

export interface LogLine {
  /** As it is to be written, with its line end. */
  readonly raw: string;
  /** That of the entry which the line belongs to. Lines above the first have none. */
  readonly instant: DateTime | undefined;
}

type Finder = (line: string) => Pick<SureMatch<AnyValue>, "index" | "text" | "value"> | undefined;

/** A leap year, in which a day with no year can be read before its year is known. */
const ANY_YEAR = 2000;

export class LogFile {
  readonly file: TextFile;
  readonly name: string;
  /** Set if the file cannot be rewritten as it is. */
  obstacle: { data: object; lines: string[] } | undefined = undefined;
  report!: Report;
  private readonly request: Request;
  private readonly output: Output;
  private find!: Finder;
  private formats!: readonly string[];
  private strays: FormatInference | undefined = undefined;
  /** The year of the first entry, if the lines have none. */
  private firstYear: number | undefined = undefined;

  constructor(file: TextFile, name: string, request: Request, output: Output) {
    this.file = file;
    this.name = name;
    this.request = request;
    this.output = output;
  }

  /** Finds the timestamp, and the year to start from. */
  async prepare(): Promise<void> {
    const { formats, options } = this.request;
    // Each stamp keeps its own wall clock, since that is what the turn of a year goes by.
    const asWritten = { ...options, zone: undefined, offsetParsed: true, defaultYear: undefined };
    const lacksYear = formats ? this.useFormats(formats, asWritten) : await this.infer(asWritten);
    if (this.obstacle || !lacksYear) return;
    const { defaultYear } = options;
    this.firstYear =
      defaultYear === "recent" ? await this.firstOfRecent() : (defaultYear ?? ANY_YEAR);
  }

  /** The lines in batches, with each timestamp as `print` gives it. */
  async *entries(print: (instant: DateTime) => string): AsyncGenerator<LogLine[]> {
    const { file, report } = this;
    const years = this.firstYear === undefined ? undefined : new Years(this.firstYear);
    let instant: DateTime | undefined;
    let number = 0;
    const entryOf = (raw: string): LogLine => {
      const line = file.encoding.textOf(raw);
      const match = this.find(line.trimEnd());
      number++;
      if (!match) return { raw, instant };
      try {
        const next = this.instantOf(
          years ? this.inYear(match.text, years.next(match.value as LocalDate)) : match.value,
          instant,
        );
        // A line that is no UTF-8 has a byte for each character.
        const sizeOf = (text: string): number =>
          line.length === raw.length ? text.length : new TextEncoder().encode(text).length;
        const start = sizeOf(line.slice(0, match.index));
        const rewritten =
          raw.slice(0, start) +
          file.encoding.rawOf(print(next)) +
          raw.slice(start + sizeOf(match.text));
        report.note((instant = next));
        return { raw: rewritten, instant };
      } catch (error) {
        const reason = error instanceof ParseError ? error.reason : reasonOfPrinting(error);
        report.noteStray(number, match.text, () => `${reason}.`);
        return { raw, instant };
      }
    };
    for await (const lines of this.lines("Rewriting")) yield lines.map(entryOf);
    this.noteStrays();
    report.counts.blank = number - report.counts.read - report.counts.stray;
  }

  private useFormats(formats: readonly string[], options: ParseOptions): boolean {
    const inAnyYear = { ...options, defaultYear: ANY_YEAR };
    this.formats = formats;
    this.report = new Report(formats);
    this.find = (line) => findDates(line, formats, inAnyYear).find((match) => match.value !== null);
    return formats.every(
      (format) => layoutOfPattern(format) !== null && !/[yYx]/.test(blankQuoted(format)),
    );
  }

  private async infer(options: ParseOptions): Promise<boolean> {
    const inferrer = newLog(settingsOf(undefined, options));
    for await (const lines of this.lines("Finding the timestamp"))
      for (const line of lines) inferrer.add(this.file.encoding.textOf(line).trimEnd());
    const inference = inferrer.result(this.request.options.defaultYear !== undefined);
    if (
      inference.status !== "found" ||
      inference.type === "LocalTime" ||
      (inference.lacksYear && this.request.options.defaultYear === undefined)
    ) {
      this.obstacle = openReport(inference);
      if ("type" in inference && inference.type === "LocalTime")
        this.obstacle.lines.push(
          "The lines have a time of day and no date, so they are no instants.",
        );

      return false;
    }
    this.formats = [inference.format].flat();
    this.report = new Report(inference.format, doubtsInFlags(inference));
    this.strays = inference;
    this.find = (line) => inference.find(line).orUndefined();
    return inference.lacksYear;
  }

  private noteStrays(): void {
    const { misfits = [], counts } = this.strays ?? {};
    const { options } = this.request;
    const reader = readerOfFormats(this.formats, options);
    for (const { index, text } of misfits)
      this.report.noteStray(index + 1, text, () => strayInFlags(text, reader, options));
    this.report.counts.stray += (counts?.stray ?? 0) - misfits.length;
  }

  /** The last entry is the recent one, and the others count back from it. */
  private async firstOfRecent(): Promise<number> {
    const years = new Years(0);
    let last: [text: string, turns: number] | undefined;
    for await (const lines of this.lines("Counting the years")) {
      for (const line of lines) {
        const match = this.find(this.file.encoding.textOf(line).trimEnd());
        if (match) last = [match.text, years.next(match.value as LocalDate)];
      }
    }
    return last
      ? toLocalDate(last[0], this.formats, this.request.options).year - last[1]
      : ANY_YEAR;
  }

  private inYear(text: string, defaultYear: number): AnyValue {
    const options = { ...this.request.options, defaultYear };
    const value = readAnyValue(text, this.formats, options);
    if (value) return value;
    throw whyNotRead(text, this.formats, options);
  }

  private instantOf(value: AnyValue, previous: DateTime | undefined): DateTime {
    const { zone, offsetParsed, disambiguation } = this.request.options;
    if (value instanceof DateTime)
      return offsetParsed ? value : value.withZone(zone ?? DateTimeZone.getDefault());
    if (value instanceof LocalDate) return value.toDateTimeAtStartOfDay(zone);
    if (disambiguation) return toDateTime(String(value), { zone, disambiguation });
    const earlier = (value as LocalDateTime).toDateTime(zone);
    // In the hour that the clocks repeat, a log that seems to jump back has reached the second one.
    const hasJumped =
      previous !== undefined && previous.getMillis() - earlier.getMillis() > MINUTE_MILLIS;
    return hasJumped ? toDateTime(String(value), { zone, disambiguation: "later" }) : earlier;
  }

  private async *lines(doing: string): AsyncGenerator<string[]> {
    let count = 0;
    for await (const lines of linesOf(this.file.pieces(), LONGEST_ROW)) {
      const long = lines.findIndex(({ length }) => length > LONGEST_ROW);
      if (long >= 0)
        throw new MalformedInput(
          `Line ${count + long + 1} of ${this.name} is longer than ${LONGEST_ROW.toLocaleString("en-US")} characters.`,
        );
      this.output.progress(doing, (count += lines.length));
      yield lines;
    }
  }
}
