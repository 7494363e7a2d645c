// What `inferFormat` returns.

import type { Option } from "../../../core/option/option";
import type { DateTime } from "../../../core/values/date-time";
import type { LocalDate } from "../../../core/values/local-date";
import type { LocalDateTime } from "../../../core/values/local-date-time";
import type { LocalTime } from "../../../core/values/local-time";
import type { Doubt } from "./doubts";
import type { Row } from "./rows";

/** A pattern, a name, or an array of these of which no two read one row differently. */
export type ColumnFormat = string | readonly string[];

/** The class of each type that a column can have. */
export interface ColumnValues {
  LocalDate: LocalDate;
  LocalTime: LocalTime;
  LocalDateTime: LocalDateTime;
  DateTime: DateTime;
}

/** The type that the rows have. */
export type ColumnType = keyof ColumnValues;
/** A value of any type that a column can have. */
export type ColumnValue = ColumnValues[ColumnType];

interface Counted {
  /** How many rows are dates, are blank, and are something else. */
  readonly counts: { readonly read: number; readonly blank: number; readonly stray: number };
  /** The first 100 stray rows. */
  readonly misfits: readonly Row[];
  /** Why the verdict may be wrong. A plain column of dates has none. */
  readonly doubts: readonly Doubt[];
  /** The verdict and its reasons in a few lines, with rows counted from 1. */
  toString(): string;
}

interface OfDates extends Counted {
  readonly type: ColumnType;
  /** Whether the rows have no year, so that reading them needs `defaultYear`. */
  readonly lacksYear: boolean;
}

/** A format has been found. Checking `type` narrows the values. */
export type Found = { [Type in ColumnType]: FoundAs<Type> }[ColumnType];

/** The verdict on a column whose format has been found, for one type of value. */
export interface FoundAs<Type extends ColumnType> extends OfDates {
  readonly status: "found";
  readonly type: Type;
  readonly format: ColumnFormat;
  /** The least value. There is none only if no row has a value, as when all name an unknown zone. */
  readonly earliest: ColumnValues[Type] | undefined;
  /** The greatest value. */
  readonly latest: ColumnValues[Type] | undefined;
  /** A row's value, of the column's `type`, or `None` for a row that is stray or blank. */
  read(this: void, text: string | null | undefined): Option<ColumnValues[Type]>;
}

/** Several formats fit every row, or none does because the rows differ in their order. */
export interface OpenFormats extends OfDates {
  readonly status: "ambiguous" | "conflict";
  /** The formats that are left, likeliest first. */
  readonly candidates: readonly ColumnFormat[];
}

/** Fewer than half of the rows that have a value are dates, or the rows are something else. */
export interface NotDates extends Counted {
  readonly status: "none";
}

/** What was found out about a column. Its `status` narrows the type. */
export type FormatInference =
  | Found
  | (OpenFormats & { readonly status: "ambiguous" })
  | (OpenFormats & { readonly status: "conflict" })
  | NotDates;
