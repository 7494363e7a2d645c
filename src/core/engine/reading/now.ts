import { DAY_MILLIS } from "../../gregorian/iso";
import { ORDER_MILLIS } from "../../util/members";
import { tagOf } from "../../util/quote";
import { offsetAt } from "../../zone/date-time-zone";
import { roughMillis, startedMillis } from "../settings/clock";
import type { Reading } from "./reading";

interface Ordered {
  [ORDER_MILLIS](): number;
}

/** What the wall clock of the text shows at the reference or, with none, now. */
export function wallNow(reading: Reading): number {
  const { reference } = reading.settings;
  const millis = reference ? (reference as unknown as Ordered)[ORDER_MILLIS]() : startedMillis();
  if (reference && tagOf(reference) !== "DateTime") return millis;
  const { offset, zoneName } = reading.bucket;
  return (
    millis + (offset ?? zoneName?.name.offsetsAt(millis)[0] ?? offsetAt(reading.wallZone(), millis))
  );
}

export function today(reading: Reading): number {
  return Math.floor(wallNow(reading) / DAY_MILLIS);
}

/** Today, where a clock that has not started does little harm: see `roughMillis`. */
export function roughToday(reading: Reading): number {
  return reading.settings.reference ? today(reading) : Math.floor(roughMillis() / DAY_MILLIS);
}
