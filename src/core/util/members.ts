// The keys of what the values share but users do not see. The base classes and their helpers know
// a value only by these, because a class cannot be loaded before the one that it extends.

import { releaseKey } from "./copies";

export const FIELD_SET: unique symbol = Symbol.for(releaseKey("FIELD_SET"));
export const WALL_DAY: unique symbol = Symbol.for(releaseKey("WALL_DAY"));
export const WALL_TIME: unique symbol = Symbol.for(releaseKey("WALL_TIME"));
export const ORDER_MILLIS: unique symbol = Symbol.for(releaseKey("ORDER_MILLIS"));
export const PLUS_UNIT: unique symbol = Symbol.for(releaseKey("PLUS_UNIT"));
export const WITH_WALL: unique symbol = Symbol.for(releaseKey("WITH_WALL"));
export const WITH_FIELD: unique symbol = Symbol.for(releaseKey("WITH_FIELD"));
export const ISO_TEXT: unique symbol = Symbol.for(releaseKey("ISO_TEXT"));
export const PRINT: unique symbol = Symbol.for(releaseKey("PRINT"));

export const PARTS: unique symbol = Symbol.for(releaseKey("PARTS"));
export const WITH_PARTS: unique symbol = Symbol.for(releaseKey("WITH_PARTS"));

// State, which deep comparison has to see.
export const EPOCH_DAY = "#epochDay";
export const EPOCH_MILLIS = "#epochMillis";
export const LENGTH = "#length";
export const MILLIS_OF_DAY = "#millisOfDay";
export const NANOS = "#nanos";
export const TIME_ZONE = "#zone";

/** Whether `value` is one of this package's values that have the member `key`. */
export function hasMember<T>(value: unknown, key: keyof T): value is T {
  return typeof value === "object" && value !== null && key in value;
}
