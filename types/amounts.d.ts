import type {
  DateInterval,
  Duration,
  Format,
  Interval,
  Option,
  ParseOptions,
  Period,
} from "../src/entries/pure";

declare global {
  interface String {
    /**
     * Reads an ISO 8601 interval or, with a format, a range as people write it. An end that is a day is then included whole.
     * @example "March 4, 2024 2-4pm".toInterval("auto").toDuration() // PT7200S
     */
    toInterval(format?: Format | ParseOptions, options?: ParseOptions): Interval;

    /**
     * Like `toInterval`, but bad text gives `None`.
     * @example "soon".toIntervalOption() // None
     */
    toIntervalOption(format?: Format | ParseOptions, options?: ParseOptions): Option<Interval>;

    /**
     * Reads a run of days with both ends included, from ISO 8601 text or, with a format, as people write it.
     * @example "Dec 3-5, 2024".toDateInterval("auto").days // 3
     */
    toDateInterval(format?: Format | ParseOptions, options?: ParseOptions): DateInterval;

    /**
     * Like `toDateInterval`, but bad text gives `None`.
     * @example "Dec 5-3, 2024".toDateIntervalOption("auto") // None
     */
    toDateIntervalOption(
      format?: Format | ParseOptions,
      options?: ParseOptions,
    ): Option<DateInterval>;

    /**
     * Reads a period in calendar units, from ISO 8601 text or under `"auto"` from such as `1 year 2 days`.
     * @example "P1Y2M3D".toPeriod() // P1Y2M3D
     */
    toPeriod(format?: "auto" | "iso" | ParseOptions, options?: ParseOptions): Period;

    /**
     * Like `toPeriod`, but bad text gives `None`.
     * @example "soon".toPeriodOption() // None
     */
    toPeriodOption(format?: "auto" | "iso" | ParseOptions, options?: ParseOptions): Option<Period>;

    /**
     * Reads an exact duration: ISO 8601 text, `1h30m` under `"auto"`, or `37:30` under a pattern.
     * @example "PT1H30M".toDuration() // PT5400S
     */
    toDuration(
      format?: "auto" | "iso" | (string & {}) | readonly string[] | ParseOptions,
      options?: ParseOptions,
    ): Duration;

    /**
     * Like `toDuration`, but bad text gives `None`.
     * @example "soon".toDurationOption() // None
     */
    toDurationOption(
      format?: "auto" | "iso" | (string & {}) | readonly string[] | ParseOptions,
      options?: ParseOptions,
    ): Option<Duration>;
  }
}
