export type { DurationFormatOptions } from "../../core/locale/amount-text";
export type { RangeFormat } from "../../parts/amounts/arguments";
