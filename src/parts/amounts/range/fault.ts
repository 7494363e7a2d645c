// Why a text is no range.

import { explanationOfError } from "../../../core/engine/explain/adviser";
import { errorOf, readError } from "../../../core/engine/explain/parse-error";
import { type Mend, mendOf } from "../../../core/engine/layouts/mend";
import type { Failure } from "../../../core/engine/reading/failure";
import { Target } from "../../../core/engine/reading/target";
import type { ParseOptions } from "../../../core/engine/settings/options";
import type { ParseError, ParseErrorCode } from "../../../core/errors";
import { yearOf } from "../../../core/gregorian/iso";
import { quote } from "../../../core/util/quote";
import type { End, Formats } from "./end";

/** What is wrong with the range as a whole, and what to do about it. Or else the end that cannot be read. */
export type Fault =
  | {
      readonly code: ParseErrorCode;
      readonly clash: string;
      readonly advice?: string;
      readonly what?: string;
    }
  | { readonly text: string; readonly other?: End | undefined };

export const REVERSED: Fault = { code: "reversed-interval", clash: "the end is before the start" };
export const OPEN_HALF: Fault = {
  code: "ambiguous-time",
  clash: "an hour may be AM or PM, so it has two readings",
  advice: "Give each end its AM or PM, or write the hours from 00 to 23.",
};
export const OPEN_END: Fault = {
  code: "missing-field",
  what: "end",
  clash: "it has an open end, and a range needs both a start and an end",
};
export const MOMENT: Fault = {
  code: "missing-field",
  what: "end",
  clash: "it is one moment, and has no end",
};
export const OFFSET_OR_END: Fault = {
  code: "ambiguous-time",
  clash: "what follows the hyphen may be an offset or an end",
  advice: 'For a range, write " to " between the times.',
};
export const SEASON: Fault = {
  code: "ambiguous-order",
  clash: "it may be a month or two years",
  advice: "Write both years in full, or the month's name.",
};
export const TWO_CUTS: Fault = {
  code: "ambiguous-order",
  clash: "it can be cut in two in more than one place",
  advice: 'Write " to " between the ends.',
};
export const TWO_ORDERS: Fault = {
  code: "conflict",
  clash: "its ends differ in their order of day and month",
};
export const EMPTY: Fault = { code: "empty-period", clash: "it has no day in it" };
const NO_RANGE: Failure = {
  code: "unknown-format",
  clash: 'it is not like "Dec 3-5, 2024", "from 9:00 to 17:00" or "March 2024"',
};

/** The error for the first fault that says more than that a text is no date. */
export function rangeError(
  text: string,
  faults: readonly Fault[],
  formats: Formats,
  options: ParseOptions | undefined,
): ParseError {
  const error = (failure: Failure, mends: readonly Mend[], position: number = 0): ParseError =>
    errorOf(text, "a range", { failure, position }, mends);
  const whole = faults.filter((fault) => "clash" in fault).at(-1);
  if (whole) return error(whole as Failure, whole.advice ? [mendOf(whole.advice)] : []);
  const causes = faults.flatMap((fault) => {
    if (!("text" in fault) || fault.text === "") return [];
    const given =
      fault.other?.day === undefined
        ? options
        : { ...options, defaultYear: yearOf(fault.other.day) };
    return {
      end: fault.text,
      cause: readError(Target.LocalDateTime, fault.text, formats, given) as ParseError,
    };
  });
  const isVague = ({ code, reason }: ParseError): boolean =>
    /^(?:unexpected|trailing)/.test(code) ||
    (code === "unknown-format" &&
      /^it (?:does not state|is not like)|not understood$/.test(reason));
  const best =
    causes.find(({ cause }) => !isVague(cause)) ??
    causes.find(({ cause }) => cause.code !== "unknown-format") ??
    causes.find(({ cause }) => cause.reason.endsWith("understood"));
  if (!best) return error(NO_RANGE, []);
  const { end, cause } = best;
  const { code, field, min, max } = cause;
  const clash = end === text ? cause.reason : `for ${quote(end, 60)}, ${cause.reason}`;
  return error(
    {
      code,
      clash,
      ...(code === "missing-field" ? { what: field } : { label: field, min, max }),
    } as Failure,
    explanationOfError(cause).mends,
    text.includes(end) ? text.indexOf(end) + cause.position : 0,
  );
}
