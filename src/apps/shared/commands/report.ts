// What became of the dates in one column or one log, for the report.

import { LONGEST_TEXT } from "../../../core/engine/scan";
import { copyOf } from "../../../core/util/cache";
import { quote } from "../../../core/util/quote";
import type { AnyValue } from "../../../core/values/any-value";
import type { Doubt } from "../../../parts/auto/columns/doubts";
import { counted, explanationOf, shownFormat } from "../../../parts/auto/columns/explain";
import type { ColumnFormat, FormatInference } from "../../../parts/auto/columns/inference";
import { MOST_MISFITS } from "../../../parts/auto/columns/rows";
import { spellingsOf } from "../spellings";
import { doubtsInFlags, IN_FLAGS } from "./wording";

export const MOST_REPORTED = 20;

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

export class Report {
  readonly counts = { read: 0, blank: 0, stray: 0 };
  private readonly format: ColumnFormat;
  private readonly doubts: readonly Doubt[];
  private readonly misfits: Misfit[] = [];
  private earliest: AnyValue | undefined = undefined;
  private latest: AnyValue | undefined = undefined;

  constructor(format: ColumnFormat, doubts: readonly Doubt[] = []) {
    this.format = Array.isArray(format) && format.length === 1 ? (format[0] as string) : format;
    this.doubts = doubts;
  }

  note(value: AnyValue): void {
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
      spellings: spellingsOf(format),
      type,
      earliest,
      latest,
      doubts,
      counts,
      misfits,
    };
  }

  /** `title` names the column or the file, and `noun` its cells or lines. */
  lines(title: string, noun: string): string[] {
    const { format, earliest, latest, doubts, counts, misfits } = this;
    const span = earliest ? `, from ${String(earliest)} to ${String(latest)}` : "";
    const shown = misfits.slice(0, MOST_REPORTED);
    const details = [
      ...doubts.map(({ message }) => `Doubt: ${message}`),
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
