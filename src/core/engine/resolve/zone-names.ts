// From the names of zones in a text to its offset, and to the zone that its result is in.

import { languageOf } from "../../locale/other-names";
import { type DateTimeZone, fixedZone, offsetAt } from "../../zone/date-time-zone";
import type { Failure } from "../reading/failure";
import type { Reading } from "../reading/reading";

/** The offset in the text, or else the one that its names mean, or NaN after noting a failure. */
export function offsetOfNames(reading: Reading): number {
  const { bucket } = reading;
  const wallMillis = reading.result.wallMillis();
  let { offset } = bucket;
  for (let zoneName = bucket.zoneName; zoneName !== null; zoneName = zoneName.previous) {
    const { name, position, isLiteral } = zoneName;
    // In Chinese, CST is China's time as likely as Chicago's.
    const isOpen =
      name.text === "CST" && !isLiteral && languageOf(reading.settings.locale) === "zh";
    const offsets =
      offset === null && !isOpen
        ? name.offsetsIn(reading.wallZone(), wallMillis, isLiteral || bucket.zone !== null)
        : name.offsetsAt(wallMillis);
    if (offset === null ? offsets.length === 1 : offsets.includes(offset)) {
      offset ??= offsets[0];
    } else {
      const failure: Failure =
        offset === null
          ? { code: "unknown-zone", name: name.text, offsets }
          : { code: "conflict", value: offsets[0], wanted: offset };
      reading.refuse(failure, position);
      return NaN;
    }
  }
  return offset!;
}

/** The zone that the text or its names put an instant in. A name never moves the wall clock. */
export function zoneOfText(reading: Reading, instant: number, offset: number): DateTimeZone {
  const { zoneName, zone } = reading.bucket;
  const inUse = reading.wallZone();
  const home =
    zoneName === null || zone !== null || zoneName.isLiteral ? null : zoneName.name.homeFor(inUse);
  if (home === null) return inUse;
  return offsetAt(home, instant) === offset ? home : fixedZone(offset);
}
