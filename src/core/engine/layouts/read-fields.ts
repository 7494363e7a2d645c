import { Char, charCodeAt } from "../../util/characters";
import { calendarWords } from "../elements/calendar-part";
import { resolveFields, resolveInCalendar } from "../fast/resolve";
import type { Reading } from "../reading/reading";
import { resolveAnyFields } from "../resolve/fields";
import { LONGEST_TEXT, scan, scanOn } from "../scan";
import type { Layout } from "./layout";

/** Reads all of a text, as far as its day and time of day. */
export type FieldReader = (reading: Reading, layout: Layout, text: string) => boolean;

/** Spaces around a text are the usual untidiness, and trimming is far cheaper than tidying. */
function trimmed({ rules }: Reading, layout: Layout, text: string): string {
  const isPadded =
    charCodeAt(text, 0) <= Char.Space || charCodeAt(text, text.length - 1) <= Char.Space;
  return isPadded && rules.tidiesText && layout.ignoresOuterSpaces ? text.trim() : text;
}

function scanAfterMiss(reading: Reading, layout: Layout, text: string, end: number): boolean {
  const reader = layout.fastParser!;
  const bare = trimmed(reading, layout, text);
  if (bare === text) return scanOn(reader, reading, text, end);
  reading.restart();
  if (reader.parse(reading, bare, 0) === bare.length) return true;
  reading.restart();
  return scan(reader, reading, text);
}

/** It does not always note why it fails. Without `triesExact`, the caller has tried the exact reader on the text as it is. */
export function readFields(
  reading: Reading,
  layout: Layout,
  text: string,
  triesExact: boolean = true,
): boolean {
  if (text.length === 0 || text.length > LONGEST_TEXT) return readAnyFields(reading, layout, text);
  // The quick readers know no other calendar's words. An era in the text they leave to the elements.
  if (calendarWords(reading)?.id !== undefined)
    return scan(layout.parser!, reading, text) && resolveInCalendar(reading);
  const { exact } = layout;
  if (exact !== null) {
    const bare = trimmed(reading, layout, text);
    if ((triesExact || bare.length < text.length) && exact.read(reading, bare)) return true;
  }
  const end = layout.fastParser!.parse(reading, text, 0);
  return (
    (end === text.length || scanAfterMiss(reading, layout, text, end)) && resolveFields(reading)
  );
}

/** The general path, which `readFields` has to agree with. */
export const readAnyFields: FieldReader = (reading, layout, text) =>
  scan(layout.parser!, reading, text) && resolveAnyFields(reading);
