// Text that a release has written. Add to this table, and never change or remove a row.
import {
  configure,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  YearMonth,
  Period,
} from "../../../src/entries";

const STORED = [
  [YearMonth, "2024-03"],
  [YearMonth, "-0043-03"],
  [YearMonth, "12024-12"],
  [MonthDay, "--02-29"],
  [DateTime, "2023-12-25T10:30:00.000Z"],
  [DateTime, "2023-12-25T10:30:00.123456-05:30"],
  [DateTime, "-0044-03-15T12:00:00.123456789+00:53:28"],
  [DateTime, "275759-12-31T23:59:59.999+23:59:59.999"],
  [LocalDate, "0000-01-01"],
  [LocalDate, "-271820-01-01"],
  [LocalDate, "12345-06-07"],
  [LocalTime, "23:59:59.999999999"],
  [LocalDateTime, "0099-02-28T00:00:00.000"],
  [Interval, "2023-01-01T00:00:00.000Z/2023-01-02T00:00:00.000001Z"],
  [Period, "PT0S"],
  [Period, "P1Y-2M3W4DT5H-6M-7.008S"],
  [Period, "P1DT-0.000000001S"],
  [Duration, "PT-0.001S"],
  [Duration, "PT0.000500S"],
  [Duration, "PT9007199254740.991S"],
] as const;

describe.each(["smart", "strict"] as const)("in mode %s", (mode) => {
  test.each(STORED)("%p reads back %s", (type, text) => {
    configure({ mode });
    expect(type.parse(text).toJSON()).toBe(text);
  });
});
