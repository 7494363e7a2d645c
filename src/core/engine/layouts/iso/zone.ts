// zone       := [[" "] offset] [[" "] ("UTC" | "GMT")] annotation*
// offset     := "Z" | sign hh [[":"] mm [[":"] ss [fraction]]]
// annotation := "[" ["!"] (zone id | key "=" value) "]"            as in RFC 9557
//
// Strict mode has neither the spaces nor the names.

import { Char, codeAt, isSign, matchAt } from "../../../util/characters";
import { DateTimeZone, findZone } from "../../../zone/date-time-zone";
import { readOffset } from "../../elements/offset";
import { EXPECTED_ZONE_ID, expecting, type Failure } from "../../reading/failure";
import type { Reading } from "../../reading/reading";
import { isLetterAt } from "./date";

const UTC_NAME = / ?(?:UTC|GMT)/iy;
const ANNOTATION = /\[(!?)(?:([a-z_][\w-]*)=)?([^[\]]*)\]/iy;
/** A key is in small letters and not experimental, and an offset has hours and minutes. */
const EXACT_ANNOTATION =
  /^\[!?(?:[a-z][a-z\d_-]*=[a-zA-Z\d]+(?:-[a-zA-Z\d]+)*|[-+]\d\d:\d\d|[a-zA-Z][^=]*)\]$/;
const EXPECTED_ANNOTATION: Failure = expecting(
  "a suffix such as [Europe/Paris], [+01:00] or [key=value]",
);

export function readAnnotations(
  reading: Reading,
  text: string,
  position: number,
  takesZone: boolean,
): number {
  let at = position;
  if (codeAt(text, at) !== Char.OpenBracket) return at;
  // Of two calendars the first counts, unless either is critical.
  let hasElectiveCalendar = false;
  for (let match; (match = matchAt(ANNOTATION, text, at)); at += match[0].length) {
    const [whole, critical, key, value] = match;
    if (reading.rules.wantsExactIso && !EXACT_ANNOTATION.test(whole)) {
      return reading.fail(EXPECTED_ANNOTATION, at);
    }
    if (key === undefined) {
      if (at > position || !takesZone) break;
      const zone = findZone(value);
      if (!zone) return reading.fail(EXPECTED_ZONE_ID, at + 1 + critical.length);
      reading.bucket.zone = zone;
      reading.bucket.suffix = critical ? "critical" : "elective";
    } else {
      const isCalendar = /^u-ca$/i.test(key);
      const isOurs = isCalendar && /^(iso8601|gregory)$/i.test(value);
      if (!isOurs && (critical || (isCalendar && !hasElectiveCalendar))) {
        return reading.fail({ code: "unsupported-annotation" }, at);
      }
      if (isOurs && !critical) hasElectiveCalendar = true;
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
