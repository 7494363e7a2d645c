import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from "../../calendar/iso";
import {
  Char,
  codeAt,
  digitsEnd,
  digitsValue,
  isAsciiLetter,
  isDigit,
  isSign,
  twoDigitsAt,
} from "../../support/characters";
import { offsetText } from "../../zone/offset-text";
import { expecting, type Failure } from "../2-scan/failure";
import type { Reading } from "../2-scan/reading";
import type { Element } from "./element";
import { standsAt } from "./literal";
import type { View } from "./view";
import { readZoneName } from "./zone-name";

const EXPECTED_OFFSET: Failure = expecting("an offset such as +01:00");
const EXPECTED_HOURS: Failure = expecting("offset hours in 00-23");
const EXPECTED_PART: Failure = expecting("offset minutes or seconds in 00-59");

/** Reads `±hh[:mm[:ss[.SSS]]]`, with all of the separators or with none. */
export function readOffset(reading: Reading, text: string, position: number): number {
  const sign = codeAt(text, position);
  if (!isSign(sign) || position + 1 === text.length) {
    return reading.fail(EXPECTED_OFFSET, position, position + 1);
  }
  const hours = twoDigitsAt(text, position + 1);
  if (hours < 0 || hours > 23) return reading.fail(EXPECTED_HOURS, position + 1);
  let size = hours * HOUR_MILLIS;
  let at = position + 3;
  let next = codeAt(text, at);
  const gap = next === Char.Colon ? 1 : 0;

  let parts = 0;
  for (; parts < 2 && (gap ? next === Char.Colon : isDigit(next)); parts++) {
    const value = twoDigitsAt(text, at + gap);
    if (value < 0 || value > 59) return reading.fail(EXPECTED_PART, at + gap);
    size += value * (parts === 0 ? MINUTE_MILLIS : SECOND_MILLIS);
    at += gap + 2;
    next = codeAt(text, at);
  }
  if (parts === 2 && (gap ? next === Char.Dot || next === Char.Comma : isDigit(next))) {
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
  readonly isZone: boolean = true;
  private readonly shape: OffsetShape;
  /** Whether the text for no offset starts like an offset, as `+00` does. */
  private readonly isZeroSigned: boolean;

  constructor(shape: OffsetShape) {
    this.shape = shape;
    this.isZeroSigned = isSign(codeAt(shape.zeroParsed ?? "", 0));
    this.width = 1 + shape.minFields * (shape.separators ? 3 : 2);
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
    if (isSign(first) && !this.isZeroSigned) return readOffset(reading, text, position);
    const isZero =
      zeroParsed !== null && standsAt(zeroParsed, text, position, reading.rules.matchesAnyCase);
    if (isZero) return reading.saveOffset(0, position, position + zeroParsed.length);
    return reading.rules.readsLooseZones && isAsciiLetter(first)
      ? readZoneName(reading, text, position)
      : readOffset(reading, text, position);
  }
}
