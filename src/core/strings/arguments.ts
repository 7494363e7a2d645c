// Sorts out the arguments of a String method, and turns its failure into an error or into nothing.

import type { PatternOrName } from "../engine/layouts/name";
import { type Formats, isOptions, read } from "../engine/read";
import type { Reading } from "../engine/reading/reading";
import type { Target } from "../engine/reading/target";
import type { ParseOptions } from "../engine/settings/options";
import { IllegalArgumentError } from "../errors";
import type { DateTimeFormatter } from "../formatter/formatter";
import { checkString } from "../util/checks";

/** A pattern, a name, a formatter, or an array of these, of which the first that reads the text wins. */
export type Format =
  PatternOrName | DateTimeFormatter | readonly (PatternOrName | DateTimeFormatter)[];

/** @internal Bad text is not thrown. This is for an unknown zone in the options, and for users' parsers. */
export function ignoreIllegalArgument(error: unknown): null {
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
