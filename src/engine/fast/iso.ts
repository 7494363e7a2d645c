// Most ISO text has one of a few shapes, each a plain sequence of the elements of the ISO grammar.
// A glance picks the shape. Text that it does not fit exactly goes to the ISO parser as if untried.

import { FieldId } from "../../calendar/fields";
import { Char, charCodeAt, codeAt, isSign } from "../../support/characters";
import { digits, type Piece, sequence } from "../1-format/iso/joda-grammar";
import { Part } from "../1-format/target";
import type { Reading } from "../2-scan/reading";
import { Stretch } from "../2-scan/tries";
import type { Element, Reader } from "../elements/element";
import { Fraction } from "../elements/fraction";
import { readOffset } from "../elements/offset";
import { fastReaderOf } from "./reader";

const enum Shape {
  Date = 1,
  Time = 2,
  Space = 4,
  Fraction = 8,
  Offset = 16,
}

const DATE_LENGTH = 10;
const TIME_LENGTH = 8;
const readers: (Reader | undefined)[] = [];

/** `Z` or an offset, and no name of a zone. */
const OFFSET: Element = {
  width: 6,
  print: () => "",
  parse: (reading, text, position) =>
    codeAt(text, position) === Char.Z
      ? reading.saveOffset(0, position, position + 1)
      : readOffset(reading, text, position),
};

function readerOf(shape: Shape): Reader {
  const pieces: Piece[] = [];
  if (shape & Shape.Date)
    pieces.push(
      digits(FieldId.Year, 4, true),
      "-",
      digits(FieldId.MonthOfYear, 2, true),
      "-",
      digits(FieldId.DayOfMonth, 2, true),
    );
  if (shape & Shape.Date && shape & Shape.Time) pieces.push(shape & Shape.Space ? " " : "T");
  if (shape & Shape.Time)
    pieces.push(
      digits(FieldId.HourOfDay, 2, true),
      ":",
      digits(FieldId.MinuteOfHour, 2, true),
      ":",
      digits(FieldId.SecondOfMinute, 2, true),
    );
  if (shape & Shape.Fraction) pieces.push(".", new Fraction(FieldId.SecondOfDay, 1, 9));
  if (shape & Shape.Offset) pieces.push(OFFSET);
  return fastReaderOf(sequence(...pieces));
}

function shapeOf(text: string, parts: Part, allowsSpace: boolean): Shape | 0 {
  const { length } = text;
  let shape = Shape.Time;
  let timeEnd = TIME_LENGTH;
  if (parts & Part.Date) {
    if (length === DATE_LENGTH) return Shape.Date;
    const isSpace = allowsSpace && codeAt(text, DATE_LENGTH) === Char.Space;
    shape |= isSpace ? Shape.Date | Shape.Space : Shape.Date;
    timeEnd += DATE_LENGTH + 1;
  }
  if (!(parts & Part.Time) || length < timeEnd || length > timeEnd + 16) return 0;
  if (length === timeEnd) return shape;
  if (charCodeAt(text, timeEnd) === Char.Dot) shape |= Shape.Fraction;
  const hasOffset =
    parts & Part.Zone &&
    (charCodeAt(text, length - 3) === Char.Colon
      ? isSign(charCodeAt(text, length - 6))
      : charCodeAt(text, length - 1) === Char.Z);
  return hasOffset ? shape | Shape.Offset : shape;
}

/** Whether `text` has a usual shape and was read. If not, the reading has to be started again. */
export function readUsualIso(reading: Reading, text: string, parts: Part): boolean {
  const shape = shapeOf(text, parts, reading.rules.readsLooseForms);
  if (shape === 0) return false;
  // What a pattern's elements may stretch to, such as "25th", is no ISO text.
  reading.tries.reset(Stretch.Never);
  const end = (readers[shape] ??= readerOf(shape)).parse(reading, text, 0);

  reading.bucket.isIso = true;
  return end === text.length;
}
