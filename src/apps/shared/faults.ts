// Why a text or a format cannot be used, for the command and the page.

import { readError } from "../../core/engine/explain/parse-error";
import { legalFormat, usableLayout } from "../../core/engine/explain/pattern-error";
import { checkParses, settingsOf } from "../../core/engine/read";
import { Target } from "../../core/engine/reading/target";
import type { ParseOptions } from "../../core/engine/settings/options";
import type { ParseError } from "../../core/errors";

/** Why `readAnyValue` has returned `null`. Throws if a format is itself at fault. */
export function whyNotRead(
  text: string,
  formats: readonly string[],
  options: ParseOptions,
): ParseError {
  return readError(Target.DateTime, text, formats, options) as ParseError;
}

/** Throws unless the format can read with these options. */
export function checkFormat(format: string, options: ParseOptions): void {
  const settings = settingsOf(undefined, options);
  checkParses(usableLayout(legalFormat(format), settings), settings);
}
