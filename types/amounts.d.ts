import type { Duration, Interval, Option, ParseOptions, Period } from "../src/entries/pure";

declare global {
  interface String {
    /**
     * Reads an ISO 8601 interval: `start/end`, `start/period` or `period/end`.
     * @example "2023-01-01/P1D".toInterval().toDurationMillis() // 86400000
     */
    toInterval(options?: ParseOptions): Interval;

    /**
     * Like `toInterval`, but bad text gives `None`.
     * @example "soon".toIntervalOption() // None
     */
    toIntervalOption(options?: ParseOptions): Option<Interval>;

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
