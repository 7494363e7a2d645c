export type {
  DateMatch,
  FindOptions,
  MatchesOf,
  OpenMatch,
  RangeMatch,
  SureMatch,
} from "../../parts/find/find-dates";
export type { FoundInLog, TimestampInference } from "../../parts/find/infer-timestamp";
