// How the lines of one log are searched for their stamps: with `--format`, or by the layouts that it shows.

import { layoutOfPattern } from "../../../../core/engine/layouts/pattern/compile";
import { blankQuoted } from "../../../../core/engine/layouts/pattern/tokens";
import { settingsOf } from "../../../../core/engine/read";
import type { ParseOptions } from "../../../../core/engine/settings/options";
import { USUAL_YEAR } from "../../../../core/engine/settings/settings";
import type { AnyValue } from "../../../../core/values/any-value";
import type { LocalDate } from "../../../../core/values/local-date";
import { LocalDateTime } from "../../../../core/values/local-date-time";
import type { Doubt } from "../../../../parts/auto/columns/doubts";
import type { ColumnFormat, FormatInference } from "../../../../parts/auto/columns/inference";
import { findDates } from "../../../../parts/find/find-dates";
import { spanAmongColours, withoutColours } from "../../../../parts/find/log/colours";
import { STAMPS, type WithStamps } from "../../../../parts/find/log/inference";
import type { Stamp } from "../../../../parts/find/log/layout";
import { newLog } from "../../../../parts/find/log/log";
import { linesOfText, withoutEnd } from "../../file/lines";
import type { TextFile } from "../../file/text-file";
import { openReport } from "../report";
import { doubtsInFlags } from "../wording";

/** A stamp that cannot be read has no value. */
export type ReadStamp = Stamp & { readonly value: AnyValue | null };

export interface StampReader {
  readonly format: ColumnFormat;
  readonly doubts: readonly Doubt[];
  /** Whether some stamps have no year. Those are read in `yearOfYearless` at first. */
  readonly lacksYear: boolean;
  stampIn(line: string): ReadStamp | undefined;
  /** Of a line with no stamp, what shows it to be an entry all the same. */
  strayIn(line: string): string | undefined;
}

/** What is said of a log that cannot be rewritten as it is. */
export type Obstacle = ReturnType<typeof openReport>;

/** A leap year, unless there is a reference, in which a day can be read before its own year is known. */
export function yearOfYearless({ reference }: ParseOptions): number {
  return (reference as LocalDate | undefined)?.year ?? USUAL_YEAR;
}

const MISREAD_WORD = /^ ?(?:[^\0-\x7f]\.?){2,6}(?![\w\x80-\uffff])/;

/** A short word in bytes that are no UTF-8, where a Greek or a Chinese PM would stand. */
export function misreadWordAfter(
  file: TextFile,
  line: string,
  { index, text, value }: ReadStamp,
): string | undefined {
  const mayHaveHalf = value instanceof LocalDateTime && value.hour >= 1 && value.hour <= 12;
  return file.encoding.isAssumed && mayHaveHalf
    ? MISREAD_WORD.exec(line.slice(index + text.length))?.[0]
    : undefined;
}

/** Whether every stamp at the start of the file has such a word after it. */
function isAllMisread(file: TextFile, reader: StampReader): boolean {
  if (!file.encoding.isAssumed) return false;
  const words = linesOfText(file.sample).flatMap((raw) => {
    const line = file.encoding.textOf(raw);
    const stamp = reader.stampIn(line);
    return stamp ? [misreadWordAfter(file, line, stamp)] : [];
  });
  return words.length > 0 && words.every(Boolean);
}

export function readerOfGivenFormats(
  formats: readonly string[],
  options: ParseOptions,
): StampReader {
  const inAnyYear = { ...options, defaultYear: yearOfYearless(options) };
  return {
    format: formats,
    doubts: [],
    lacksYear: formats.some(
      (format) => layoutOfPattern(format) !== null && !/[yYx]/.test(blankQuoted(format)),
    ),
    stampIn(line) {
      const plain = withoutColours(line);
      const match = findDates(plain, formats, inAnyYear).find(({ value }) => value !== null);
      if (!match) return undefined;
      const [index, end] = spanAmongColours(line, [match.index, match.index + match.text.length]);
      return { index, text: line.slice(index, end), plain: match.text, value: match.value };
    },
    strayIn: () => undefined,
  };
}

export async function inferredReader(
  batches: AsyncIterable<readonly string[]>,
  file: TextFile,
  options: ParseOptions,
): Promise<StampReader | Obstacle> {
  const log = newLog(settingsOf(undefined, { ...options, defaultYear: undefined }));
  let hint = "";
  for await (const lines of batches) {
    for (const raw of lines) log.add(file.encoding.textOf(withoutEnd(raw)));
    hint ||= file.hintFor(lines.join("")).trim();
  }
  const inference = log.result(options.defaultYear !== undefined);
  const isTimeAlone = inference.status !== "none" && inference.type === "LocalTime";
  if (
    inference.status !== "found" ||
    isTimeAlone ||
    (inference.lacksYear && options.defaultYear === undefined)
  ) {
    const obstacle = openReport(inference);
    if (isTimeAlone)
      obstacle.lines.push(
        "The lines have a time of day and no date, so they cannot be placed in time.",
      );
    if (hint && (isTimeAlone || inference.status === "none")) obstacle.lines.push(hint);
    return obstacle;
  }
  const stamps = (inference as FormatInference as FormatInference & WithStamps)[STAMPS];
  const reader: StampReader = {
    format: inference.format,
    doubts: doubtsInFlags(inference),
    lacksYear: inference.lacksYear,
    stampIn(line) {
      const stamp = stamps.stampIn(line);
      return (
        stamp && {
          index: stamp.index,
          text: stamp.text,
          plain: stamp.plain,
          value: stamps.valueOf(stamp.plain),
        }
      );
    },
    strayIn: (line) => stamps.strayIn(line),
  };
  if (!isAllMisread(file, reader)) return reader;
  return {
    ...openReport(inference),
    lines: ["The word after each timestamp may be AM or PM.", hint],
  };
}
