// How the command and the page read the lines of a column.

import { type Explanation, explanationOfError } from "../../core/engine/explain/adviser";
import type { ParseOptions } from "../../core/engine/settings/options";
import { toDateTimeOption } from "../../core/strings/functions";
import { type AnyValue, readAnyValue } from "../../core/values/any-value";
import { LocalDateTime } from "../../core/values/local-date-time";
import type { Found } from "../../parts/auto/columns/inference";
import { whyNotRead } from "./faults";

export interface LineReader {
  /** The formats that it reads with, for errors to name. */
  readonly formats: readonly string[];
  /** The value, of the type that the line has, or `null`. */
  readonly read: (line: string) => AnyValue | null;
}

export function readerOfFormats(formats: readonly string[], options: ParseOptions): LineReader {
  return { formats, read: (line) => readAnyValue(line, formats, options) };
}

/** Reads no line that the inference counts as stray, though its format alone might. */
export function readerOfFound(found: Found, options: ParseOptions): LineReader {
  const formats = [found.format].flat();
  // A line of a mixed column keeps its own type, and another mode may refuse more.
  const isPlain =
    formats.length === 1 &&
    !/^(iso|auto)$/.test(formats[0]) &&
    (options.mode ?? "smart") === "smart";
  const read = (line: string): AnyValue | null => {
    const value = found.read(line).orNull();
    return isPlain || value === null ? value : readAnyValue(line, formats, options);
  };
  return { formats, read };
}

/** Why the reader has returned `null`, and where. */
export function whyStray(
  line: string,
  { formats }: LineReader,
  options: ParseOptions,
): Explanation & { position: number } {
  const value = readAnyValue(line, formats, options);
  // Where a zone is given, a time that its clocks skip is no instant.
  const isSkipped =
    value instanceof LocalDateTime && toDateTimeOption(line, formats, options).isEmpty;
  if (value && !isSkipped)
    return { reason: "it is not written as the other rows are", mends: [], position: 0 };
  const error = whyNotRead(line, formats, options);
  return { ...explanationOfError(error), position: error.position };
}
