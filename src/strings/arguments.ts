// Sorts out the arguments of a String method, and turns its failure into an error or into nothing.

import type { AmountFormat } from "../engine/1-format/amounts";
import { Formatter } from "../engine/1-format/formatter";
import type { PatternOrName } from "../engine/1-format/named/name";
import type { Target } from "../engine/1-format/target";
import type { Reading } from "../engine/2-scan/reading";
import type { NamedReader } from "../engine/elements/element";
import { type Formats, read } from "../engine/read";
import type { ParseOptions } from "../engine/settings/options";
import { IllegalArgumentError } from "../errors";
import type { DateTimeFormatter } from "../format/formatter";
import { Option } from "../option/option";
import { checkString, wrongType } from "../support/checks";
import { readOrThrow, scanOrNull, scanOrThrow } from "../values/reading";

/** A pattern, a name, a formatter, or an array of these, of which the first that reads the text wins. */
export type Format =
  PatternOrName | DateTimeFormatter | readonly (PatternOrName | DateTimeFormatter)[];

function isOptions(first: unknown, second: unknown): first is ParseOptions {
  return (
    typeof first === "object" &&
    first !== null &&
    second === undefined &&
    !(first instanceof Formatter) &&
    !Array.isArray(first)
  );
}

/** @internal */
export function mustRead(
  target: Target,
  text: string,
  format: unknown,
  options: ParseOptions | undefined,
): Reading {
  return isOptions(format, options)
    ? readOrThrow(target, text, undefined, format)
    : readOrThrow(target, text, format as Formats, options);
}

// Bad text is not thrown. This is for an unknown zone in the options, and for users' parsers.
function ignoreIllegalArgument(error: unknown): null {
  if (error instanceof IllegalArgumentError) return null;
  throw error;
}

/** @internal */
export function tryRead(
  target: Target,
  text: string,
  format: unknown,
  options: ParseOptions | undefined,
): Reading | null {
  checkString("The text", text);
  try {
    return isOptions(format, options)
      ? read(target, text, undefined, format)
      : read(target, text, format as Formats, options);
  } catch (error) {
    return ignoreIllegalArgument(error);
  }
}

/** @internal */
export function tryScan<R extends NamedReader>(
  reader: R,
  text: string,
  options: ParseOptions | undefined,
): Option<R> {
  try {
    return Option.of(scanOrNull(reader, text, options));
  } catch (error) {
    return Option.of<R>(ignoreIllegalArgument(error));
  }
}

type AmountReader<R> = new (format: AmountFormat) => R;

function amountArguments(
  first: unknown,
  second: ParseOptions | undefined,
): [AmountFormat, ParseOptions | undefined] {
  if (first === "auto" || first === "iso") return [first, second];
  if (typeof first === "string") throw wrongType("The format", '"auto" or "iso"', first);
  return ["iso", (first === undefined ? second : first) as ParseOptions];
}

/** @internal */
export function mustReadAmount<R extends NamedReader>(
  Kind: AmountReader<R>,
  text: string,
  first: unknown,
  second: ParseOptions | undefined,
): R {
  const [format, options] = amountArguments(first, second);
  return scanOrThrow(new Kind(format), text, options, () => new Kind("auto"));
}

/** @internal */
export function tryReadAmount<R extends NamedReader>(
  Kind: AmountReader<R>,
  text: string,
  first: unknown,
  second: ParseOptions | undefined,
): Option<R> {
  const [format, options] = amountArguments(first, second);
  return tryScan(new Kind(format), text, options);
}
