import { FieldId, FIELDS } from "../../gregorian/fields";
import { NANOS_PER_MILLI, SECOND_MILLIS } from "../../gregorian/iso";
import { Char, charCodeAt, digitsEnd, digitsValue, isDigit, pad } from "../../util/characters";
import { expecting, type Failure } from "../reading/failure";
import { TO_THE_END } from "../reading/fault";
import type { Reading } from "../reading/reading";
import { Stretch } from "../reading/tries";
import type { Element } from "./element";
import { isPointOfFraction } from "./literal";
import type { View } from "./view";

const EXPECTED: Failure = expecting("digits for the fraction");
const KEPT_DIGITS = 9;
/** What one in the last of so many digits is worth, in billionths. */
const BILLIONTHS: readonly number[] = [1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];

/** The nanoseconds in the fraction of `unit` millis that the digits spell, cut and not rounded. */
function fractionNanos(text: string, start: number, end: number, unit: number): number {
  const digits = Math.min(end - start, KEPT_DIGITS);
  return digitsValue(text, start, start + digits) * BILLIONTHS[digits] * (unit / SECOND_MILLIS);
}

/** Saves the digits as a fraction of the span of `field`, which counts millis. */
export function saveFraction(
  reading: Reading,
  field: FieldId,
  text: string,
  start: number,
  end: number,
): void {
  const nanos = fractionNanos(text, start, end, FIELDS[field].span);
  const millis = (nanos / NANOS_PER_MILLI) | 0;
  reading.bucket.save(field, millis, start);
  reading.bucket.nanos = (nanos - millis * NANOS_PER_MILLI) | 0;
}

/** At most so many digits of how much of a unit has gone, or none if nothing has. */
export type Share = (view: View, most: number) => string;

/** Joda-Time's 64-bit arithmetic holds no more than 15 digits. */
const shareOfSecond: Share = ({ millisOfDay, nanos }, most) => {
  const gone = (millisOfDay % SECOND_MILLIS) * NANOS_PER_MILLI + nanos;
  return gone === 0 ? "" : `${pad(gone, KEPT_DIGITS)}000000`.slice(0, most);
};

/** How much of a second, minute, hour or day has gone, as the digits after a decimal point. */
export class Fraction implements Element {
  /** The field that counts millis within the unit, if there is one. */
  readonly field: FieldId | undefined;
  readonly width: number;
  readonly fixedDigits: number = 0;
  readonly takesFraction: boolean = true;
  private readonly of: FieldId;
  private readonly minDigits: number;
  private readonly maxDigits: number;
  private readonly isOpenEnded: boolean;
  private readonly share: Share;
  /** Whether it may be left out, together with the point before it. */
  private mayBeAbsent: boolean = false;

  /** A fraction that is not open-ended has a number straight after it. To print, any but that of a second needs `share`. */
  constructor(
    of: FieldId,
    minDigits: number,
    maxDigits: number,
    isOpenEnded: boolean = true,
    share: Share = shareOfSecond,
  ) {
    const field = FIELDS.findIndex(({ unit, span }) => unit === 1 && span === FIELDS[of].unit);
    this.field = field < 0 ? undefined : field;
    this.of = of;
    this.minDigits = minDigits;
    this.maxDigits = this.width = Math.max(minDigits, maxDigits);
    this.isOpenEnded = isOpenEnded;
    this.share = share;
  }

  placedAmong(elements: readonly Element[], index: number): Fraction {
    const placed = new Fraction(
      this.of,
      this.minDigits,
      this.maxDigits,
      this.isOpenEnded,
      this.share,
    );
    placed.mayBeAbsent = isPointOfFraction(elements, index - 1);
    return placed;
  }

  /** Whether every mode accepts a run of just so many digits, as a fraction of a second. */
  alwaysTakes(digits: number): boolean {
    return (
      this.field === FieldId.MillisOfSecond && digits >= this.minDigits && digits <= this.maxDigits
    );
  }

  print(view: View): string {
    const { minDigits } = this;
    const digits = this.share(view, this.maxDigits) || "0".repeat(minDigits);
    let length = digits.length;
    while (length > minDigits && digits[length - 1] === "0") length--;
    const shown = Number(digits) === 0 ? digits : digits.slice(0, length);
    return view.rules.keepsNanos ? shown.padEnd(minDigits, "0") : shown;
  }

  parse(reading: Reading, text: string, position: number): number {
    const { field, minDigits, maxDigits } = this;
    // As in Joda-Time, a fraction of a month or a year can only be printed.
    if (field === undefined)
      return reading.fail(expecting("a fraction of a day or less"), position);
    const { rules } = reading;
    if (!rules.keepsNanos) return this.parseAsJoda(reading, text, position, field);
    const isOpen =
      this.isOpenEnded &&
      (maxDigits === 1 ? reading.tries.stretch !== Stretch.Never : reading.stretchesFreely());
    const end = digitsEnd(text, position, isOpen ? TO_THE_END : maxDigits);
    if (end === position) {
      const isAbsent = this.mayBeAbsent && isDigit(charCodeAt(text, position - 1));
      return isAbsent ? end : reading.fail(EXPECTED, position, position + 1);
    }
    if (end - position < minDigits && rules.wantsExactDigits) {
      return reading.fail({ code: "digit-count", field, digits: minDigits }, position);
    }
    saveFraction(reading, field, text, position, end);
    return end - position > maxDigits ? reading.tries.stretchTo(end) : end;
  }

  /** Joda-Time cuts each digit's share to a tenth of a milli, so it can be a milli short. */
  private parseAsJoda(reading: Reading, text: string, position: number, field: FieldId): number {
    const end = digitsEnd(text, position, Math.min(this.maxDigits, 18));
    if (end === position) return reading.fail(EXPECTED, position);
    let tenths = 0;
    let share = FIELDS[field].span;
    for (let at = position; at < end; at++, share = Math.floor(share / 10)) {
      tenths += (text.charCodeAt(at) - Char.Zero) * share;
    }
    reading.bucket.save(field, (tenths / 10) | 0, position);
    return end;
  }
}
