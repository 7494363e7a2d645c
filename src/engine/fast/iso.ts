// Most ISO text has one of a few shapes, each a plain sequence of the elements of the ISO grammar.
// A glance picks the shape. Text that it does not fit exactly goes to the ISO parser as if untried.

import { FieldId } from "../../calendar/fields";
import { Char, charCodeAt, codeAt, isSign } from "../../support/characters";
import type { Bucket } from "../bucket";
import type { Reader } from "../element";
import { Fraction } from "../elements/fraction";
import { digits, jodaOffset, type Piece, sequence, year } from "../iso/joda-grammar";
import { Part } from "../iso/parsers";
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

function readerOf(shape: Shape): Reader {
  const pieces: Piece[] = [];
  if (shape & Shape.Date)
    pieces.push(
      year(FieldId.Year, 4),
      "-",
      digits(FieldId.MonthOfYear),
      "-",
      digits(FieldId.DayOfMonth),
    );
  if (shape & Shape.Date && shape & Shape.Time) pieces.push(shape & Shape.Space ? " " : "T");
  if (shape & Shape.Time)
    pieces.push(
      digits(FieldId.HourOfDay),
      ":",
      digits(FieldId.MinuteOfHour),
      ":",
      digits(FieldId.SecondOfMinute),
    );
  if (shape & Shape.Fraction) pieces.push(".", new Fraction(FieldId.SecondOfDay, 1, 9));
  if (shape & Shape.Offset) pieces.push(jodaOffset());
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

/** Whether `text` has a usual shape and was read. If not, the bucket has to be started again. */
export function readUsualIso(bucket: Bucket, text: string, parts: Part): boolean {
  const { mode } = bucket;
  const shape = shapeOf(text, parts, mode === "smart");
  if (shape === 0) return false;
  // These elements' tolerance is that of a pattern and not of ISO text, so they get none.
  if (mode === "smart") bucket.mode = "strict";
  const end = (readers[shape] ??= readerOf(shape)).parse(bucket, text, 0);
  bucket.mode = mode;
  bucket.hasIsoClock = true;
  return end === text.length;
}
