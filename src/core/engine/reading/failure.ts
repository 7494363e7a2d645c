import { type FieldId, FIELDS, isYearField } from "../../gregorian/fields";
import { MAX_YEAR, MIN_YEAR } from "../../gregorian/iso";
import type { DateTimeZone } from "../../zone/date-time-zone";

/** Why reading stopped. It is only data: `explain/` puts it into words if anyone asks. */
export type Failure = Cause & {
  /** How much of the text a format of words has made sense of. Of several formats, the error is that of the one that got furthest. */
  readonly understood?: "all" | "nothing";
  /** An option that would settle it, and its values. */
  readonly choose?: readonly [option: "prefer" | "weekdays", values: readonly string[]];
};

type Cause =
  | { readonly code: "unexpected-text"; readonly expected: string; readonly isOfZoneId?: true }
  | { readonly code: "trailing-text" | "text-too-long" | "empty-text" }
  | { readonly code: "digit-count"; readonly field: FieldId; readonly digits: number }
  | { readonly code: "short-year" | "bare-digits" }
  | {
      readonly code: "out-of-range";
      readonly label: string;
      readonly value: number;
      readonly min: number;
      readonly max: number;
      readonly field?: FieldId;
    }
  | {
      readonly code: "conflict";
      /** With none, it is the offset that disagrees. */
      readonly field?: FieldId;
      readonly value: number;
      readonly wanted: number;
      readonly zone?: DateTimeZone;
    }
  | {
      readonly code: "conflict" | "out-of-range" | "unknown-format" | "trailing-text";
      readonly clash: string;
      /** Of one that is out of range, the field. */
      readonly what?: string;
    }
  | { readonly code: "ambiguous-time"; readonly field?: FieldId; readonly isOfMinute?: boolean }
  | { readonly code: "ambiguous-name" | "unknown-zone" | "unsupported-annotation" }
  | { readonly code: "unknown-zone"; readonly name: string; readonly offsets: readonly number[] }
  | { readonly code: "skipped-time" | "repeated-time"; readonly zone: DateTimeZone }
  | { readonly code: "ambiguous-order"; readonly values?: readonly string[] }
  | { readonly code: "unknown-format"; readonly isAtWord?: boolean }
  | { readonly code: "missing-field"; readonly what: string }
  | { readonly code: "other-calendar"; readonly calendar: string }
  | { readonly code: "empty-period" | "reversed-interval" }
  | { readonly code: "inexact-duration"; readonly unit: string };

export function fieldOfFailure(failure: Failure): FieldId | undefined {
  return "field" in failure ? failure.field : undefined;
}

export function expecting(expected: string): Failure {
  return { code: "unexpected-text", expected };
}

export function notInRange(label: string, value: number, min: number, max: number): Failure {
  return { code: "out-of-range", label, value, min, max };
}

/** A year's bounds are given as those of our values, not as the field's wider ones. */
export function fieldNotInRange(
  field: FieldId,
  value: number,
  max: number = FIELDS[field].max,
): Failure {
  const { label, min } = FIELDS[field];
  const most = isYearField(field) ? MAX_YEAR : max;
  return { code: "out-of-range", label, value, min: Math.max(min, MIN_YEAR), max: most, field };
}

export const EXPECTED_ZONE_ID: Failure = {
  code: "unexpected-text",
  expected: "a zone id such as Europe/Berlin",
  isOfZoneId: true,
};
export const SHORT_YEAR: Failure = { code: "short-year" };
export const TRAILING_TEXT: Failure = { code: "trailing-text" };
export const UNKNOWN_ZONE: Failure = { code: "unknown-zone" };
export const MINUS_ZERO: Failure = expecting("zero with no minus sign");
