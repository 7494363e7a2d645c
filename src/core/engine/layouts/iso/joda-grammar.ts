// ISO text as Joda-Time reads it: ordinary elements, with all that follows from that, such as a
// year of up to nine digits.

import { FieldId } from "../../../gregorian/fields";
import { Choice } from "../../elements/choice";
import type { Element } from "../../elements/element";
import { Fraction } from "../../elements/fraction";
import { Literal } from "../../elements/literal";
import { NumberElement } from "../../elements/number";
import { OffsetElement, type OffsetShape } from "../../elements/offset";
import { Sequence } from "../../elements/sequence";

export const EXTENDED_OFFSET: OffsetShape = {
  zeroPrinted: "Z",
  zeroParsed: "Z",
  separators: true,
  minFields: 2,
  maxFields: 4,
};

/** A string stands for a literal. */
export type ElementOrText = Element | string;

export function sequence(...pieces: ElementOrText[]): Sequence {
  return new Sequence(
    pieces.map((piece) => (typeof piece === "string" ? new Literal(piece) : piece)),
  );
}

export function optional(...pieces: ElementOrText[]): Element {
  return new Choice([sequence(...pieces)], true);
}

export function digits(field: FieldId, count: number = 2, isFixed?: boolean): Element {
  return new NumberElement(field, { minDigits: count, maxDigits: count, isFixed });
}

/** Just so many digits, in every mode. */
export function fixed(field: FieldId, count?: number): Element {
  return digits(field, count, true);
}

export function year(field: FieldId = FieldId.Year, maxDigits: number = 9): Element {
  return new NumberElement(field, { minDigits: 4, maxDigits, isSigned: true });
}

export function jodaDate(): Element {
  const day = optional("-", digits(FieldId.DayOfMonth));
  const weekday = optional("-", digits(FieldId.DayOfWeek, 1));
  return new Choice([
    sequence(year(), optional("-", digits(FieldId.MonthOfYear), day)),
    sequence(year(FieldId.Weekyear), "-W", digits(FieldId.WeekOfWeekyear), weekday),
    sequence(year(), "-", digits(FieldId.DayOfYear, 3)),
  ]);
}

export function jodaTime(): Element {
  const point = new Choice([sequence("."), sequence(",")]);
  const fraction = (of: FieldId): Element => sequence(point, new Fraction(of, 1, 9));
  const finer = (field: FieldId, rest: Element, orFractionOf: FieldId): Element =>
    new Choice([sequence(":", digits(field), rest), fraction(orFractionOf)], true);
  const second = finer(
    FieldId.SecondOfMinute,
    optional(fraction(FieldId.SecondOfDay)),
    FieldId.MinuteOfDay,
  );
  return sequence(
    digits(FieldId.HourOfDay),
    finer(FieldId.MinuteOfHour, second, FieldId.HourOfDay),
  );
}

export function jodaOffset(): Element {
  return new OffsetElement(EXTENDED_OFFSET);
}
