// Most ISO text has one of a few shapes, each a plain sequence of the elements of the ISO grammar.
// A glance picks the shape. Text that it does not fit exactly goes to the ISO parser as if untried.

import { FieldId } from "../../../gregorian/fields";
import { Char, charCodeAt, codeAt, isDigit, isSign } from "../../../util/characters";
import type { Element, Reader } from "../../elements/element";
import { Fraction } from "../../elements/fraction";
import { readOffset } from "../../elements/offset";
import { fastReaderOf } from "../../fast/reader";
import { IsoSyntax } from "../../reading/iso-syntax";
import type { Reading } from "../../reading/reading";
import { Stretch } from "../../reading/tries";
import type { Rules } from "../../settings/rules";
import { type ElementOrText, fixed, sequence } from "./joda-grammar";

const enum IsoShape {
  Date = 1,
  Time = 2,
  /** In place of the `T`. */
  Space = 4,
  Seconds = 8,
  Point = 16,
  Comma = 32,
  Offset = 64,
  SpaceBeforeOffset = 128,
  /** With no hyphens and no colons. */
  Basic = 256,
}

const DATE_LENGTH = 10;
const BASIC_DATE_LENGTH = 8;
const LONGEST_TAIL = ".123456789 +01:00".length;
const readers: (Reader | undefined)[] = Array.from({ length: 2 * IsoShape.Basic });

/** `Z` or an offset, and no name of a zone. */
const OFFSET: Element = {
  width: 6,
  print: () => "",
  parse: (reading, text, position) =>
    codeAt(text, position) === Char.Z
      ? reading.saveOffset(0, position, position + 1)
      : readOffset(reading, text, position),
};

function readerOf(shape: IsoShape): Reader {
  const pieces: ElementOrText[] = [];
  const add = (separator: string, field: FieldId): void => {
    if (!(shape & IsoShape.Basic)) pieces.push(separator);
    pieces.push(fixed(field));
  };
  if (shape & IsoShape.Date) {
    pieces.push(fixed(FieldId.Year, 4));
    add("-", FieldId.MonthOfYear);
    add("-", FieldId.DayOfMonth);
    if (shape & IsoShape.Time) pieces.push(shape & IsoShape.Space ? " " : "T");
  }
  if (shape & IsoShape.Time) {
    pieces.push(fixed(FieldId.HourOfDay));
    add(":", FieldId.MinuteOfHour);
  }
  if (shape & IsoShape.Seconds) add(":", FieldId.SecondOfMinute);
  if (shape & (IsoShape.Point | IsoShape.Comma))
    pieces.push(shape & IsoShape.Point ? "." : ",", new Fraction(FieldId.SecondOfDay, 1, 9));
  if (shape & IsoShape.SpaceBeforeOffset) pieces.push(" ");
  if (shape & IsoShape.Offset) pieces.push(OFFSET);
  return fastReaderOf(sequence(...pieces));
}

/** The shape of the offset that ends the text, if one starts at `from` or later. */
function shapeOfOffset(text: string, from: number, isBasic: boolean, rules: Rules): IsoShape | 0 {
  let start = text.length - 1;
  if (charCodeAt(text, start) === Char.Z) return IsoShape.Offset;
  const hasColon = charCodeAt(text, start - 2) === Char.Colon;
  start -= hasColon ? 5 : isSign(charCodeAt(text, start - 2)) ? 2 : 4;
  if (
    start < from ||
    !isSign(charCodeAt(text, start)) ||
    (rules.wantsExactIso && hasColon === isBasic)
  )
    return 0;
  return charCodeAt(text, start - 1) === Char.Space && rules.readsLooseForms
    ? IsoShape.Offset | IsoShape.SpaceBeforeOffset
    : IsoShape.Offset;
}

function shapeOf(text: string, syntax: IsoSyntax, rules: Rules): IsoShape | 0 {
  const { length } = text;
  let shape = IsoShape.Time;
  let at = 0;
  if (syntax & IsoSyntax.Date) {
    if (length < BASIC_DATE_LENGTH) return 0;
    const isBasic = charCodeAt(text, 4) !== Char.Minus;
    if (isBasic && !rules.readsWholeIso) return 0;
    const date = isBasic ? IsoShape.Date | IsoShape.Basic : IsoShape.Date;
    at = isBasic ? BASIC_DATE_LENGTH : DATE_LENGTH;
    if (length <= at) return date;
    shape |=
      rules.readsLooseForms && charCodeAt(text, at) === Char.Space ? date | IsoShape.Space : date;
    at++;
  }
  const isBasic = (shape & IsoShape.Basic) !== 0;
  at += isBasic ? 4 : 5;
  if (!(syntax & IsoSyntax.Time) || length < at) return 0;
  if (
    length > at &&
    (isBasic ? isDigit(charCodeAt(text, at)) : charCodeAt(text, at) === Char.Colon)
  ) {
    shape |= IsoShape.Seconds;
    at += isBasic ? 2 : 3;
    const point = codeAt(text, at);
    if (point === Char.Dot || point === Char.Comma)
      shape |= point === Char.Dot ? IsoShape.Point : IsoShape.Comma;
  }
  if (length > at + LONGEST_TAIL) return 0;
  return length > at && syntax & IsoSyntax.Zone
    ? shape | shapeOfOffset(text, at, isBasic, rules)
    : shape;
}

/** Whether `text` has a usual shape and was read. If not, the reading has to be started again. */
export function readUsualIso(reading: Reading, text: string, syntax: IsoSyntax): boolean {
  const shape = shapeOf(text, syntax, reading.rules);
  if (shape === 0) return false;
  // What a pattern's elements may stretch to, such as "25th", is no ISO text.
  reading.tries.reset(Stretch.Never);
  reading.bucket.isIso = true;
  return (readers[shape] ??= readerOf(shape)).parse(reading, text, 0) === text.length;
}
