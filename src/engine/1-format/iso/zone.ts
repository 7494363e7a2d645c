// zone       := [[" "] offset] [[" "] ("UTC" | "GMT")] annotation*
// offset     := "Z" | sign hh [[":"] mm [[":"] ss [fraction]]]
// annotation := "[" ["!"] (zone id | key "=" value) "]"            as in RFC 9557
//
// Strict mode has neither the spaces nor the names.

import { Char, codeAt, isSign, matchAt } from "../../../support/characters";
import { DateTimeZone, findZone } from "../../../zone/date-time-zone";
import { EXPECTED_ZONE_ID } from "../../2-scan/failure";
import type { Reading } from "../../2-scan/reading";
import { readOffset } from "../../elements/offset";
import { isLetterAt } from "./date";

const UTC_NAME = / ?(?:UTC|GMT)/iy;
const ANNOTATION = /\[(!?)(?:([a-z_][\w-]*)=)?([^[\]]*)\]/iy;

export function readAnnotations(
  reading: Reading,
  text: string,
  position: number,
  takesZone: boolean,
): number {
  let at = position;
  if (codeAt(text, at) !== Char.OpenBracket) return at;
  for (let match; (match = matchAt(ANNOTATION, text, at)); at += match[0].length) {
    const [, critical, key, value] = match as (string | undefined)[];
    if (key === undefined) {
      if (at > position || !takesZone) break;
      const zone = findZone(value!);
      if (!zone) return reading.fail(EXPECTED_ZONE_ID, at + 1);
      reading.bucket.zone = zone;
    } else if (/^u-ca$/i.test(key) ? !/^iso8601$/i.test(value!) : critical) {
      return reading.fail({ code: "unsupported-annotation" }, at);
    }
  }
  return at;
}

/** Reads as much of an offset and zone as there is. */
export function readZone(reading: Reading, text: string, position: number): number {
  const isSmart = reading.stretchesFreely();
  const start = isSmart && codeAt(text, position) === Char.Space ? position + 1 : position;
  let at = position;
  if (isSign(codeAt(text, start))) at = Math.max(at, readOffset(reading, text, start));
  else if (isLetterAt(reading, text, start, Char.Z)) at = reading.saveOffset(0, start, start + 1);
  if (start > position) reading.tries.stretchTo(start);
  if (at < 0 || at === text.length) return at;

  // Z and -00:00 fix the instant without saying what the local offset is.
  if (reading.bucket.offset === 0 && text[start] !== "+") reading.bucket.zoneBindsOffset = false;
  const name = isSmart && matchAt(UTC_NAME, text, at);
  if (name) {
    reading.bucket.zone = DateTimeZone.UTC;
    at = reading.saveOffset(0, at, reading.tries.stretchTo(at + name[0].length));
  }
  return at < 0 ? at : readAnnotations(reading, text, at, true);
}
