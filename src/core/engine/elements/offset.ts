import { Has } from "../../gregorian/field-set";
import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from "../../gregorian/iso";
import {
  Char,
  charCodeAt,
  codeAt,
  digitsEnd,
  digitsValue,
  isAsciiLetter,
  isDigit,
  isSign,
  matchAt,
  twoDigitsAt,
} from "../../util/characters";
import { offsetText } from "../../zone/offset-text";
import { expecting, type Failure } from "../reading/failure";
import type { Reading } from "../reading/reading";
import type { Element } from "./element";
import { Literal, standsAt } from "./literal";
import type { View } from "./view";
import { type NameScope, readZoneName } from "./zone-name";

const SHORT_NAMES: NameScope = {};
const EXPECTED_OFFSET: Failure = expecting("an offset such as +01:00");
const EXPECTED_HOURS: Failure = expecting("offset hours in 00-23");
const EXPECTED_PART: Failure = expecting("offset minutes or seconds in 00-59");

/** As in `-7:MST`, whose colon is the pattern's. */
const HOURS_AND_WORD = /.\d+:\D/y;
const PDF_MINUTES = /'(?:[0-5]\d'?)?/y;
const PDF_ZERO = /00'00'?/y;

/** The end of what `sticky` matches at `at`, if the rules allow such a form, or else `at`. */
function looseEnd(reading: Reading, sticky: RegExp, text: string, at: number): number {
  const match = reading.stretchesFreely() && matchAt(sticky, text, at);
  return match ? reading.tries.stretchTo(at + match[0].length) : at;
}

/**
 * Reads `±hh[:mm[:ss[.SSS]]]`, with all of the separators or with none, and loosely also `+5:30`
 * and PDF's `+02'30'`. Millis with no point before them are believed only if `hasPackedMillis`.
 */
export function readOffset(
  reading: Reading,
  text: string,
  position: number,
  hasPackedMillis: boolean = false,
  mostColons: number = 2,
): number {
  // ±hh:mm at the end of the text is by far the most usual.
  if (
    position + "+01:00".length === text.length &&
    mostColons > 0 &&
    charCodeAt(text, position + 3) === Char.Colon
  ) {
    const sign = charCodeAt(text, position);
    const hours = twoDigitsAt(text, position + 1);
    const minutes = twoDigitsAt(text, position + 4);
    if (isSign(sign) && hours >>> 0 < 24 && minutes >>> 0 < 60) {
      const size = (hours * 60 + minutes) * MINUTE_MILLIS;
      return reading.saveOffset(sign === Char.Minus ? 0 - size : size, position, text.length);
    }
  }
  return readAnyOffset(reading, text, position, hasPackedMillis, mostColons);
}

function readAnyOffset(
  reading: Reading,
  text: string,
  position: number,
  hasPackedMillis: boolean,
  mostColons: number,
): number {
  const sign = codeAt(text, position);
  if (!isSign(sign) || position + 1 === text.length) {
    return reading.fail(EXPECTED_OFFSET, position, position + 1);
  }
  let hours = twoDigitsAt(text, position + 1);
  let at = position + 3;
  if (hours < 0 && isDigit(codeAt(text, position + 1)) && reading.stretchesFreely()) {
    at = reading.tries.stretchTo(position + 2);
    hours = digitsValue(text, position + 1, at);
  }
  if (hours < 0 || hours > 23) return reading.fail(EXPECTED_HOURS, position + 1);
  let size = hours * HOUR_MILLIS;
  let next = codeAt(text, at);
  const gap = next === Char.Colon ? 1 : 0;
  if (next === Char.Apostrophe) {
    const end = looseEnd(reading, PDF_MINUTES, text, at);
    if (end > at + 1) size += twoDigitsAt(text, at + 1) * MINUTE_MILLIS;
    at = end;
  }

  let parts = 0;
  for (; parts < 2 && (gap ? next === Char.Colon && parts < mostColons : isDigit(next)); parts++) {
    const value = twoDigitsAt(text, at + gap);
    if (value < 0 || value > 59) return reading.fail(EXPECTED_PART, at + gap);
    size += value * (parts === 0 ? MINUTE_MILLIS : SECOND_MILLIS);
    at += gap + 2;
    next = codeAt(text, at);
  }
  const mayBePacked = hasPackedMillis || !reading.rules.refusesShortNumbers;
  if (
    parts === 2 &&
    (gap ? next === Char.Dot || next === Char.Comma : mayBePacked && isDigit(next))
  ) {
    const start = at + gap;
    at = digitsEnd(text, start, 3);
    if (at === start) return reading.fail(expecting("offset milliseconds"), start);
    size += digitsValue(text, start, at) * 10 ** (start + 3 - at);
  }
  return reading.saveOffset(sign === Char.Minus ? 0 - size : size, position, at);
}

export interface OffsetShape {
  /** What stands for no offset. With `null`, only digits do. */
  readonly zeroPrinted: string | null;
  readonly zeroParsed: string | null;
  readonly separators: boolean;
  readonly minFields: number;
  readonly maxFields: number;
}

/** The offset from UTC. Its shape decides only how it prints. */
export class OffsetElement implements Element {
  readonly width: number;
  readonly fields: Has = Has.Zone;
  private readonly shape: OffsetShape;
  /** Whether the text for no offset starts like an offset, as `+00` does. */
  private readonly isZeroSigned: boolean;
  private isBeforeColon: boolean = false;

  constructor(shape: OffsetShape) {
    this.shape = shape;
    this.isZeroSigned = isSign(codeAt(shape.zeroParsed ?? "", 0));
    this.width = 1 + shape.minFields * (shape.separators ? 3 : 2);
  }

  placedAmong(elements: readonly Element[], index: number): OffsetElement {
    const next = elements[index + 1];
    if (!(next instanceof Literal && next.text.startsWith(":"))) return this;
    const placed = new OffsetElement(this.shape);
    placed.isBeforeColon = true;
    return placed;
  }

  /** Whether every offset in digits is read as that. It is not where the text for none looks like one. */
  takesAnyDigits(): boolean {
    return !this.isZeroSigned && this.shape.zeroParsed !== "";
  }

  print({ zone, offset }: View): string {
    const { zeroPrinted, separators, minFields, maxFields } = this.shape;
    if (!zone) return "";
    if (offset === 0 && zeroPrinted !== null) return zeroPrinted;
    return offsetText(offset, separators, minFields, maxFields);
  }

  parse(reading: Reading, text: string, position: number): number {
    const { zeroParsed } = this.shape;
    const first = codeAt(text, position);
    if (isSign(first) && !this.isZeroSigned) return this.parseDigits(reading, text, position);
    const isZero =
      zeroParsed !== null && standsAt(zeroParsed, text, position, reading.rules.matchesAnyCase);
    if (isZero) {
      const end = position + zeroParsed.length;
      return reading.saveOffset(
        0,
        position,
        isDigit(codeAt(text, end)) ? looseEnd(reading, PDF_ZERO, text, end) : end,
      );
    }
    return reading.rules.readsLooseZones && isAsciiLetter(first)
      ? readZoneName(reading, text, position, SHORT_NAMES)
      : this.parseDigits(reading, text, position);
  }

  private parseDigits(reading: Reading, text: string, position: number): number {
    const { separators, maxFields } = this.shape;
    // The colon after it may be taken for one of its own, so each further try takes one fewer.
    const givesWay = this.isBeforeColon && reading.rules.readsLooseZones;
    if (givesWay) reading.tries.stretchTo(position);
    return readOffset(
      reading,
      text,
      position,
      !separators && maxFields > 3,
      givesWay ? (matchAt(HOURS_AND_WORD, text, position) ? 0 : reading.tries.stretch) : 2,
    );
  }
}
