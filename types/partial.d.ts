import type {
  Checked,
  Format,
  MonthDay,
  Option,
  ParseOptions,
  YearMonth,
} from "../src/entries/pure";

declare global {
  interface String {
    /**
     * Reads a year and a month, from ISO 8601 text such as `2024-03` or in a format.
     * @example "12/27".toYearMonth("MM/yy") // 2027-12
     */
    toYearMonth<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): YearMonth;

    /**
     * Like `toYearMonth`, but bad text gives `None`.
     * @example "12/27".toYearMonthOption("MM/yy") // Some(2027-12)
     */
    toYearMonthOption<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): Option<YearMonth>;

    /**
     * Reads a month and a day, from ISO 8601 text such as `--12-25` or in a format.
     * @example "Feb 29".toMonthDay("auto") // --02-29
     */
    toMonthDay<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): MonthDay;

    /**
     * Like `toMonthDay`, but bad text gives `None`.
     * @example "Feb 29".toMonthDayOption("auto") // Some(--02-29)
     */
    toMonthDayOption<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): Option<MonthDay>;
  }
}
