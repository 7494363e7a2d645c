// The library's advice names options and rows. The command's names flags and lines.

import { explanationOfError, sentencesOf } from "../../../core/engine/explain/adviser";
import type { Wording } from "../../../core/engine/layouts/mend";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { PatternError } from "../../../core/errors";
import { clip, pointAt, quote } from "../../../core/util/quote";
import { readAnyValue } from "../../../core/values/any-value";
import type { Doubt } from "../../../parts/auto/columns/doubts";
import { explanationOf } from "../../../parts/auto/columns/explain";
import type { FormatInference } from "../../../parts/auto/columns/inference";
import { type LineReader, whyStray } from "../line-reader";

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function typed(value: unknown): string {
  return clip(
    typeof value === "object"
      ? Object.entries(value!)
          .map((pair) => pair.join("="))
          .join()
      : `${value as string}`,
  );
}

export const IN_FLAGS: Wording = {
  row: "line",
  theOption: "",
  isForCode: false,
  format: (...formats) => formats.map((format) => `--format ${quote(format)}`).join(" or "),
  option: (name, ...values) =>
    values.map((value) => `${flagOf(name)} ${typed(value)}`).join(" or ") || flagOf(name),
};

export function doubtsInFlags(inference: FormatInference): Doubt[] {
  const messages = explanationOf(inference, IN_FLAGS).doubts;
  return inference.doubts.map(({ code }, index) => ({ code, message: messages[index] }));
}

/** Why a line or a cell is stray, and what to do about it. */
export function strayInFlags(text: string, reader: LineReader, options: ParseOptions): string {
  const { reason, mends } = whyStray(text, reader, options);
  return [`${reason}.`, ...sentencesOf(mends, IN_FLAGS)].join(" ");
}

/** What each of an open column's formats makes of a text, if they differ. */
export function differenceAt(
  text: string,
  inference: FormatInference,
  options: ParseOptions,
): string | undefined {
  if (inference.status !== "ambiguous") return undefined;
  const values = inference.candidates.map((format) =>
    String(readAnyValue(text, [format].flat(), options)),
  );
  return new Set(values).size > 1 ? `${quote(text)}, is ${values.join(" or ")}` : undefined;
}

/** The message of an error, with any advice about a pattern in the command's words. */
export function messageInFlags(error: Error): string {
  const explanation = error instanceof PatternError ? explanationOfError(error) : undefined;
  if (!(error instanceof PatternError) || !explanation) return error.message;
  return `Cannot use the pattern ${quote(error.pattern)}: ${explanation.reason}${pointAt(error.pattern, error.position, sentencesOf(explanation.mends, IN_FLAGS))}`;
}
