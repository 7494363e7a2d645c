// Text in, result out. Nothing here words a failure or builds an error for bad text.

import { UnsupportedOperationError } from "../errors";
import { wrongType } from "../util/checks";
import { type Formatter, isFormatter, settingsOfFormatter, SETUP } from "./layouts/formatter";
import { ISO_LAYOUT } from "./layouts/iso/layout";
import type { Layout } from "./layouts/layout";
import { ourFormatter } from "./layouts/other-release";
import { readFields } from "./layouts/read-fields";
import { layoutOfText } from "./layouts/table";
import { Reading } from "./reading/reading";
import type { Target } from "./reading/target";
import { resolveTarget } from "./resolve/target";
import { defaults } from "./settings/configuration";
import type { ParseOptions } from "./settings/options";
import { BUILT_IN, OWN_DEFAULTS, type Settings, withOptions } from "./settings/settings";

/** With none, the text is ISO 8601. */
export type Format = string | Formatter | undefined;
export type Formats = Format | readonly (string | Formatter)[];

/** The layout of a format, or `null` for an illegal pattern. */
export function layoutOf(format: Format): Layout | null {
  if (typeof format === "string") return layoutOfText(format);
  if (format === undefined) return ISO_LAYOUT;
  if (isFormatter(format)) return ourFormatter(format)[SETUP].layout;
  throw wrongType(
    "The format",
    "a pattern, a name, a DateTimeFormatter or an array of these",
    format,
  );
}

export function settingsOf(format: Format, options: ParseOptions | undefined): Settings {
  const usual = (options as Partial<Settings> | undefined)?.[OWN_DEFAULTS] ?? defaults();
  const base =
    typeof format === "object" ? settingsOfFormatter(ourFormatter(format), usual) : usual;
  return options === undefined ? base : withOptions(base, options);
}

/** The same for reading. A named format ignores a calendar that is only configured, so that stored text reads back. */
export function settingsFor(
  layout: Layout | null,
  format: Format,
  options: ParseOptions | undefined,
): Settings {
  const settings = settingsOf(format, options);
  if (settings.calendar === undefined || !layout?.name || layout.guesser) return settings;
  const asked =
    options?.calendar ??
    (isFormatter(format) ? ourFormatter(format)[SETUP].options.calendar : undefined);
  return asked === undefined ? { ...settings, calendar: undefined } : settings;
}

export function checkParses(layout: Layout, settings: Settings): Layout {
  if (layout.parses(settings)) return layout;
  throw new UnsupportedOperationError(
    "This format cannot parse: it is empty, or a part only prints, as a long zone name (zzzz) does in mode joda",
  );
}

// One reading serves call after call. If it is still taken, because a user's parser or clock has
// called the library or has thrown, another takes its place.
const shared = { reading: new Reading(BUILT_IN), isTaken: false };

function readOne(
  target: Target,
  text: string,
  format: Format,
  options: ParseOptions | undefined,
): Reading | null | "unusable" {
  const layout = layoutOf(format);
  const settings = settingsFor(layout, format, options);
  if (layout === null) return "unusable";
  if (!layout.alwaysParses) {
    if (!layout.suits(settings)) return "unusable";
    checkParses(layout, settings);
  }
  if (shared.isTaken) shared.reading = new Reading(settings);
  const { reading } = shared;
  shared.isTaken = true;
  reading.start(settings, layout.rulesWith(settings), target);
  const fits = layout.guesser?.read(reading, text) ?? readFields(reading, layout, text);
  const isRead = fits && resolveTarget(reading);
  shared.isTaken = false;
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
  // A bad pattern ends the search, because `toLocalDate` and the like will throw for it.
  let result: ReturnType<typeof readOne> = null;
  if (!isList(formats)) result = readOne(target, text, formats, options);
  else {
    for (let index = 0; index < formats.length && result === null; index++) {
      // In an array, `undefined` is a typo and does not stand for ISO 8601.
      result = readOne(target, text, formats[index] ?? (null as never), options);
    }
  }
  return result === "unusable" ? null : result;
}

/** Whether the options stand in the place of the format. */
export function isOptions(first: unknown, second: unknown): first is ParseOptions {
  return (
    typeof first === "object" &&
    first !== null &&
    second === undefined &&
    !isFormatter(first) &&
    !Array.isArray(first)
  );
}
