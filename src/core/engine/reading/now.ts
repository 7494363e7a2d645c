import { DAY_MILLIS } from "../../gregorian/iso";
import { tagOf } from "../../util/quote";
import { offsetAt } from "../../zone/date-time-zone";
import { startedMillis } from "../settings/clock";
import type { Reading } from "./reading";

/** What the wall clock of the text shows at the reference or, with none, now. */
export function wallNow(reading: Reading): number {
  const { reference } = reading.settings;
  const millis = reference ? Math.floor(Number(reference)) : startedMillis();
  if (reference && tagOf(reference) !== "DateTime") return millis;
  const { offset, mention } = reading.bucket;
  return (
    millis + (offset ?? mention?.name.offsetsAt(millis)[0] ?? offsetAt(reading.wallZone(), millis))
  );
}

export function today(reading: Reading): number {
  return Math.floor(wallNow(reading) / DAY_MILLIS);
}
