import "./auto";
import { findDates } from "../parts/find/find-dates";
import { installMethods } from "../core/strings/install";

installMethods({ findDates });

export { findDates } from "../parts/find/find-dates";
export { inferTimestamp, TimestampInferrer } from "../parts/find/infer-timestamp";
export type * from "./shared/find-types";
