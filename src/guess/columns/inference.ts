// What `inferFormat` returns.

import type { Row } from "./tally";

/** A pattern, a name, or an array of these of which no two read one row differently. */
export type ColumnFormat = string | readonly string[];

/** The type that the rows have. */
export type ColumnType = "LocalDate" | "LocalTime" | "LocalDateTime" | "DateTime";

interface Counted {
  /** How many rows are dates, are blank, and are something else. */
  readonly counts: { readonly read: number; readonly blank: number; readonly stray: number };
  /** The first 100 stray rows. */
  readonly misfits: readonly Row[];
  /** The verdict and its reasons in a few lines, with rows counted from 1. */
  toString(): string;
}

interface OfDates extends Counted {
  readonly type: ColumnType;
  /** Whether the rows have no year, so that reading them needs `defaultYear`. */
  readonly lacksYear: boolean;
}

interface Found extends OfDates {
  readonly status: "found";
  readonly format: ColumnFormat;
}

/** Several formats fit every row, or none does because the rows differ in their order. */
interface Open extends OfDates {
  readonly status: "ambiguous" | "conflict";
  /** The formats that are left, likeliest first. */
  readonly candidates: readonly ColumnFormat[];
}

/** Fewer than half of the rows that are not blank are dates. */
interface NotDates extends Counted {
  readonly status: "none";
}

/** What was found out about a column. Its `status` narrows the type. */
export type FormatInference =
  | Found
  | (Open & { readonly status: "ambiguous" })
  | (Open & { readonly status: "conflict" })
  | NotDates;
