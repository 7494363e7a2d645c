import { Has } from "../../gregorian/field-set";
import { matchAt } from "../../util/characters";
import { type DateTimeZone, findZone } from "../../zone/date-time-zone";
import { isListedZoneId, LONGEST_ZONE_ID } from "../../zone/ids";
import { EXPECTED_ZONE_ID } from "../reading/failure";
import type { Reading } from "../reading/reading";
import type { Element } from "./element";
import type { View } from "./view";

const REGION_RUN = /[a-z][\w+/-]*/iy;
const OFFSET_RUN = /[-+]\d\d:\d\d(?::\d\d(?:\.\d{3})?)?/y;
// Two characters between which an id could end.
const WORD_BREAK = /^.$|[a-z][^a-z]|[A-Z][^a-zA-Z]|\d\D/;

/** The longest id that the run starts with. */
function longestZoneIn(run: string, anyCase: boolean): DateTimeZone | null {
  for (let length = Math.min(run.length, LONGEST_ZONE_ID); length > 1; length--) {
    const id = run.slice(0, length);
    // Only `Intl` knows the aliases, and it is slow to refuse, so it is asked only between words.
    if (!WORD_BREAK.test(run.slice(length - 1, length + 1)) && !isListedZoneId(id)) continue;
    const zone = findZone(id);
    if (zone && (anyCase || zone.getID() === id)) return zone;
  }
  return null;
}

/** The zone's id, such as `Europe/Berlin`. */
export class ZoneIdElement implements Element {
  readonly width: number = 32;
  readonly fields: Has = Has.Zone;

  print({ zone }: View): string {
    return zone?.getID() ?? "";
  }

  parse(reading: Reading, text: string, position: number): number {
    const { rules } = reading;
    // Joda-Time prints the id of a fixed offset, but cannot read it back.
    const offset = rules.readsPrintedZones ? matchAt(OFFSET_RUN, text, position)?.[0] : undefined;
    const run = matchAt(REGION_RUN, text, position)?.[0] ?? "";
    const zone = offset ? findZone(offset) : longestZoneIn(run, rules.readsLooseZones);
    if (!zone) return reading.fail(EXPECTED_ZONE_ID, position);
    reading.bucket.zone = zone;
    reading.bucket.zoneBindsOffset = true;
    if (reading.bucket.offset === null) reading.bucket.zonePosition = position;
    return position + (offset ?? zone.getID()).length;
  }
}
