// What the stamps of one log mean: in the formats that were given, or in those that its lines show.

import { layoutOfPattern } from "../../../../core/engine/layouts/pattern/compile";
import type { ParseOptions } from "../../../../core/engine/settings/options";
import { has, Has } from "../../../../core/gregorian/field-set";
import { type AnyValue, readAnyValue } from "../../../../core/values/any-value";
import type { Doubt } from "../../../../parts/auto/columns/doubts";
import type {
  ColumnFormat,
  FormatInference,
  Found,
} from "../../../../parts/auto/columns/inference";
import { READ_STAMP, type WithStamps } from "../../../../parts/find/log/inference";
import type { Stamp } from "../../../../parts/find/log/layout";
import type { Log } from "../../../../parts/find/log/log";
import { linesOfText, withoutEnd } from "../../file/lines";
import type { TextFile } from "../../file/text-file";
import { openReport } from "../report";
import { doubtsInFlags } from "../wording";

export interface StampReader {
  readonly format: ColumnFormat;
  readonly doubts: readonly Doubt[];
  readonly inference?: FormatInference;
  /** The value of a stamp that has a year, or `null`. */
  readonly valueOf: (plain: string) => AnyValue | null;
}

/** What is said of a log that cannot be rewritten as it is. */
export type Obstacle = ReturnType<typeof openReport> & { readonly inference: FormatInference };

const MISREAD_WORD = /^ ?(?:[^\0-\x7f]\.?){2,6}(?![\w\x80-\uffff])/;

/** A short word in bytes that are no UTF-8, where a Greek or a Chinese PM would stand. */
export function misreadWordAfter(
  file: TextFile,
  line: string,
  { index, text, plain, layout }: Stamp,
): string | undefined {
  if (!file.encoding.isAssumed || has(layout.guess.fields, Has.Halfday | Has.Zone))
    return undefined;
  const mayHaveHalf = /(?<![\d:])(?:0?[1-9]|1[0-2]):\d\d/.test(plain);
  return mayHaveHalf ? MISREAD_WORD.exec(line.slice(index + text.length))?.[0] : undefined;
}

/** Whether every stamp at the start of the file has such a word after it. */
function isAllMisread(file: TextFile, log: Log): boolean {
  const words = (file.encoding.isAssumed ? linesOfText(file.sample) : []).flatMap((raw) => {
    const line = file.encoding.textOf(raw);
    const stamp = log.entryIn(line)?.stamp;
    return stamp ? [misreadWordAfter(file, line, stamp)] : [];
  });
  return words.length > 0 && words.every(Boolean);
}

export function givenReader(formats: readonly string[], options: ParseOptions): StampReader {
  return { format: formats, doubts: [], valueOf: (plain) => readAnyValue(plain, formats, options) };
}

/** Shows `log` every line, and has it say what their format is. */
export async function inferredReader(
  log: Log,
  batches: AsyncIterable<readonly string[]>,
  file: TextFile,
  options: ParseOptions,
): Promise<StampReader | Obstacle> {
  let hint = "";
  for await (const lines of batches) {
    for (const raw of lines) log.add(file.encoding.textOf(withoutEnd(raw)));
    if (file.encoding.isAssumed) hint ||= file.hintFor(lines.join("")).trim();
  }
  log.settle();
  const inference = log.result(options.defaultYear !== undefined);
  const isTimeAlone = inference.status !== "none" && inference.type === "LocalTime";
  if (
    inference.status !== "found" ||
    isTimeAlone ||
    (inference.lacksYear && options.defaultYear === undefined)
  ) {
    const obstacle = { ...openReport(inference), inference };
    if (isTimeAlone)
      obstacle.lines.push(
        "The lines have a time of day and no date, so they cannot be placed in time.",
      );
    if (hint && (isTimeAlone || inference.status === "none")) obstacle.lines.push(hint);
    return obstacle;
  }
  if (isAllMisread(file, log))
    return {
      ...openReport(inference),
      inference,
      lines: ["The word after each timestamp may be AM or PM.", hint],
    };
  const { format, counts } = inference;
  // Where one pattern reads every stamp, there is no row that the column would leave out.
  const isPlain =
    typeof format === "string" && layoutOfPattern(format) !== null && counts.stray === 0;
  return {
    format,
    doubts: doubtsInFlags(inference),
    inference,
    valueOf: isPlain
      ? givenReader([format], { ...options, mode: "smart" }).valueOf
      : (inference as Found as Found & WithStamps)[READ_STAMP],
  };
}
