import { Dated } from "./dated";
import { checkDate, checkTime, checkType } from "./field-checks";
import type { LocalDate } from "./local-date";
import type { LocalTime } from "./local-time";
import { NANOS, WALL_DAY, WALL_TIME, WITH_WALL } from "../util/members";
import { Timed } from "./timed";

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   A class has one parent, so the other's members are copied in below. */

/** The members of a value that has both a date and a time of day. */
export abstract class DatedAndTimed extends Dated {
  /** A copy on another date. A time that the zone skips there moves on. */
  withDate(...date: [date: LocalDate] | [year: number, month: number, day: number]): this {
    const [first, month, day] = date;
    const epochDay =
      typeof first === "object"
        ? checkType<LocalDate>("The date", first, "LocalDate")[WALL_DAY]()
        : checkDate(first, month, day);
    return this[WITH_WALL](epochDay, this[WALL_TIME](), this[NANOS]);
  }

  /** A copy at another time of day. A time that the zone skips moves on. */
  withTime(
    ...time: [time: LocalTime] | [hour: number, minute: number, second?: number, millis?: number]
  ): this {
    const [first, minute, second, millis] = time;
    if (typeof first !== "object")
      return this[WITH_WALL](this[WALL_DAY](), checkTime(first, minute, second, millis), 0);
    const other = checkType<LocalTime>("The time", first, "LocalTime");
    return this[WITH_WALL](this[WALL_DAY](), other[WALL_TIME](), other[NANOS]);
  }
}
export interface DatedAndTimed extends Timed {}

for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(Timed.prototype))) {
  if (name !== "constructor") Object.defineProperty(DatedAndTimed.prototype, name, member);
}
