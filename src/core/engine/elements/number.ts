import { FieldId, FIELDS, isYearField } from "../../gregorian/fields";
import { MAX_PART } from "../../gregorian/units";
import { lazy } from "../../util/cache";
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
} from "../../util/characters";
import { Shortness } from "../reading/bucket";
import {
  expecting,
  type Failure,
  fieldNotInRange,
  MINUS_ZERO,
  SHORT_YEAR,
} from "../reading/failure";
import { TO_THE_END } from "../reading/fault";
import type { Reading } from "../reading/reading";
import { calendarWords, takesEra, type YearPlace } from "./calendar-part";
import type { Element } from "./element";
import { followsField } from "./literal";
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
  /** Whether another field stands just before it. */
  readonly followsField?: boolean;
  /** If it is the first of numbers that are packed together, how many digits the others have. */
  readonly digitsAfter?: number;
  /** If it is a year, where it stands. */
  readonly place?: Pick<YearPlace, "digitsAfter" | "takesEra">;
}

// English suffixes may run into the next word. The others are too like the start of a month for that.
const ordinalSuffix = lazy(
  () => /(?:er|re|(?:[èe]m|st|d)?e|ᵉʳ?|\.?[ºª°]|:[ae]|-?(?:го|о?е))(?!\p{L})|st|nd|rd|th/iuy,
);

const [ST, ND, RD, TH] = ["st", "nd", "rd", "th"].map(
  (suffix) => (suffix.charCodeAt(0) << 16) | suffix.charCodeAt(1),
);

function isEnglishSuffix(pair: number): boolean {
  return pair === TH || pair === ST || pair === ND || pair === RD;
}

/** The end of the ordinal suffix that stands at `at`, or `at`. */
export function ordinalEnd(text: string, at: number): number {
  const next = codeAt(text, at + 1);
  if (isDigit(next) || (codeAt(text, at) < Char.Colon && next <= Char.LastAscii)) return at;
  // The usual case, without the cost of the expression.
  if (isEnglishSuffix((codeAt(text, at) << 16) | next) && codeAt(text, at + 2) < Char.A)
    return at + 2;
  return at + (matchAt(ordinalSuffix(), text, at)?.[0].length ?? 0);
}

/** Where a day of the month ends whose digits end at `at`: after the `th` of `25th`, if the rules allow. */
export function endOfDay(reading: Reading, text: string, at: number): number {
  const end = reading.stretchesFreely() ? ordinalEnd(text, at) : at;
  return end > at ? reading.tries.stretchTo(end) : at;
}

/** Whether a sign stands at `position`. Straight after a digit or a name, a hyphen only separates. */
export function isSignAt(
  { rules }: Reading,
  text: string,
  position: number,
  isAfterField: boolean,
): boolean {
  const code = codeAt(text, position);
  if (code !== Char.Minus) return code === Char.Plus;
  return !rules.tellsSignsApart || !(isAfterField || isAfterDigit(text, position));
}

function isAfterDigit(text: string, position: number): boolean {
  return position > 0 && isDigit(charCodeAt(text, position - 1));
}

/** How many digits the numbers packed after `index` have, or 0 if that is not fixed. */
export function digitsAfter(elements: readonly Element[], index: number): number {
  let sum = 0;
  for (let next = index + 1; elements[next]?.fixedDigits !== undefined; next++) {
    if (elements[next].fixedDigits === 0) return 0;
    sum += elements[next].fixedDigits!;
  }
  return sum;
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
  if (size === 0 && first === Char.Minus && reading.rules.wantsExactDigits)
    return reading.fail(MINUS_ZERO, position);
  if (size > MAX_PART) return reading.fail(fieldNotInRange(field, value), position);
  const isShort = end - position <= 2 && isYearField(field);
  reading.bucket.save(field, value | 0, position, isShort ? Shortness.FewDigits : Shortness.None);
  return end;
}

/** A field as digits. It never gives digits back. */
export class NumberElement implements Element {
  readonly field: FieldId;
  readonly width: number;
  readonly placeholders: number;
  readonly maxDigits: number;
  readonly fixedDigits: number;
  private readonly shape: NumberShape;
  private readonly minDigits: number;
  private readonly strictMaxDigits: number;
  private readonly isSigned: boolean;
  private readonly isFixed: boolean;
  private readonly followsField: boolean;
  private readonly digitsAfter: number;
  private readonly expected: Failure;
  private readonly yearPlace: YearPlace | null;

  constructor(field: FieldId, shape: NumberShape) {
    this.field = field;
    this.minDigits = this.placeholders = Math.max(shape.minDigits, 1);
    this.maxDigits = this.width = Math.max(shape.maxDigits, this.minDigits);
    this.strictMaxDigits = shape.isExact ? this.minDigits : this.maxDigits;
    this.isSigned = shape.isSigned ?? false;
    this.isFixed = shape.isFixed ?? false;
    this.followsField = shape.followsField ?? false;
    this.digitsAfter = shape.digitsAfter ?? 0;
    this.fixedDigits = this.minDigits === this.strictMaxDigits ? this.minDigits : 0;
    this.shape = shape;
    this.yearPlace = isYearField(field)
      ? {
          field,
          minDigits: this.minDigits,
          maxDigits: this.maxDigits,
          digitsAfter: 0,
          takesEra: false,
          ...shape.place,
        }
      : null;
    this.expected = expecting(`digits for the ${FIELDS[field].label}`);
  }

  placedAmong(elements: readonly Element[], index: number): NumberElement {
    const mayBeShort = this.minDigits === 1 && elements[index - 1]?.fixedDigits === undefined;
    return new NumberElement(this.field, {
      ...this.shape,
      followsField: followsField(elements, index),
      digitsAfter: mayBeShort ? digitsAfter(elements, index) : 0,
      place: { digitsAfter: digitsAfter(elements, index), takesEra: takesEra(elements, index) },
    });
  }

  /** Whether every mode accepts a run of just so many digits. */
  alwaysTakes(digits: number): boolean {
    return this.digitsAfter === 0 && digits >= this.minDigits && digits <= this.strictMaxDigits;
  }

  /** Whether it accepts a lone digit, unless the rules want exact digits or a digit comes before. */
  takesOneDigit(): boolean {
    return !this.isFixed && !isYearField(this.field) && this.digitsAfter === 0;
  }

  print(view: View): string {
    return pad(view.get(this.field), this.minDigits);
  }

  parse(reading: Reading, text: string, position: number): number {
    const { field, maxDigits, yearPlace } = this;
    const ofCalendar = yearPlace
      ? calendarWords(reading)?.readYear(yearPlace, reading.bucket, text, position)
      : undefined;
    if (ofCalendar !== undefined) return ofCalendar;
    const first = codeAt(text, position);
    // Joda-Time has no room for a sign in a number of one digit.
    const hasSign =
      this.isSigned &&
      isSignAt(reading, text, position, this.followsField) &&
      (maxDigits > 1 || reading.rules.tellsSignsApart);
    const start = hasSign ? position + 1 : position;
    const end =
      hasSign || isDigit(first)
        ? digitsEnd(text, start, this.mostDigits(reading, text, start))
        : start;
    if (end === start) return reading.fail(this.expected, position, start + 1);

    if (
      this.isFixed &&
      (reading.rules.tellsSignsApart ? end - start : end - position) < maxDigits
    ) {
      return reading.fail(this.expected, end);
    }
    const fault = this.digitFault(reading, end - start, isAfterDigit(text, position));
    if (fault) return reading.fail(fault, position, end + 1);

    if (saveNumber(reading, field, text, position, end) < 0) return ~position;
    return field === FieldId.DayOfMonth ? endOfDay(reading, text, end) : end;
  }

  /** In `930` under `Hmm`, the hour leaves the minute its two digits. */
  private mostDigits({ rules }: Reading, text: string, start: number): number {
    if (this.digitsAfter === 0 || !rules.readsLooseForms) return this.maxDigits;
    const spare = digitsEnd(text, start, TO_THE_END) - start - this.digitsAfter;
    return spare > 0 ? Math.min(spare, this.maxDigits) : this.maxDigits;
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
