import { DAY_MILLIS, yearOf } from "../../gregorian/iso";
import { wrongType } from "../../util/checks";

let clock: (() => number) | undefined;

/** With `undefined`, the clock is the host's. */
export function setClock(now: (() => number) | undefined): void {
  clock = now;
}

export function currentMillis(): number {
  const millis: unknown = clock ? clock() : Date.now();
  if (Number.isFinite(millis)) return Math.floor(millis as number);
  throw wrongType("The result of now()", "epoch milliseconds", millis);
}

export function currentYear(): number {
  return yearOf(Math.floor(currentMillis() / DAY_MILLIS));
}

export function defaultPivotYear(): number {
  return currentYear() - 30;
}
