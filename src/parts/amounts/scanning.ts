// Runs the reader of an amount over a text.

import type { Reader } from "../../core/engine/elements/element";
import { adviser } from "../../core/engine/explain/adviser";
import { errorOf, placeOf } from "../../core/engine/explain/parse-error";
import { ISO_LAYOUT } from "../../core/engine/layouts/iso/layout";
import { mendOf, type Retry } from "../../core/engine/layouts/mend";
import { settingsFor } from "../../core/engine/read";
import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { scan } from "../../core/engine/scan";
import type { ParseOptions } from "../../core/engine/settings/options";
import type { RulesOfFormat } from "../../core/engine/settings/rules";
import { type Settings, withOptions } from "../../core/engine/settings/settings";
import type { ParseError } from "../../core/errors";
import { checkString } from "../../core/util/checks";

/** A reader of a whole text, which keeps what it reads. */
export interface NamedReader extends Reader {
  /** What it reads, for messages. */
  readonly what: string;
  readonly rules?: RulesOfFormat | undefined;
}

/** Scans with a new reading, under the reader's own rules. Returns it, and whether all was read. */
function scanAnew(reader: NamedReader, settings: Settings, text: string): [Reading, boolean] {
  const reading = new Reading(settings, reader.rules);
  return [reading, scan(reader, reading, text)];
}

/** The error for a reader that fails on `text`. `auto` is the reader for "auto", if there is one. */
function scanError(
  reader: NamedReader,
  text: string,
  settings: Settings,
  auto?: NamedReader,
): ParseError {
  const place = placeOf(scanAnew(reader, settings, text)[0], text);
  const works: Retry = (trial) => {
    const [reading, fits] = scanAnew(
      reader,
      withOptions(settings, trial.options ?? {}),
      trial.text ?? text,
    );
    return fits && trial.pattern === undefined ? reading : null;
  };
  const mends =
    adviser()?.forText({
      ...place,
      text,
      pattern: undefined,
      name: undefined,
      settings,
      target: Target.DateTime,
      works,
    }) ?? [];
  if (adviser() && auto && scanAnew(auto, settings, text)[1])
    mends.push(mendOf('The format "auto" reads this text.', { pattern: "auto" }));
  return errorOf(text, reader.what, place, mends);
}

/**
 * The reader, once it has read all of the text. Otherwise it throws or, with `isTried`, gives `null`.
 * `auto` makes the reader for "auto", for the error to name if it reads the text.
 */
export function scanned<R extends NamedReader>(
  reader: R,
  text: string,
  options: ParseOptions | undefined,
  isTried: boolean = false,
  auto?: () => R,
): R | null {
  const settings = settingsFor(ISO_LAYOUT, undefined, options);
  if (scanAnew(reader, settings, checkString("The text", text))[1]) return reader;
  if (isTried) return null;
  throw scanError(reader, text, settings, auto?.());
}
