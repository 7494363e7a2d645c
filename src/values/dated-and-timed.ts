import { Dated } from "./dated";
import { Timed } from "./timed";

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   A class has one parent, so the other's members are copied in below. */

/** The members of a value that has both a date and a time of day. */
export abstract class DatedAndTimed extends Dated {}
export interface DatedAndTimed extends Timed {}

for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(Timed.prototype))) {
  if (name !== "constructor") Object.defineProperty(DatedAndTimed.prototype, name, member);
}
