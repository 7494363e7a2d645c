import { readError } from "../engine/explain/parse-error";
import { type Formats, isOptions, read } from "../engine/read";
import type { Reading } from "../engine/reading/reading";
import type { Target } from "../engine/reading/target";
import type { ParseOptions } from "../engine/settings/options";
import { formattersBuilt } from "../util/allowance";
import { checkString } from "../util/checks";

/** Like `read`, with an error in place of a failure. */
export function readOrThrow(
  target: Target,
  text: string,
  formats: Formats,
  options?: ParseOptions,
): Reading {
  const builtBefore = formattersBuilt();
  const reading = read(target, checkString("The text", text), formats, options);
  if (reading === null) throw readError(target, text, formats, options, builtBefore);
  return reading;
}

/** The same where the options may stand in the place of the format. */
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
