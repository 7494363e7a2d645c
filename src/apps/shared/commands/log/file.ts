// One log: its lines, and the instant of each.

import { USUAL_YEAR } from "../../../../core/engine/settings/settings";
import { ParseError } from "../../../../core/errors";
import { MINUTE_MILLIS } from "../../../../core/gregorian/iso";
import { toLocalDate } from "../../../../core/strings/functions";
import { type AnyValue, readAnyValue } from "../../../../core/values/any-value";
import { DateTime } from "../../../../core/values/date-time";
import { LocalDate } from "../../../../core/values/local-date";
import type { LocalDateTime } from "../../../../core/values/local-date-time";
import { DateTimeZone } from "../../../../core/zone/date-time-zone";
import { whyNotRead } from "../../faults";
import { linesOf, withoutEnd } from "../../file/lines";
import { MalformedInput, type TextFile } from "../../file/text-file";
import { readerOfFormats } from "../../line-reader";
import { LONGEST_ROW } from "../../table/rows";
import type { Output } from "../output";
import { instantOfLocal, printerFor, reasonOfPrinting, zonerFor } from "../print";
import { Report } from "../report";
import type { Request } from "../request";
import { strayInFlags } from "../wording";
import { replacementOf } from "./splice";
import {
  inferredReader,
  misreadWordAfter,
  type Obstacle,
  readerOfGivenFormats,
  type StampReader,
  yearOfYearless,
} from "./stamps";
import { Years } from "./years";

export interface LogLine {
  /** As it is to be written, with its line end. */
  readonly raw: string;
  /** That of the last entry that could be read, up to this line. Lines above the first have none. */
  readonly instant: DateTime | undefined;
  /** Whether it is, or belongs to, an entry whose stamp cannot be read, and whose time is therefore not known. */
  readonly isStray: boolean;
}

export class LogFile {
  readonly file: TextFile;
  /** Set if the file cannot be rewritten as it is. */
  obstacle: Obstacle | undefined = undefined;
  report!: Report;
  /** How many entries so far are later than the one before, and how many earlier. */
  readonly steps = { forward: 0, back: 0 };
  private readonly request: Request;
  private readonly output: Output;
  private reader!: StampReader;
  private formats!: readonly string[];
  /** The year of the first entry, if the lines have none. */
  private firstYear: number | undefined = undefined;

  constructor(file: TextFile, request: Request, output: Output) {
    this.file = file;
    this.request = request;
    this.output = output;
  }

  get name(): string {
    return this.file.source.name;
  }

  /** Finds the timestamp, and the year to start from. */
  async prepare(): Promise<void> {
    const { formats, options } = this.request;
    const reader = formats
      ? readerOfGivenFormats(formats, options)
      : await inferredReader(this.lines("Finding the timestamp"), this.file, options);
    if ("lines" in reader) return void (this.obstacle = reader);
    this.reader = reader;
    this.formats = [reader.format].flat();
    this.report = new Report(reader.format, this.request, reader.doubts);
    if (reader.lacksYear)
      this.firstYear =
        options.defaultYear === "recent"
          ? await this.firstOfRecent()
          : (options.defaultYear ?? USUAL_YEAR);
  }

  /** The lines in batches, with each timestamp rewritten. */
  async *entries(): AsyncGenerator<LogLine[]> {
    const { file, report, reader, request } = this;
    const [print, inResultZone] = [printerFor(request), zonerFor(request)];
    const years = this.firstYear === undefined ? undefined : new Years(this.firstYear);
    let instant: DateTime | undefined;
    let [number, isStray] = [0, false];
    const stray = (raw: string, text: string, why: () => string): LogLine => {
      report.noteStray(number, text, why);
      return { raw, instant, isStray: (isStray = true) };
    };
    const entryOf = (raw: string): LogLine => {
      const line = file.encoding.textOf(raw);
      const stamp = reader.stampIn(withoutEnd(line));
      number++;
      if (!stamp) {
        const text = reader.strayIn(withoutEnd(line));
        return text === undefined
          ? { raw, instant, isStray }
          : stray(raw, text, () => this.whyStray(text) + file.hintFor(line));
      }
      const { index, text, plain, value } = stamp;
      if (!value) return stray(raw, text, () => this.whyStray(plain) + file.hintFor(text));
      const misread = misreadWordAfter(file, line, stamp);
      if (misread)
        return stray(
          raw,
          text + misread,
          () => `the word after it may be AM or PM.${file.hintFor(misread)}`,
        );
      try {
        const next = inResultZone(
          this.instantOf(
            years ? this.inYear(plain, years.next(this.dayOf(value))) : value,
            instant,
          ),
        );
        const [replacement, more] = replacementOf(line, index, text, print(next));
        const [start, end] = [index, index + text.length + more].map((at) =>
          file.encoding.lengthInRaw(raw, line.slice(0, at)),
        );
        const rewritten = raw.slice(0, start) + file.encoding.rawOf(replacement) + raw.slice(end);
        const step = instant ? next.compareTo(instant) : 0;
        if (step !== 0) this.steps[step > 0 ? "forward" : "back"]++;
        report.note((instant = next), plain);
        return { raw: rewritten, instant, isStray: (isStray = false) };
      } catch (error) {
        const reason = error instanceof ParseError ? error.reason : reasonOfPrinting(error);
        return stray(raw, text, () => `${reason}.`);
      }
    };
    for await (const lines of this.lines("Rewriting")) yield lines.map(entryOf);
    report.counts.blank = number - report.counts.read - report.counts.stray;
  }

  get runsNewestFirst(): boolean {
    return this.steps.back > this.steps.forward;
  }

  private whyStray(text: string): string {
    const { options } = this.request;
    return strayInFlags(text, readerOfFormats(this.formats, options), options);
  }

  /** The day of the year, from 0. A zone may have moved a stamp with no year just out of the one that it was read in. */
  private dayOf(value: AnyValue): number {
    const date = value as LocalDate;
    const day = new LocalDate(USUAL_YEAR, date.month, date.day).getDayOfYear() - 1;
    const moved = date.year - yearOfYearless(this.request.options);
    return (moved === 1 && day === 0) || (moved === -1 && day === 365) ? day + 366 * moved : day;
  }

  /** The newest entry is the recent one, and the others count back from it. */
  private async firstOfRecent(): Promise<number> {
    const years = new Years(0);
    let first: [plain: string, turns: number] | undefined;
    let last = first;

    for await (const lines of this.lines("Counting the years")) {
      for (const line of lines) {
        const stamp = this.reader.stampIn(this.file.encoding.textOf(withoutEnd(line)));
        if (!stamp?.value) continue;
        const turns = years.next(this.dayOf(stamp.value));
        first ??= [stamp.plain, turns];
        last = [stamp.plain, turns];
      }
    }
    const newest = years.runsBack ? first : last;
    return newest
      ? toLocalDate(newest[0], this.formats, this.request.options).year - newest[1]
      : USUAL_YEAR;
  }

  private inYear(text: string, defaultYear: number): AnyValue {
    const options = { ...this.request.options, defaultYear };
    const value = readAnyValue(text, this.formats, options);
    if (value) return value;
    throw whyNotRead(text, this.formats, options);
  }

  private instantOf(value: AnyValue, previous: DateTime | undefined): DateTime {
    const { options } = this.request;
    const { zone, offsetParsed, disambiguation } = options;
    if (value instanceof DateTime)
      return offsetParsed ? value : value.withZone(zone ?? DateTimeZone.getDefault());
    if (value instanceof LocalDate) return value.toDateTimeAtStartOfDay(zone);
    const earlier = instantOfLocal(value as LocalDateTime, options);
    // In the hour that the clocks repeat, a log that seems to jump back has reached the second one.
    if (disambiguation || !previous || previous.getMillis() - earlier.getMillis() <= MINUTE_MILLIS)
      return earlier;
    const later = instantOfLocal(value as LocalDateTime, { zone, disambiguation: "later" });
    return this.runsNewestFirst && later.isAfter(previous) ? earlier : later;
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
