import { shareClass } from "./util/copies";

/** Why a text was refused. A code keeps its meaning in every later release. */
export type ParseErrorCode =
  | "empty-text"
  | "text-too-long"
  | "unexpected-text"
  | "unexpected-end"
  | "trailing-text"
  | "digit-count"
  | "short-year"
  | "bare-digits"
  | "unknown-format"
  | "out-of-range"
  | "conflict"
  | "ambiguous-time"
  | "ambiguous-name"
  | "ambiguous-order"
  | "missing-field"
  | "unknown-zone"
  | "skipped-time"
  | "repeated-time"
  | "unsupported-annotation"
  | "other-calendar"
  | "empty-period"
  | "inexact-duration"
  | "reversed-interval";

// On the prototype, so that the name heads the stack trace and survives minifying.
function nameErrors(type: { prototype: Error }, name: string): void {
  shareClass(type, name);
  Object.defineProperty(type.prototype, "name", {
    value: name,
    writable: true,
    configurable: true,
  });
}

/** An argument has the right type but an unusable value: bad text, a bad pattern, an unknown zone. */
export class IllegalArgumentError extends RangeError {}
nameErrors(IllegalArgumentError, "IllegalArgumentError");

/** A text could not be read. */
export class ParseError extends IllegalArgumentError {
  /** @internal */
  constructor(message: string, details: Omit<ParseError, keyof Error>) {
    super(message);
    this.code = details.code;
    this.text = details.text;
    this.position = details.position;
    this.pattern = details.pattern;
    this.reason = details.reason;
    this.mends = details.mends;
    for (const key of ["field", "min", "max"] as const)
      if (details[key] !== undefined) Object.assign(this, { [key]: details[key] });
  }

  /** The kind of failure. Branch on this, not on the message. */
  readonly code: ParseErrorCode;
  /** The whole text, as it was given. */
  readonly text: string;
  /** The index in `text` of the fault. */
  readonly position: number;
  /** The pattern that got furthest, if the format was made from one. */
  readonly pattern: string | undefined;
  /** What is wrong, in one line and without the text. */
  readonly reason: string;
  /** What to do about it, a sentence each. It may be empty. */
  readonly mends: readonly string[];
  /**
   * For `out-of-range` and `missing-field`, the name of a `DateTimeFieldType`, such as `"dayOfMonth"`. What is no one
   * field is `"date"`, `"time"`, `"end"`, `"serial"` or an amount's unit.
   */
  declare readonly field?: string | undefined;
  /** For `out-of-range`, the least value that the field can have here. */
  declare readonly min?: number | undefined;
  /** For `out-of-range`, the greatest. */
  declare readonly max?: number | undefined;
}
nameErrors(ParseError, "ParseError");

/** A pattern has an illegal letter, or letters that are mixed up. */
export class PatternError extends IllegalArgumentError {
  /** @internal */
  constructor(message: string, pattern: string, position: number) {
    super(message);
    this.pattern = pattern;
    this.position = position;
  }

  /** The whole pattern, as it was given. */
  readonly pattern: string;
  /** The index in `pattern` of the fault. */
  readonly position: number;
}
nameErrors(PatternError, "PatternError");

/** Something was asked to do what it cannot, such as a print-only formatter to parse. */
export class UnsupportedOperationError extends Error {}
nameErrors(UnsupportedOperationError, "UnsupportedOperationError");
