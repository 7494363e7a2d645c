// Text in, result out. Nothing here words a failure or builds an error for bad text.

import { UnsupportedOperationError } from "../errors";
import { wrongType } from "../util/checks";
import type { ExactReader } from "./fast/exact";
import { type Formatter, isFormatter, settingsOfFormatter, SETUP } from "./layouts/formatter";
import { ISO_LAYOUT } from "./layouts/iso/layout";
import type { Layout } from "./layouts/layout";
import { ourFormatter } from "./layouts/other-release";
import { readFields } from "./layouts/read-fields";
import { layoutOfText } from "./layouts/table";
import { Reading } from "./reading/reading";
import { Target } from "./reading/target";
import { hasPlainYear } from "./resolve/calendar";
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
  if (options === undefined)
    return typeof format === "object" ? ofFormatter(format, defaults()) : defaults();
  const usual = (options as Partial<Settings> | null)?.[OWN_DEFAULTS] ?? defaults();
  return withOptions(typeof format === "object" ? ofFormatter(format, usual) : usual, options);
}

function ofFormatter(formatter: Formatter, base: Settings): Settings {
  return settingsOfFormatter(ourFormatter(formatter), base);
}

/** The same for reading. A named format ignores a calendar that is only configured, so that stored text reads back. */
export function settingsFor(
  layout: Layout | null,
  format: Format,
  options: ParseOptions | undefined,
): Settings {
  const settings = settingsOf(format, options);
  return settings.calendar === undefined || !layout?.name || layout.guesser
    ? settings
    : withAskedCalendar(settings, format, options);
}

function withAskedCalendar(
  settings: Settings,
  format: Format,
  options: ParseOptions | undefined,
): Settings {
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

function readByEngine(
  target: Target,
  text: string,
  layout: Layout,
  settings: Settings,
  triesExact: boolean,
): Reading | null {
  if (shared.isTaken) shared.reading = new Reading(settings);
  const { reading } = shared;
  shared.isTaken = true;
  reading.start(settings, layout.rulesWith(settings), target);
  const fits = layout.guesser?.read(reading, text) ?? readFields(reading, layout, text, triesExact);
  const isRead = fits && resolveTarget(reading);
  shared.isTaken = false;
  return isRead ? reading : null;
}

/** If not, the caller gets no reading, and the error that it then asks for is about the pattern. */
function isUsable(layout: Layout | null, settings: Settings): layout is Layout {
  return (
    layout !== null &&
    (layout.alwaysParses || (layout.suits(settings) && !!checkParses(layout, settings)))
  );
}

/** The last call's format and settings, and a reading that only their exact reader has touched. */
const last = {
  format: undefined as Format,
  layout: ISO_LAYOUT as Layout | null,
  exact: null as ExactReader | null,
  /** Refusals come in runs, as in a column of another order. Such text would be read twice for nothing. */
  wasRefused: false,
  reading: new Reading({ ...BUILT_IN }),
};

function prepare(format: Format, layout: Layout | null, settings: Settings): void {
  last.format = format;
  last.layout = layout;
  last.wasRefused = false;

  last.exact = layout?.alwaysParses && settings.calendar === undefined ? layout.exact : null;
  last.reading.start(settings, layout?.rulesWith(settings) ?? last.reading.rules, Target.DateTime);
}

/** Takes the short way if the text is exact. The next call mostly has the same format and settings. */
function readWithOne(
  target: Target,
  text: string,
  format: Format,
  options: ParseOptions | undefined,
): Reading | null {
  const isSame = format === last.format;
  const layout = isSame ? last.layout : layoutOf(format);
  const settings = settingsFor(layout, format, options);
  const { reading } = last;
  if (!isSame || settings !== reading.settings) prepare(format, layout, settings);
  const { exact } = last;
  if (exact !== null && !last.wasRefused) {
    reading.target = target;
    reading.bucket.offset = null;
    reading.bucket.nanos = 0;
    // A year such as 2567 may be of the locale's own calendar.
    if (exact.read(reading, text) && hasPlainYear(reading) && resolveTarget(reading, target))
      return reading;
  }
  const other = isUsable(layout, settings)
    ? readByEngine(target, text, layout, settings, false)
    : null;
  last.wasRefused = other === null;
  return other;
}

function readWithFirst(
  target: Target,
  text: string,
  formats: readonly Format[],
  options: ParseOptions | undefined,
): Reading | null {
  for (let index = 0; index < formats.length; index++) {
    // In an array, `undefined` is a mistake and does not stand for ISO 8601.
    const format = formats[index] ?? (null as never);
    const layout = layoutOf(format);
    const settings = settingsFor(layout, format, options);
    if (!isUsable(layout, settings)) return null;
    const reading = readByEngine(target, text, layout, settings, true);
    if (reading !== null) return reading;
  }
  return null;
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
  return isList(formats)
    ? readWithFirst(target, text, formats, options)
    : readWithOne(target, text, formats, options);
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
