import { UnsupportedOperationError } from "../../errors";
import { DAY_MILLIS, yearOf } from "../../gregorian/iso";
import { wrongType } from "../../util/checks";
import { configuredClock } from "./configuration";

export function currentMillis(): number {
  const clock = configuredClock();
  const millis: unknown = clock ? clock() : Date.now();
  if (Number.isFinite(millis)) return Math.floor(millis as number);
  throw wrongType("The result of now()", "epoch milliseconds", millis);
}

/** On Cloudflare's workerd, the host's clock stands at 0 while modules load. */
function isStopped(millis: number): boolean {
  return millis === 0 && configuredClock() === undefined;
}

/** Now, for text that counts from it. */
export function startedMillis(): number {
  const millis = currentMillis();
  if (!isStopped(millis)) return millis;
  throw new UnsupportedOperationError(
    "The host's clock has not started, and stands at 1970: read this text in a handler, or pass the option reference, or configure now",
  );
}

/** A day of the year in which this release was made. */
const RELEASE_MILLIS = Date.UTC(2026, 11);

/** Now, where some years more or less do little harm, as for the usual window of two-digit years. */
export function roughMillis(): number {
  const millis = currentMillis();
  return isStopped(millis) ? RELEASE_MILLIS : millis;
}

export function currentYear(): number {
  return yearOf(Math.floor(roughMillis() / DAY_MILLIS));
}
