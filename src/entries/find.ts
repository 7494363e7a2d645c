import "./auto";
import { findDates } from "../parts/find/find-dates";
import { installMethods } from "../core/strings/install";

installMethods({ findDates });

export { findDates } from "../parts/find/find-dates";
export { inferTimestamp, TimestampInferrer } from "../parts/find/infer-timestamp";
export type { DateMatch, FindOptions, MatchesOf, RangeMatch } from "../parts/find/find-dates";
export type { TimestampInference } from "../parts/find/infer-timestamp";
