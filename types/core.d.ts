import type {
  Checked,
  DateTime,
  Format,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Option,
  ParseOptions,
} from "../src/entries/pure";

declare global {
  interface String {
    /**
     * Reads an instant and its zone, from ISO 8601 text or in a format.
     * @example "2023-12-25T10:30+01:00".toDateTime({ zone: "UTC" }) // 2023-12-25T09:30:00.000Z
     */
    toDateTime<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): DateTime;

    /**
     * Like `toDateTime`, but bad text gives `None`.
     * @example "2023-12-25T10:30+01:00".toDateTimeOption({ zone: "UTC" }) // Some(2023-12-25T09:30:00.000Z)
     */
    toDateTimeOption<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): Option<DateTime>;

    /**
     * Reads a date, from ISO 8601 text or in a format.
     * @example "25/12/2023".toLocalDate("dd/MM/yyyy") // 2023-12-25
     */
    toLocalDate<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): LocalDate;

    /**
     * Like `toLocalDate`, but bad text gives `None`.
     * @example "25/12/2023".toLocalDateOption("dd/MM/yyyy") // Some(2023-12-25)
     */
    toLocalDateOption<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): Option<LocalDate>;

    /**
     * Reads a time of day, from ISO 8601 text or in a format.
     * @example "4:05 PM".toLocalTime("h:mm a") // 16:05:00.000
     */
    toLocalTime<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): LocalTime;

    /**
     * Like `toLocalTime`, but bad text gives `None`.
     * @example "4:05 PM".toLocalTimeOption("h:mm a") // Some(16:05:00.000)
     */
    toLocalTimeOption<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): Option<LocalTime>;

    /**
     * Reads a date and time with no zone, from ISO 8601 text or in a format.
     * @example "2023-12-25 10:30".toLocalDateTime() // 2023-12-25T10:30:00.000
     */
    toLocalDateTime<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): LocalDateTime;

    /**
     * Like `toLocalDateTime`, but bad text gives `None`.
     * @example "2023-12-25 10:30".toLocalDateTimeOption() // Some(2023-12-25T10:30:00.000)
     */
    toLocalDateTimeOption<const F>(
      format?: Checked<F, Format | ParseOptions>,
      options?: ParseOptions,
    ): Option<LocalDateTime>;

    /**
     * Another name for `toDateTime`.
     * @example "25/12/2023".dateTimeFormat("dd/MM/yyyy").getYear() // 2023
     */
    dateTimeFormat<const F>(format: Checked<F, Format>, options?: ParseOptions): DateTime;

    /**
     * Another name for `toLocalDate`. In spite of its name it returns a date.
     * @example "25-Dec-2023".localDateTimeFormat("dd-MMM-yyyy") // 2023-12-25
     */
    localDateTimeFormat<const F>(format: Checked<F, Format>, options?: ParseOptions): LocalDate;

    /**
     * Another name for `toLocalTime`.
     * @example "10:30 AM".toTime("hh:mm aa") // 10:30:00.000
     */
    toTime<const F>(format?: Checked<F, Format | ParseOptions>, options?: ParseOptions): LocalTime;
  }
}
