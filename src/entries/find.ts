import "./auto";
import { findDates } from "../parts/find/index";
import { installMethods } from "../core/strings/install";

installMethods({ findDates });

export { findDates, inferTimestamp, TimestampInferrer } from "../parts/find/index";
export type { DateMatch, TimestampInference } from "../parts/find/index";
