// The keys of what the date and time types share but users do not see. `Moment` describes each.

export const WALL_DAY: unique symbol = Symbol();
export const WALL_TIME: unique symbol = Symbol();
export const ORDER_MILLIS: unique symbol = Symbol();
export const PLUS_UNIT: unique symbol = Symbol();
export const WITH_WALL: unique symbol = Symbol();
export const WITH_FIELD: unique symbol = Symbol();
export const ISO_TEXT: unique symbol = Symbol();
export const PRINT: unique symbol = Symbol();

// State, which deep comparison has to see.
export const EPOCH_DAY = "#epochDay";
export const EPOCH_MILLIS = "#epochMillis";
export const MILLIS_OF_DAY = "#millisOfDay";
export const NANOS = "#nanos";
export const TIME_ZONE = "#zone";
