// What the two full entries export.

export { DateInterval } from "../../parts/amounts/date-interval";
export { Duration } from "../../parts/amounts/duration";
export { Interval } from "../../parts/amounts/interval";
export { Period } from "../../parts/amounts/period";
export { FormatInferrer, inferFormat } from "../../parts/auto/columns/infer";
export * from "./core-exports";
export { createParser } from "./full-parser";
export { install } from "./install";
export * from "../../parts/amounts/strings";
export { MonthDay } from "../../parts/partial/month-day";
export * from "../../parts/partial/strings";
export { YearMonth } from "../../parts/partial/year-month";
export { findDates } from "../../parts/find/find-dates";
export { inferTimestamp, TimestampInferrer } from "../../parts/find/infer-timestamp";
export type * from "./amounts-types";
export type * from "./auto-types";
export type * from "./find-types";
