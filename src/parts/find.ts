import "./auto";
import { findDates } from "../find/index";
import { installMethods } from "../strings/install";

installMethods({ findDates });

export { findDates, inferTimestamp, TimestampInferrer } from "../find/index";
export type { DateMatch, TimestampInference } from "../find/index";
