// What a relative text counts from, and what it can come to.

import type { Failure } from "../../core/engine/reading/failure";
import { wallNow } from "../../core/engine/reading/now";
import { Reading } from "../../core/engine/reading/reading";
import { startedMillis } from "../../core/engine/settings/clock";
import { type Settings, zoneInUse } from "../../core/engine/settings/settings";
import { DateTime } from "../../core/values/date-time";
import { offsetOfWall } from "../../core/zone/wall-clock";

/** Now, or the reference, in the zone in use. */
export function nowOf(settings: Settings): DateTime {
  const { reference } = settings;
  const zone = zoneInUse(settings);
  if (!reference) return new DateTime(startedMillis(), zone);
  if (reference instanceof DateTime) return reference.withZone(zone);
  const wall = wallNow(new Reading(settings));
  return new DateTime(wall - offsetOfWall(zone, wall, "compatible")!, zone);
}

/** The text has been understood from end to end, and has no one value. */
export function refusal(clash: string, choose?: Failure["choose"]): Failure {
  return { code: "unknown-format", clash, understood: "all", ...(choose && { choose }) };
}

export const TWO_MEANINGS = refusal("it has two meanings");
export const SPAN = refusal(
  "it names a span of time, and not one day or moment: toInterval and toDateInterval read it",
);
