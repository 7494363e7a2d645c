// What the two full entries export.

export { Duration } from "../amounts/duration";
export { Interval } from "../amounts/interval";
export { Period } from "../amounts/period";
export { FormatInferrer, inferFormat } from "../guess/columns/infer";
export type { Doubt } from "../guess/columns/doubts";
export type { FormatInference } from "../guess/columns/inference";
export * from "./core-exports";
export { install } from "./install";
export * from "../strings/amounts";
export { findDates, inferTimestamp, TimestampInferrer } from "../find/index";
export type { DateMatch, TimestampInference } from "../find/index";
