// One date a line, and the dates in prose.

import { toDateTimeOption } from "../../../core/strings/functions";
import { LocalDateTime } from "../../../core/values/local-date-time";
import { FormatInferrer } from "../../../parts/auto/columns/infer";
import { type DateMatch, findDates, type RangeMatch } from "../../../parts/find/find-dates";
import { unquoted } from "../../shared/cells";
import type { Request } from "../../shared/commands/request";
import { linesOfText } from "../../shared/file/lines";
import { type LineReader, readerOfFormats } from "../../shared/line-reader";
import type { Slices } from "../slices";
import {
  needsYear,
  orderOfFormat,
  readersOf,
  type Reading,
  readingWith,
  type Row,
  type Sheet,
} from "./sheet";

const PIECE_CHARACTERS = 16_384;
/** More of a line than this is not shown on either side of a date. */
const CONTEXT = 200;

/** The text in pieces that end where a line does, or in a very long line after a sentence. */
function piecesOf(text: string, isProse: boolean): string[] {
  const pieces: string[] = [];
  const end = isProse ? /\n|(?<=\p{Ll}{5}\. )/gu : /\n/g;
  for (let start = 0; start < text.length;) {
    end.lastIndex = start + PIECE_CHARACTERS;
    const stop = end.test(text) ? end.lastIndex : text.length;
    pieces.push(text.slice(start, (start = stop)));
  }
  return pieces;
}

/** With a zone in the form, a date with a time is an instant, and a time that the clocks skip is none. */
function inZone(reader: LineReader, { options }: Request): LineReader {
  if (options.zone === undefined) return reader;
  const read: LineReader["read"] = (text) => {
    const value = reader.read(text);
    return value instanceof LocalDateTime
      ? toDateTimeOption(text, reader.formats, options).orNull()
      : value;
  };
  return { ...reader, read };
}

export async function sheetOfDates(text: string, request: Request, slices: Slices): Promise<Sheet> {
  const { formats, options } = request;
  const inferrer = formats ? undefined : new FormatInferrer(options);
  const rows: Row[] = [];
  const pieces = piecesOf(text, false);
  for (const [index, piece] of pieces.entries()) {
    await slices.pause(index / pieces.length);
    for (const line of linesOfText(piece).map(unquoted)) {
      rows.push({ number: rows.length + 1, text: line });
      inferrer?.add(line);
    }
  }
  const inference = inferrer?.result();
  const readings = readersOf(inference, formats, options).map((reader) =>
    readingWith(inZone(reader, request), request),
  );
  return { options, rows, inference, readings, needsYear: needsYear(inference, request) };
}

export async function sheetOfProse(text: string, request: Request, slices: Slices): Promise<Sheet> {
  const { formats, options } = request;
  const [rows, matches]: [Row[], (DateMatch | RangeMatch)[]] = [[], []];
  const pieces = piecesOf(text, true);
  let number = 1;
  for (const [place, piece] of pieces.entries()) {
    await slices.pause(place / pieces.length);
    let counted = 0;
    const countTo = (index: number): number =>
      (number += piece.slice(counted, (counted = index)).split("\n").length - 1);
    for (const match of findDates(piece, formats, { ...options, ranges: true })) {
      const { index, text: found } = match;
      const before = piece
        .slice(Math.max(0, index - CONTEXT), index)
        .split("\n")
        .at(-1)!;
      const [after] = piece
        .slice(index + found.length, index + found.length + CONTEXT)
        .split(/[\r\n]/);
      rows.push({
        number: countTo(index),
        text: found,
        line: before + found + after,
        start: before.length,
      });
      matches.push(match);
    }
    countTo(piece.length);
  }
  // Its dates have no one format. Where their order is open, the first such date shows what there is to choose from.
  const open = matches.find((match) => match.value === null)?.candidates;
  const readingIn = (candidate?: string): Reading => {
    const own = candidate ? { ...options, dateOrder: orderOfFormat(candidate) } : options;
    const reader = inZone(readerOfFormats(formats ?? ["auto"], own), { ...request, options: own });
    const { resultOf, ...reading } = readingWith(reader, request);
    const resultOrRange: Reading["resultOf"] = (row, index) => {
      const { value } = matches[index];
      return value && "start" in value
        ? { value: value.start, printed: String(value), range: value[Symbol.toStringTag] }
        : resultOf(row, index);
    };
    return { ...reading, resultOf: resultOrRange, ...(candidate && { format: candidate }) };
  };
  return {
    options,
    rows,
    readings: open?.map(readingIn) ?? [readingIn()],
    needsYear: needsYear(undefined, request),
  };
}
