import { FieldId, FIELDS, isYearField } from "../../calendar/fields";
import { MAX_PART } from "../../calendar/units";
import {
  Char,
  charCodeAt,
  codeAt,
  digitsEnd,
  digitsValue,
  isDigit,
  isSign,
  matchAt,
  pad,
} from "../../support/characters";
import { expecting, type Failure, fieldNotInRange, SHORT_YEAR } from "../2-scan/failure";
import type { Reading } from "../2-scan/reading";
import type { Element } from "./element";
import type { View } from "./view";

export interface NumberShape {
  /** The least width printed. */
  readonly minDigits: number;
  /** The most digits read. */
  readonly maxDigits: number;
  readonly isSigned?: boolean;
  /** Whether every mode wants exactly `maxDigits`. */
  readonly isFixed?: boolean;
  /** Whether strict mode wants exactly `minDigits`, as it does of a run of pattern letters. */
  readonly isExact?: boolean;
}

const ORDINAL_SUFFIX = /st|nd|rd|th/iy;

/** Whether an English ordinal suffix stands at `at`. */
export function isSuffixAt(text: string, at: number): boolean {
  return codeAt(text, at + 1) >= Char.A && matchAt(ORDINAL_SUFFIX, text, at) !== null;
}

/** Saves the number from `position` to `end`, sign and all, and returns `end`. */
export function saveNumber(
  reading: Reading,
  field: FieldId,
  text: string,
  position: number,
  end: number,
): number {
  const first = charCodeAt(text, position);
  const size = digitsValue(text, isSign(first) ? position + 1 : position, end);
  const value = first === Char.Minus ? 0 - size : size;
  if (size > MAX_PART) return reading.fail(fieldNotInRange(field, value), position);
  reading.bucket.save(field, value | 0, position);
  return end;
}

/** A field as digits. It reads greedily and never gives digits back. */
export class NumberElement implements Element {
  readonly field: FieldId;
  readonly width: number;
  readonly placeholders: number;
  readonly maxDigits: number;
  private readonly minDigits: number;
  private readonly strictMaxDigits: number;
  private readonly isSigned: boolean;
  private readonly isFixed: boolean;
  private readonly expected: Failure;

  constructor(field: FieldId, shape: NumberShape) {
    this.field = field;
    this.minDigits = this.placeholders = Math.max(shape.minDigits, 1);
    this.maxDigits = this.width = Math.max(shape.maxDigits, this.minDigits);
    this.strictMaxDigits = shape.isExact ? this.minDigits : this.maxDigits;
    this.isSigned = shape.isSigned ?? false;
    this.isFixed = shape.isFixed ?? false;
    this.expected = expecting(`digits for the ${FIELDS[field].label}`);
  }

  /** Whether every mode accepts a run of just so many digits. */
  alwaysTakes(digits: number): boolean {
    return digits >= this.minDigits && digits <= this.strictMaxDigits;
  }

  print(view: View): string {
    return pad(view.get(this.field), this.minDigits);
  }

  parse(reading: Reading, text: string, position: number): number {
    const { field, maxDigits } = this;
    const first = codeAt(text, position);
    // Joda-Time has no room for a sign in a number of one digit.
    const hasSign =
      this.isSigned && isSign(first) && (maxDigits > 1 || reading.rules.tellsSignsApart);
    const start = hasSign ? position + 1 : position;
    const end = hasSign || isDigit(first) ? digitsEnd(text, start, maxDigits) : start;
    if (end === start) return reading.fail(this.expected, position, start + 1);

    if (
      this.isFixed &&
      (reading.rules.tellsSignsApart ? end - start : end - position) < maxDigits
    ) {
      return reading.fail(this.expected, end);
    }
    const fault = this.digitFault(
      reading,
      end - start,
      position > 0 && isDigit(codeAt(text, position - 1)),
    );
    if (fault) return reading.fail(fault, position, end + 1);

    if (saveNumber(reading, field, text, position, end) < 0) return ~position;
    const mayBeOrdinal = field === FieldId.DayOfMonth && reading.stretchesFreely();
    return mayBeOrdinal && isSuffixAt(text, end) ? reading.tries.stretchTo(end + 2) : end;
  }

  private digitFault({ rules }: Reading, digits: number, followsDigit: boolean): Failure | null {
    const { field, minDigits } = this;
    if (!rules.refusesShortNumbers) return null;
    if (digits < 4 && minDigits >= 4 && isYearField(field)) return SHORT_YEAR;
    // With no separator before it, a short number leaves open which of the two lacks a digit.
    const isWrong =
      digits < minDigits
        ? rules.wantsExactDigits || followsDigit
        : rules.wantsExactDigits && digits > this.strictMaxDigits;
    return isWrong ? { code: "digit-count", field, digits: minDigits } : null;
  }
}
