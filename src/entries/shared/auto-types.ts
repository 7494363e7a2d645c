export type { Doubt } from "../../parts/auto/columns/doubts";
export type {
  ColumnFormat,
  ColumnType,
  ColumnValue,
  ColumnValues,
  FormatInference,
  Found,
  FoundAs,
  NotDates,
  OpenFormats,
} from "../../parts/auto/columns/inference";
export type { Row } from "../../parts/auto/columns/rows";
