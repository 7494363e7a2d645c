import { Char, charCodeAt } from "../../support/characters";
import type { Layout } from "../1-format/layout";
import type { Reading } from "../2-scan/reading";
import { LONGEST_TEXT, scan } from "../2-scan/scan";
import { resolveAnyFields } from "../3-resolve/fields";
import { readUsualIso } from "./iso";
import { resolveFields } from "./resolve";

/** Reads all of a text, as far as its day and time of day. */
export type FieldReader = (reading: Reading, layout: Layout, text: string) => boolean;

function scanQuickly(reading: Reading, layout: Layout, text: string): boolean {
  if (layout.name === "iso") {
    if (readUsualIso(reading, text, reading.target as number)) return true;
    reading.restart();
  }
  return scan(layout.fastParser!, reading, text);
}

/** Spaces around a text are the usual untidiness, so it is tried without them first. */
function scanTrimmed(reading: Reading, layout: Layout, text: string): boolean {
  const isTrimmable =
    reading.rules.tidiesText && layout.ignoresOuterSpaces && text.length <= LONGEST_TEXT;
  if (isTrimmable && scanQuickly(reading, layout, text.trim())) return true;
  reading.restart();
  return scanQuickly(reading, layout, text);
}

/** It does not always note why it fails. */
export const readFields: FieldReader = (reading, layout, text) => {
  const { length } = text;
  const isPadded =
    length > 0 && (charCodeAt(text, length - 1) <= Char.Space || charCodeAt(text, 0) <= Char.Space);
  return (
    (isPadded ? scanTrimmed(reading, layout, text) : scanQuickly(reading, layout, text)) &&
    resolveFields(reading)
  );
};

/** The general path, which `readFields` has to agree with. */
export const readAnyFields: FieldReader = (reading, layout, text) =>
  scan(layout.parser!, reading, text) && resolveAnyFields(reading);
