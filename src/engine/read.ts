// Text in, result out. Nothing here words a failure or builds an error for bad text.

import { UnsupportedOperationError } from "../errors";
import { wrongType } from "../support/checks";
import { Formatter, settingsOfFormatter, SETUP } from "./1-format/formatter";
import { isoParser, Part } from "./1-format/iso/parsers";
import type { Layout } from "./1-format/layout";
import { layoutOfPattern } from "./1-format/pattern/compile";
import { Reading } from "./2-scan/reading";
import { scan } from "./2-scan/scan";
import { checkCalendar } from "./3-resolve/calendar";
import { checkHasDate, checkLocal, checkYear, resolveInstant } from "./3-resolve/instant";
import { readUsualIso } from "./fast/iso";
import { resolveFields } from "./fast/resolve";
import { defaults } from "./settings/configuration";
import type { ParseOptions } from "./settings/options";
import { type Settings, withOptions } from "./settings/settings";

/** The type that is wanted, as the parts of ISO text that it is read from. */
export const enum Target {
  DateTime = Part.All,
  LocalDate = Part.Date,
  LocalTime = Part.LocalTime,
  LocalDateTime = Part.LocalDateTime,
}

/** With none, the text is ISO 8601. */
export type Format = string | Formatter | undefined;
export type Formats = Format | readonly (string | Formatter)[];

/** The layout of a format, or `null` for an illegal pattern. */
export function layoutOf(format: Format, target: Target): Layout | null {
  if (typeof format === "string") return layoutOfPattern(format);
  if (format === undefined) return isoParser(target as number);
  if (format instanceof Formatter) return format[SETUP].layout;
  throw wrongType("The format", "a pattern, a DateTimeFormatter or an array of these", format);
}

export function settingsOf(format: Format, options: ParseOptions | undefined): Settings {
  const base = typeof format === "object" ? settingsOfFormatter(format) : defaults;
  return options === undefined ? base : withOptions(base, options);
}

export function checkParses(layout: Layout, settings: Settings): Layout {
  if (layout.parses(settings)) return layout;
  throw new UnsupportedOperationError(
    "This format cannot parse: it is empty, or a part only prints, as a long zone name (zzzz) does in mode joda",
  );
}

/** The last step, once the fields are resolved. */
export function resolveTarget(reading: Reading, target: Target): boolean {
  if (target !== Target.LocalTime && !checkCalendar(reading)) return false;
  if (target === Target.DateTime) return resolveInstant(reading);
  if (target === Target.LocalDate && !checkHasDate(reading)) return false;
  return (target === Target.LocalTime || checkYear(reading)) && checkLocal(reading);
}

// One reading serves call after call. It is taken while in use, so a user's parser or clock that
// calls the library again gets another.
let spare: Reading | null = null;

function readOne(
  target: Target,
  text: string,
  format: Format,
  options: ParseOptions | undefined,
): Reading | null | "unusable" {
  const layout = layoutOf(format, target);
  const settings = settingsOf(format, options);
  if (!layout?.suits(settings)) return "unusable";
  const reading = spare ?? new Reading(settings);
  spare = null;
  reading.start(settings);
  let fits = format === undefined && readUsualIso(reading, text, target as number);
  if (!fits) {
    if (format === undefined) reading.restart();
    fits = scan(checkParses(layout, settings).fastParser!, reading, text);
  }
  const isRead = fits && resolveFields(reading) && resolveTarget(reading, target);
  spare = reading;
  return isRead ? reading : null;
}

export function isList(formats: unknown): formats is readonly (string | Formatter)[] {
  return Array.isArray(formats);
}

/** The reading of the first format that reads the text, good until the next call, or `null`. */
export function read(
  target: Target,
  text: string,
  formats: Formats,
  options: ParseOptions | undefined,
): Reading | null {
  // A bad pattern ends the search, because the twin that throws will throw for it.
  let result: ReturnType<typeof readOne> = null;
  if (!isList(formats)) result = readOne(target, text, formats, options);
  else {
    for (let index = 0; index < formats.length && result === null; index++) {
      // In an array, `undefined` is a slip and does not stand for ISO 8601.
      result = readOne(target, text, formats[index] ?? (null as never), options);
    }
  }
  return result === "unusable" ? null : result;
}
