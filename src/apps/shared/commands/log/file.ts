// One log: its lines, and the instant of each.

import { read, settingsOf } from "../../../../core/engine/read";
import { Reading } from "../../../../core/engine/reading/reading";
import { usualPivot } from "../../../../core/engine/resolve/year";
import { currentYear } from "../../../../core/engine/settings/clock";
import type { ParseOptions } from "../../../../core/engine/settings/options";
import { USUAL_YEAR } from "../../../../core/engine/settings/settings";
import { IllegalArgumentError } from "../../../../core/errors";
import { has, Has } from "../../../../core/gregorian/field-set";
import { dateOf, epochDayOf, startOfYear } from "../../../../core/gregorian/iso";
import { toLocalDateOption } from "../../../../core/strings/functions";
import { ORDER_MILLIS, TIME_ZONE } from "../../../../core/util/members";
import { type AnyValue, isOfType, readAnyValue } from "../../../../core/values/any-value";
import { DateTime } from "../../../../core/values/date-time";
import type { LocalDate } from "../../../../core/values/local-date";
import type { LocalDateTime } from "../../../../core/values/local-date-time";
import { DateTimeZone, steadyOffsetOfWall } from "../../../../core/zone/date-time-zone";
import type { FormatInference } from "../../../../parts/auto/columns/inference";
import { notationOf } from "../../../../parts/auto/notation";
import type { Stamp } from "../../../../parts/find/log/layout";
import { type Entry, Log } from "../../../../parts/find/log/log";
import { MONTH_DAY } from "../../../../parts/partial/targets";
import { linesOf, withoutEnd } from "../../file/lines";
import { MalformedInput, type TextFile } from "../../file/text-file";
import { readerOfFormats } from "../../line-reader";
import { LONGEST_ROW } from "../../table/rows";
import type { Output } from "../output";
import { instantOfLocal, printerFor, reasonOfPrinting, zonerFor } from "../print";
import { Report, type ReportedDoubt } from "../report";
import type { Request } from "../request";
import { strayInFlags } from "../wording";
import { Repeats, type Timed } from "./repeats";
import { spliced } from "./splice";
import {
  givenReader,
  inferredReader,
  misreadWordAfter,
  type Obstacle,
  type StampReader,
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

/** A line that has been read, and not yet rewritten. An entry has an instant, or else says why not. */
interface ReadLine extends Timed {
  readonly raw: string;
  readonly line: string;
  readonly entry: Entry | undefined;
  readonly why?: () => string;
}

/** Is shown each line, and what has become of its entry: the text that was printed, or why there is none. */
export type Watcher = (
  line: string,
  entry?: Entry,
  result?: { instant: DateTime; printed: string } | (() => string),
) => void;

export class LogFile {
  readonly file: TextFile;
  /** Set if the file cannot be rewritten as it is. */
  obstacle: Obstacle | undefined = undefined;
  report!: Report;
  /** There is none if the format was given. */
  inference: FormatInference | undefined = undefined;
  /** How many entries so far are later than the one before, and how many earlier. */
  private readonly steps = { forward: 0, back: 0 };
  private readonly request: Request;
  private readonly output: Output;
  readonly log: Log;
  private readonly watch: Watcher | undefined;
  private reader!: StampReader;
  private formats!: readonly string[];
  private countsYears: boolean = false;
  /** The year of the first entry, for stamps that have none. */
  private firstYear: number | undefined = undefined;

  constructor(file: TextFile, request: Request, output: Output, watch?: Watcher) {
    const { formats, options } = request;
    this.watch = watch;
    this.file = file;
    this.request = request;
    this.output = output;
    // The years are counted here, and not line by line. The reference still places years of two digits.
    const pivotYear =
      options.pivotYear ??
      (options.reference && usualPivot(new Reading(settingsOf(undefined, options))));
    const reference = pivotYear === "past" ? options.reference : undefined;
    this.log = new Log(
      settingsOf(undefined, {
        ...options,
        defaultYear: undefined,
        prefer: undefined,
        reference,
        pivotYear,
      }),
      formats,
    );
  }

  get name(): string {
    return this.file.source.name;
  }

  get runsNewestFirst(): boolean {
    return this.steps.back > this.steps.forward;
  }

  /** Finds the format, unless it is given, and the year to start from. */
  async prepare(): Promise<void> {
    const { formats, options } = this.request;
    const reader = formats
      ? givenReader(formats, options)
      : await inferredReader(this.log, this.lines("Finding the timestamp"), this.file, options);
    this.inference = reader.inference;
    if ("lines" in reader) return void (this.obstacle = reader);
    this.reader = reader;
    this.formats = [reader.format].flat();
    this.countsYears = mayLackYear(this.formats);
    this.report = new Report(reader.format, this.request, reader.doubts);
    const { defaultYear } = options;
    this.firstYear =
      defaultYear !== "recent"
        ? defaultYear
        : this.countsYears
          ? await this.firstOfRecent()
          : undefined;
  }

  /** The first and the last instant. Of a pipe that is read only once, it cannot be asked. */
  async span(): Promise<DateTime[]> {
    let span: DateTime[] = [];
    for await (const lines of this.readLines("Finding the years")) {
      const instants = [...span, ...lines.flatMap(({ instant }) => instant ?? [])].sort(
        DateTime.compare,
      );
      span = instants.length > 0 ? [instants[0], instants.at(-1)!] : [];
    }
    return span;
  }

  /** The lines in batches, with each timestamp rewritten. */
  async *entries(): AsyncGenerator<LogLine[]> {
    const { report, request } = this;
    const [print, inResultZone] = [printerFor(request), zonerFor(request)];
    let instant: DateTime | undefined;
    let [count, isStray] = [0, false];
    const rewritten = (read: ReadLine): LogLine => {
      const { raw, entry, number } = read;
      let { why } = read;
      count = number;
      if (!entry) {
        this.watch?.(read.line);
        return { raw, instant, isStray };
      }
      try {
        if (read.instant) {
          const next = inResultZone(read.instant);
          const printed = print(next);
          const line = spliced(raw, read.line, entry.stamp!, printed, this.file.encoding);
          const step = instant ? next.compareTo(instant) : 0;
          if (step !== 0) this.steps[step > 0 ? "forward" : "back"]++;
          report.note((instant = next), entry.stamp!.plain);
          this.watch?.(read.line, entry, { instant, printed });
          return { raw: line, instant, isStray: (isStray = false) };
        }
      } catch (error) {
        const reason = reasonOfPrinting(error);
        why = () => `${reason}.`;
      }
      report.noteStray(number, entry.text, why!);
      this.watch?.(read.line, entry, why);
      return { raw, instant, isStray: (isStray = true) };
    };
    for await (const lines of this.readLines("Rewriting", (doubt) => report.doubts.push(doubt)))
      yield lines.map(rewritten);
    report.counts.blank = count - report.counts.read - report.counts.stray;
  }

  private async *readLines(
    doing: string,
    doubt?: (doubt: ReportedDoubt) => void,
  ): AsyncGenerator<ReadLine[]> {
    const { file, firstYear } = this;
    const [years, repeats] = [new Years(firstYear ?? 0), new Repeats()];
    let [number, above] = [0, undefined as string | undefined];
    let isYearCounted = false;
    const read = (raw: string): ReadLine => {
      const line = file.encoding.textOf(raw);
      const entry = this.log.entryIn(withoutEnd(line), above);
      number++;
      if (!entry?.stamp)
        return {
          number,
          raw,
          line,
          entry,
          instant: undefined,
          why: entry && (() => this.whyStray(entry) + file.hintFor(line)),
        };
      above = line;
      isYearCounted ||= lacksYear(entry.stamp);
      const instants = this.instantsOf(line, entry.stamp, years, number);
      return typeof instants === "function"
        ? { number, raw, line, entry, instant: undefined, why: instants }
        : { number, raw, line, entry, instant: instants[0], later: instants[1] };
    };
    for await (const lines of this.learntLines(doing)) yield repeats.settle(lines.map(read), false);
    yield repeats.settle<ReadLine>([], true);
    for (const message of repeats.doubts()) doubt?.({ code: "repeated-time", message });
    if (isYearCounted && years.lineAfterGap)
      doubt?.({
        code: "year",
        message: `Line ${years.lineAfterGap} is months away from the entry before it, so the year is open from there on.`,
      });
  }

  /** The instant of a stamp, and a second one if the clocks repeat its time. Or else why it has none. */
  private instantsOf(
    line: string,
    stamp: Stamp,
    years: Years,
    number: number,
  ): DateTime[] | (() => string) {
    const { file, firstYear, formats } = this;
    const { plain } = stamp;
    const misread = misreadWordAfter(file, line, stamp);
    if (misread) return () => `the word after it may be AM or PM.${file.hintFor(misread)}`;
    let { options } = this.request;
    if (lacksYear(stamp) && firstYear === undefined)
      return () => "it has no year. Give that of the first line as --default-year.";
    const day = firstYear !== undefined && this.countsYears ? this.dayOf(stamp) : undefined;
    if (day !== undefined) options = { ...options, defaultYear: years.next(day, number) };
    const value = lacksYear(stamp)
      ? readAnyValue(plain, formats, options)
      : this.reader.valueOf(plain);
    if (!value)
      return () =>
        strayInFlags(plain, readerOfFormats(formats, options), options) + file.hintFor(plain);
    try {
      // Beside a format with a zone, the reader has made an instant of a local time, and passed over a second one.
      const isLocal = !stamp.hasZone && isOfType(value, "DateTime");
      return instantsOfValue(isLocal ? value.toLocalDateTime() : value, options);
    } catch (error) {
      const reason = reasonOfPrinting(error);
      return () => `${reason}.`;
    }
  }

  private whyStray({ text, fault }: Entry): string {
    const { options } = this.request;
    return fault
      ? `${fault}.`
      : strayInFlags(text, readerOfFormats(this.formats, options), options);
  }

  /** The day of a leap year that a stamp is on, from 0. */
  private dayOf({ plain }: Stamp): number | undefined {
    const result = read(MONTH_DAY, plain, this.formats, this.request.options)?.result;
    if (!result) return undefined;
    const { month, day } = dateOf(result.epochDay);
    return epochDayOf(USUAL_YEAR, month, day) - startOfYear(USUAL_YEAR);
  }

  /** The newest entry is the recent one, and the others count back from it. */
  private async firstOfRecent(): Promise<number> {
    const years = new Years(0);
    let first: [plain: string, turns: number] | undefined;
    let last = first;
    for await (const lines of this.learntLines("Counting the years")) {
      for (const line of lines) {
        const stamp = this.log.entryIn(this.file.encoding.textOf(withoutEnd(line)))?.stamp;
        const day = stamp && this.dayOf(stamp);
        if (day === undefined) continue;
        last = [stamp!.plain, years.next(day, 0)];
        first ??= last;
      }
    }
    const newest = years.runsBack ? first : last;
    const year =
      newest && toLocalDateOption(newest[0], this.formats, this.request.options).orNull()?.year;
    return year ? year - newest[1] : currentYear();
  }

  /** With given formats there is no earlier pass, so the log learns its places from each batch as it comes. */
  private async *learntLines(doing: string): AsyncGenerator<string[]> {
    for await (const lines of this.lines(doing)) {
      if (this.request.formats) {
        for (const raw of lines) this.log.add(this.file.encoding.textOf(withoutEnd(raw)));
        this.log.settle();
      }
      yield lines;
    }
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

function lacksYear({ layout }: Stamp): boolean {
  return layout.guess.kind === "yearless";
}

export function mayLackYear(formats: readonly string[]): boolean {
  return formats.some(
    (format) => format === "auto" || !has(notationOf(format).fields, Has.AnyYear),
  );
}

function instantsOfValue(value: AnyValue, options: ParseOptions): DateTime[] {
  const { zone, offsetParsed, disambiguation } = options;
  switch (value[Symbol.toStringTag]) {
    case "DateTime":
      return [
        offsetParsed
          ? (value as DateTime)
          : (value as DateTime).withZone(zone ?? DateTimeZone.getDefault()),
      ];
    case "LocalDate":
      return [(value as LocalDate).toDateTimeAtStartOfDay(zone)];
    case "LocalTime":
      throw new IllegalArgumentError("it is a time of day with no date");
    case "LocalDateTime": {
      const earlier = instantOfLocal(value as LocalDateTime, options);
      if (disambiguation || steadyOffsetOfWall(earlier[TIME_ZONE], value[ORDER_MILLIS]()) !== null)
        return [earlier];
      const later = instantOfLocal(value as LocalDateTime, { zone, disambiguation: "later" });
      return later.isEqual(earlier) ? [earlier] : [earlier, later];
    }
  }
}
