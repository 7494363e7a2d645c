// The engine's two ways to read, with an error in place of a failure.

import type { Target } from "../engine/1-format/target";
import { Reading } from "../engine/2-scan/reading";
import { scan } from "../engine/2-scan/scan";
import { readError, scanError } from "../engine/4-explain/parse-error";
import type { Reader } from "../engine/elements/element";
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

/** A reader that keeps what it reads. */
export interface NamedReader extends Reader {
  /** What it reads, for messages. */
  readonly what: string;
}

export function scanOrNull<R extends Reader>(
  reader: R,
  text: string,
  options?: ParseOptions,
): R | null {
  const reading = new Reading(settingsOf(undefined, options));
  return scan(reader, reading, checkString("The text", text)) ? reader : null;
}

export function scanOrThrow<R extends NamedReader>(
  reader: R,
  text: string,
  options?: ParseOptions,
): R {
  if (scanOrNull(reader, text, options)) return reader;
  throw scanError(reader, text, settingsOf(undefined, options), reader.what);
}
