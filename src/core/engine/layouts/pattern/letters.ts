// The table from pattern letter to element.

import { FieldId } from "../../../gregorian/fields";
import type { Element } from "../../elements/element";
import { Fraction } from "../../elements/fraction";
import { Literal } from "../../elements/literal";
import { NameElement } from "../../elements/name";
import { NumberElement } from "../../elements/number";
import { OffsetElement } from "../../elements/offset";
import { Sequence } from "../../elements/sequence";
import { TwoDigitYear } from "../../elements/two-digit-year";
import { ZoneIdElement } from "../../elements/zone-id";
import { ZoneNameElement } from "../../elements/zone-name";

/** `isPacked` says that a number follows at once. */
type MakeElement = (count: number, isPacked: boolean) => Element;

function digits(field: FieldId, count: number, maxDigits: number, isSigned?: boolean): Element {
  return new NumberElement(field, { minDigits: count, maxDigits, isSigned, isExact: count > 1 });
}

function number(field: FieldId, maxDigits: number = 2): MakeElement {
  return (count) => digits(field, count, maxDigits);
}

function year(field: FieldId, twoDigitField: FieldId = field): MakeElement {
  return (count, isPacked) =>
    count === 2
      ? new TwoDigitYear(twoDigitField, !isPacked)
      : digits(field, count, isPacked ? count : 9, field !== FieldId.YearOfEra);
}

function name(field: FieldId): MakeElement {
  return (count) => new NameElement(field, count >= 4);
}

function zone(count: number): Element {
  if (count > 2) return new ZoneIdElement();
  const separators = count === 2;
  return new OffsetElement({
    zeroPrinted: null,
    zeroParsed: "Z",
    separators,
    minFields: 2,
    maxFields: 2,
  });
}

const LETTERS: Record<string, MakeElement | undefined> = {
  G: name(FieldId.Era),
  C: (count) => digits(FieldId.CenturyOfEra, count, count, true),
  Y: year(FieldId.YearOfEra, FieldId.Year),
  y: year(FieldId.Year),
  x: year(FieldId.Weekyear),
  w: number(FieldId.WeekOfWeekyear),
  e: number(FieldId.DayOfWeek, 1),
  E: name(FieldId.DayOfWeek),
  D: number(FieldId.DayOfYear, 3),
  M: (count) => (count > 2 ? name : number)(FieldId.MonthOfYear)(count, false),
  Q: (count) =>
    count > 2
      ? new Sequence([new Literal("Q"), digits(FieldId.Quarter, 1, 1)])
      : digits(FieldId.Quarter, count, count),
  d: number(FieldId.DayOfMonth),
  a: name(FieldId.HalfdayOfDay),
  K: number(FieldId.HourOfHalfday),
  h: number(FieldId.ClockhourOfHalfday),
  H: number(FieldId.HourOfDay),
  k: number(FieldId.ClockhourOfDay),
  m: number(FieldId.MinuteOfHour),
  s: number(FieldId.SecondOfMinute),
  S: (count, isPacked) => new Fraction(FieldId.SecondOfDay, count, count, !isPacked),
  z: (count) => new ZoneNameElement({ isLong: count >= 4 }),
  Z: zone,
};

/** The element for a run of one letter, unless the letter is illegal. */
export function elementFor(letters: string, isPacked: boolean): Element | undefined {
  return LETTERS[letters[0]]?.(letters.length, isPacked);
}

export function isNumeric(letters: string): boolean {
  return /^(?:[CYyxweDdKhHkmsS]|(?:MM?|QQ?)$)/.test(letters);
}
