// The engine's two ways to read, with an error in place of a failure.

import { Bucket } from "../engine/bucket";
import type { Reader } from "../engine/element";
import { readError, scanError } from "../engine/explain/parse-error";
import { type Formats, read, settingsOf, type Target } from "../engine/read";
import { scan } from "../engine/scan";
import type { ParseOptions } from "../engine/settings";
import { checkString } from "../support/checks";

export function readOrThrow(
  target: Target,
  text: string,
  formats: Formats,
  options?: ParseOptions,
): Bucket {
  const bucket = read(target, checkString("The text", text), formats, options);
  if (bucket === null) throw readError(target, text, formats, options);
  return bucket;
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
  const bucket = new Bucket(settingsOf(undefined, options));
  return scan(reader, bucket, checkString("The text", text)) ? reader : null;
}

export function scanOrThrow<R extends NamedReader>(
  reader: R,
  text: string,
  options?: ParseOptions,
): R {
  if (scanOrNull(reader, text, options)) return reader;
  throw scanError(reader, text, settingsOf(undefined, options), reader.what);
}
