// What the two full entries export.

export { Duration } from "../../parts/amounts/duration";
export { Interval } from "../../parts/amounts/interval";
export { Period } from "../../parts/amounts/period";
export { FormatInferrer, inferFormat } from "../../parts/auto/columns/infer";
export type { Doubt } from "../../parts/auto/columns/doubts";
export type { FormatInference } from "../../parts/auto/columns/inference";
export * from "./core-exports";
export { install } from "./install";
export * from "../../parts/amounts/strings";
export { findDates, inferTimestamp, TimestampInferrer } from "../../parts/find/index";
export type { DateMatch, TimestampInference } from "../../parts/find/index";
