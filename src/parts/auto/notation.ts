// How a format writes a date and a time, by name. Whoever has to know asks here, and never the pattern's text.

import { layoutOfPattern } from "../../core/engine/layouts/pattern/compile";
import { type Piece, piecesOf } from "../../core/engine/layouts/pattern/pieces";
import { Has, has } from "../../core/gregorian/field-set";
import { cached } from "../../core/util/cache";

export interface DateNotation {
  /** Of the day, the month and the year, such as `dMy`. */
  readonly order: string;
  /** What stands between them. */
  readonly gaps: readonly string[];
  /** 2 or 4, or 0 with no year. */
  readonly yearDigits: number;
  readonly hasNamedMonth: boolean;
  /** As in `2024年3月4日`. */
  readonly hasMarks: boolean;
  /** Whether two of its numbers touch, as in `20240304`. */
  readonly isPacked: boolean;
  /** Whether the day and the month each have two digits or a name. */
  readonly isPadded: boolean;
}

export interface ClockNotation {
  /** What stands before the hour, and after the last number. */
  readonly before: string;
  readonly after: string;
  /** What stands before the minute and the second. Packed digits have an empty text. */
  readonly gaps: readonly string[];
  /** What stands before the fraction, and how many digits that has. */
  readonly point: string | undefined;
  readonly fractionDigits: number;
  /** The field just before the hour. */
  readonly follows: Has;
  /** Whether no other field comes after it. */
  readonly isLast: boolean;
  /** Whether it comes before the whole date. */
  readonly isFirst: boolean;
  /** As in `Mar 4 10:00:00 2024`. */
  readonly isBeforeYear: boolean;
  /** Whether the text ends in a minute or a second of one digit, as `01:12:2` does. */
  readonly endsShort: boolean;
}

export interface Notation {
  readonly fields: Has;
  readonly date: DateNotation;
  readonly clock: ClockNotation | undefined;
  /** The literal text after its last field. */
  readonly ending: string;
  /** Whether it has only signs and spaces between its fields, and nothing around them. */
  readonly hasOnlySigns: boolean;
  /** Whether it is two or three numbers with one sign between them, as scores and codes are too. */
  readonly isBareNumbers: boolean;
}

const OF_DATE = Has.Year | Has.Month | Has.Day | Has.DayOfYear;
const OF_CLOCK = Has.Time & ~Has.Halfday;

function isName(piece: Piece): boolean {
  return (
    has(piece.fields, Has.Era | Has.Halfday | Has.Zone) ||
    (has(piece.fields, Has.Month | Has.Weekday) && piece.width > 2)
  );
}

function dateOfPieces(pieces: readonly Piece[]): DateNotation {
  const own = pieces.filter((piece) => has(piece.fields, OF_DATE));
  const touches = (piece: Piece, index: number): boolean =>
    index > 0 && piece.before === "" && !isName(piece) && !isName(own[index - 1]);
  return {
    order: own
      .map((piece) =>
        has(piece.fields, Has.Year) ? "y" : has(piece.fields, Has.Month) ? "M" : "d",
      )
      .join(""),
    gaps: own.slice(1).map(({ before }) => before),
    yearDigits: own.find((piece) => has(piece.fields, Has.Year))?.width ?? 0,
    hasNamedMonth: own.some(isName),
    hasMarks: own.some(({ after }) => /[年년]/.test(after)),
    isPacked: own.some(touches),
    isPadded: own.every(({ width }) => width > 1),
  };
}

function clockOfPieces(pieces: readonly Piece[]): ClockNotation | undefined {
  const own = pieces.filter((piece) => has(piece.fields, OF_CLOCK));
  if (own.length === 0) return undefined;
  const [first, last] = [own[0], own.at(-1)!];
  const [earlier, later] = [
    pieces.slice(0, pieces.indexOf(first)),
    pieces.slice(pieces.indexOf(last) + 1),
  ];
  const fraction = has(last.fields, Has.Fraction) ? last : undefined;
  const isFirst = !earlier.some((piece) => has(piece.fields, OF_DATE));
  return {
    before: first.before,
    after: last.after,
    gaps: own
      .slice(1)
      .filter(({ fields }) => !has(fields, Has.Fraction))
      .map(({ before }) => before),
    point: fraction?.before,
    fractionDigits: fraction?.width ?? 0,
    follows: earlier.at(-1)?.fields ?? Has.Nothing,
    isLast: later.length === 0,
    isFirst,
    isBeforeYear: !isFirst && later.some((piece) => has(piece.fields, Has.Year)),
    endsShort:
      later.length === 0 &&
      !fraction &&
      last.before === ":" &&
      last.width === 1 &&
      last.after === "",
  };
}

export const notationOf: (format: string) => Notation = cached(1024, (format: string) => {
  const pieces = piecesOf(format);
  const hasOnlySigns =
    pieces.length > 0 &&
    pieces[0].before + pieces.at(-1)!.after === "" &&
    pieces.every(({ before }) => !/\w/.test(before));
  const isNumber = (piece: Piece, index: number): boolean =>
    !isName(piece) && (index === 0 || (piece.before.length === 1 && !has(piece.fields, Has.Hour)));
  return {
    fields: layoutOfPattern(format)?.fields ?? Has.All,
    date: dateOfPieces(pieces),
    clock: clockOfPieces(pieces),
    ending: pieces.at(-1)?.after ?? "",
    hasOnlySigns,
    isBareNumbers:
      hasOnlySigns &&
      pieces.length > 1 &&
      pieces.filter((piece) => !has(piece.fields, Has.Fraction)).length <= 3 &&
      pieces.every(isNumber),
  };
});

/** Whether it is a day and the name of a month, and nothing else, as `Dec-25` is. */
export function isDayAndName({ fields, date, hasOnlySigns }: Notation): boolean {
  return fields === (Has.Month | Has.Day) && date.hasNamedMonth && hasOnlySigns;
}
