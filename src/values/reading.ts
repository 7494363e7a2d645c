// The engine's two ways to read, with an error in place of a failure.

import type { Target } from "../engine/1-format/target";
import type { Reading } from "../engine/2-scan/reading";
import { scanAnew } from "../engine/2-scan/scan";
import { readError, scanError } from "../engine/4-explain/parse-error";
import type { NamedReader } from "../engine/elements/element";
import { type Formats, read, settingsOf } from "../engine/read";
import type { ParseOptions } from "../engine/settings/options";
import { checkString } from "../support/checks";

export function readOrThrow(
  target: Target,
  text: string,
  formats: Formats,
  options?: ParseOptions,
): Reading {
  const reading = read(target, checkString("The text", text), formats, options);
  if (reading === null) throw readError(target, text, formats, options);
  return reading;
}

export function scanOrNull<R extends NamedReader>(
  reader: R,
  text: string,
  options?: ParseOptions,
): R | null {
  return scanAnew(reader, settingsOf(undefined, options), checkString("The text", text))[1]
    ? reader
    : null;
}

/** `auto` makes the reader's twin under "auto", for the error to name if it reads the text. */
export function scanOrThrow<R extends NamedReader>(
  reader: R,
  text: string,
  options?: ParseOptions,
  auto?: () => R,
): R {
  if (scanOrNull(reader, text, options)) return reader;
  throw scanError(reader, text, settingsOf(undefined, options), auto?.());
}
