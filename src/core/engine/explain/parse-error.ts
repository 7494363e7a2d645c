// Builds the error for a text that could not be read. Reading keeps nothing for this purpose, so
// the text is read once more here.

import { IllegalArgumentError, ParseError } from "../../errors";
import { FIELD_NAMES } from "../../gregorian/field-id";
import { formattersBuilt } from "../../util/allowance";
import { clip, excerpt, pointAt } from "../../util/quote";
import type { Layout } from "../layouts/layout";
import { type Mend, optionMend } from "../layouts/mend";
import type { FormatName } from "../layouts/name";
import { checkParses, type Format, type Formats, isList, layoutOf, settingsFor } from "../read";
import { EXPECTED_ZONE_ID, expecting, type Failure } from "../reading/failure";
import { Reading } from "../reading/reading";
import type { Target } from "../reading/target";
import { tidyAndTrim, untidyPosition } from "../reading/tidy";
import { resolveAnyFields } from "../resolve/fields";
import { resolveTarget } from "../resolve/target";
import { scan } from "../scan";
import type { ParseOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import { adviser, explained, sentencesOf } from "./adviser";
import { legalLayout, usableLayout } from "./pattern-error";
import { reasonOf } from "./reasons";

const MOST_NAMED_FORMATS = 8;

interface Place {
  readonly failure: Failure;
  readonly position: number;
}

export function placeOf({ fault, tries, bucket }: Reading, text: string): Place {
  const { failure } = fault;
  if (failure?.code !== "text-too-long" && tidyAndTrim(text) === "") {
    return { failure: { code: "empty-text" }, position: 0 };
  }
  const position = Math.max(fault.position, 0);
  // In "Asia/Tokyoo" it is the id that is wrong, and not a letter after it.
  const id =
    failure?.code === "trailing-text" &&
    /^[a-z]/i.test(text.slice(position)) &&
    bucket.zone?.getID();
  if (id && id.includes("/") && text.endsWith(id, position))
    return { failure: EXPECTED_ZONE_ID, position: position - id.length };
  return {
    // A user's parser may fail once and pass when it is asked again.
    failure: failure ?? expecting("other text"),
    position: tries.isTidied ? untidyPosition(text, position) : position,
  };
}

/** The field's name in the API, where a message calls it otherwise. */
const NAMES: Record<string, string | undefined> = {
  month: "monthOfYear",
  day: "dayOfMonth",
  weekday: "dayOfWeek",
  "time of day": "time",
};

function fieldAndBoundsOf(failure: Failure): Pick<ParseError, "field" | "min" | "max"> {
  if ("what" in failure && failure.what) return { field: NAMES[failure.what] ?? failure.what };
  if (!("min" in failure)) return {};
  const { field, label, min, max } = failure;
  return { field: field === undefined ? (NAMES[label] ?? label) : FIELD_NAMES[field], min, max };
}

export function errorOf(
  text: string,
  what: string,
  { failure, position }: Place,
  mends: readonly Mend[],
  pattern?: string,
  notes: readonly string[] = [],
): ParseError {
  const rest = text.slice(position, position + 100);
  const isPointless = failure.code === "text-too-long" || failure.code === "empty-text";
  const heading = `Cannot read "${excerpt(text, isPointless ? 0 : position).line}" as ${what}`;
  const sentences = sentencesOf(mends);
  const lines = pointAt(isPointless ? "" : text, position, [...sentences, ...notes]);
  const code = failure.code === "unexpected-text" && !rest ? "unexpected-end" : failure.code;
  const reason = reasonOf(failure, rest);
  const error = new ParseError(`${heading}: ${reason}${lines}`, {
    code,
    text,
    position,
    pattern,
    reason,
    mends: sentences,
    ...fieldAndBoundsOf(failure),
  });
  return explained(error, { reason, mends });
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

function attempt(
  target: Target,
  text: string,
  format: Format,
  options: ParseOptions | undefined,
): Attempt {
  const settings = settingsFor(layoutOf(format), format, options);
  const call = { text, settings, target, format };
  const layout: Layout = layoutOf(format) ?? legalLayout(format as string, call);
  checkParses(usableLayout(layout, settings, call), settings);
  const reading = new Reading(settings, layout.rules, target);
  const { guesser, pattern } = layout;
  const fits = guesser
    ? guesser.read(reading, text) || guesser.noteWhyNot(reading, text)
    : scan(layout.parser!, reading, text);
  if (fits && (guesser || resolveAnyFields(reading))) resolveTarget(reading);
  const place = placeOf(reading, text);
  const { code, understood } = place.failure;
  const what =
    guesser?.what ??
    (layout.name === "iso" ? target.isoName : clip(pattern ?? layout.name ?? "the given format"));
  return {
    ...place,
    format,
    pattern,
    what,
    name: layout.name,
    settings,
    progress:
      understood === "nothing"
        ? -1
        : place.position + (fits || code === "ambiguous-order" || understood ? text.length : 0),
  };
}

/** The error to throw after `read` has returned `null` for the same arguments. */
export function readError(
  target: Target,
  text: string,
  formats: Formats,
  options: ParseOptions | undefined,
  builtBefore: number = formattersBuilt(),
): IllegalArgumentError {
  const attempts = (isList(formats) ? formats : [formats]).map((format) =>
    attempt(target, text, format, options),
  );
  if (attempts.length === 0) return new IllegalArgumentError("The array of formats is empty");
  const best = attempts.reduce((a, b) => (b.progress > a.progress ? b : a));
  const { choose } = best.failure;
  const mends = choose
    ? [optionMend(...choose, (option) => `Pass ${option}.`)]
    : (adviser()?.forText({ ...best, text, target, builtBefore }) ?? []);

  const others = attempts.filter((other) => other !== best).map(({ what }) => what);
  if (others.length > MOST_NAMED_FORMATS) {
    others.splice(MOST_NAMED_FORMATS, Infinity, `and ${others.length - MOST_NAMED_FORMATS} more`);
  }
  const notes = others.length > 0 ? [`Also tried: ${others.join("; ")}`] : [];
  return errorOf(text, best.what, best, mends, best.pattern, notes);
}

/** The error for fields that a user's code collected and that did not resolve. */
export function bucketError({ fault }: Reading, text: string): ParseError {
  const position = Math.min(fault.position, text.length);
  return errorOf(text, "the saved fields", { failure: fault.failure!, position }, []);
}
