// Builds the error for a text that could not be read. Reading keeps nothing for this purpose, so
// the text is read once more here.

import { IllegalArgumentError, ParseError } from "../../errors";
import { clip, excerpt, pointAt } from "../../support/quote";
import { noteWhyNot, readGuessing } from "../1-format/guess/auto";
import type { Layout } from "../1-format/layout";
import type { FormatName } from "../1-format/named/name";
import { Target } from "../1-format/target";
import { expecting, type Failure, TRAILING_TEXT } from "../2-scan/failure";
import { Reading } from "../2-scan/reading";
import { scan, scanAnew } from "../2-scan/scan";
import { tidyAndTrim, untidyPosition } from "../2-scan/tidy";
import { resolveAnyFields } from "../3-resolve/fields";
import { resolveTarget } from "../3-resolve/target";
import type { NamedReader } from "../elements/element";
import {
  checkParses,
  type Format,
  type Formats,
  isList,
  layoutOf,
  read,
  settingsOf,
} from "../read";
import type { ParseOptions } from "../settings/options";
import { type Settings, withOptions } from "../settings/settings";
import { fitsOf, formatMend } from "./guesses";
import { mendsFor } from "./mends";
import { legalLayout, usableLayout } from "./pattern-error";
import { reasonOf } from "./reasons";
import type { Retry } from "./trial";

const MOST_NAMED_FORMATS = 8;

const ISO_NAMES: Record<Target, string> = {
  [Target.DateTime]: "an ISO date and time",
  [Target.LocalDate]: "an ISO date",
  [Target.LocalTime]: "an ISO time",
  [Target.LocalDateTime]: "an ISO local date and time",
};

interface Place {
  readonly failure: Failure;
  readonly position: number;
}

function placeOf({ fault, tries }: Reading, text: string): Place {
  const { failure } = fault;
  if (failure?.code !== "text-too-long" && tidyAndTrim(text) === "") {
    return { failure: { code: "empty-text" }, position: 0 };
  }
  const position = Math.max(fault.position, 0);
  return {
    // A user's parser may fail once and pass when it is asked again.
    failure: failure ?? expecting("other text"),
    position: tries.isTidied ? untidyPosition(text, position) : position,
  };
}

function errorOf(
  text: string,
  what: string,
  { failure, position }: Place,
  mends: readonly string[],
  pattern?: string,
  notes: readonly string[] = [],
): ParseError {
  const rest = text.slice(position, position + 100);
  const isPointless = failure.code === "text-too-long" || failure.code === "empty-text";
  const heading = `Cannot read "${excerpt(text, isPointless ? 0 : position).line}" as ${what}`;
  const lines = pointAt(isPointless ? "" : text, position, [...mends, ...notes]);
  const code = failure.code === "unexpected-text" && !rest ? "unexpected-end" : failure.code;
  const reason = reasonOf(failure, rest);
  return new ParseError(`${heading}: ${reason}${lines}`, {
    code,
    text,
    position,
    pattern,
    reason,
    mends,
  });
}

interface Attempt extends Place {
  readonly format: Format;
  readonly pattern: string | undefined;
  /** What a message calls it. */
  readonly what: string;
  readonly name: FormatName | undefined;
  readonly settings: Settings;
  /** A format that fits the whole text got further than any that does not. */
  readonly progress: number;
}

function retryOf(
  target: Target,
  text: string,
  format: Format,
  options: ParseOptions | undefined,
): Retry {
  const settings = settingsOf(format, options);
  return (trial) => {
    const other = trial.pattern ?? format;
    if (!layoutOf(other)?.parses(settings)) return null;
    return read(trial.target ?? target, trial.text ?? text, other, {
      ...settings,
      ...trial.options,
    });
  };
}

function attempt(
  target: Target,
  text: string,
  format: Format,
  options: ParseOptions | undefined,
): Attempt {
  const settings = settingsOf(format, options);
  const works = retryOf(target, text, format, options);
  const fitting = (): string | undefined =>
    formatMend(
      {
        text,
        position: 0,
        failure: TRAILING_TEXT,
        pattern: "",
        name: undefined,
        settings,
        target,
        works,
      },
      [],
    );
  const sample = { text, works, fitting };
  const layout: Layout = layoutOf(format) ?? legalLayout(format as string, sample);
  checkParses(usableLayout(layout, settings, sample), settings);
  const reading = new Reading(settings, layout.rules, target);
  const isAuto = layout.name === "auto";
  const fits = isAuto
    ? readGuessing(reading, text) !== null || noteWhyNot(reading, text)
    : scan(layout.parser!, reading, text);
  if (fits && (isAuto || resolveAnyFields(reading))) resolveTarget(reading);
  let place = placeOf(reading, text);
  if (place.failure.code === "ambiguous-order") {
    const values = fitsOf(text, settings, target).map(({ value }) => value);
    place = { ...place, failure: { code: "ambiguous-order", values } };
  }
  const { pattern } = layout;
  const what = isAuto
    ? "a date or time"
    : layout.name === "iso"
      ? ISO_NAMES[target]
      : clip(pattern ?? layout.name ?? "the given format");
  return {
    ...place,
    format,
    pattern,
    what,
    name: layout.name,
    settings,
    progress: place.position + (fits || place.failure.code === "ambiguous-order" ? text.length : 0),
  };
}

/** The error to throw after `read` has returned `null` for the same arguments. */
export function readError(
  target: Target,
  text: string,
  formats: Formats,
  options: ParseOptions | undefined,
): IllegalArgumentError {
  const attempts = (isList(formats) ? formats : [formats]).map((format) =>
    attempt(target, text, format, options),
  );
  if (attempts.length === 0) return new IllegalArgumentError("The array of formats is empty");
  const best = attempts.reduce((a, b) => (b.progress > a.progress ? b : a));
  const works = retryOf(target, text, best.format, options);
  const mends = mendsFor({ ...best, text, target, works });

  const others = attempts.filter((other) => other !== best).map(({ what }) => what);
  if (others.length > MOST_NAMED_FORMATS) {
    others.splice(MOST_NAMED_FORMATS, Infinity, `and ${others.length - MOST_NAMED_FORMATS} more`);
  }
  const notes = others.length > 0 ? [`Also tried: ${others.join("; ")}`] : [];
  return errorOf(text, best.what, best, mends, best.pattern, notes);
}

/** The error for a reader that fails on `text`. `auto` is its twin under "auto", if it has one. */
export function scanError(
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
  const notes = mendsFor({
    ...place,
    text,
    pattern: undefined,
    name: undefined,
    settings,
    target: Target.DateTime,
    works,
  });
  if (auto && scanAnew(auto, settings, text)[1]) notes.push('The format "auto" reads this text.');
  return errorOf(text, reader.what, place, notes);
}

/** The error for fields that a user's code collected and that did not resolve. */
export function bucketError({ fault }: Reading, text: string): ParseError {
  const position = Math.min(fault.position, text.length);
  return errorOf(text, "the saved fields", { failure: fault.failure!, position }, []);
}
