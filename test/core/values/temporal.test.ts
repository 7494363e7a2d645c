import { Temporal } from "temporal-polyfill";
import {
  DateTime,
  Duration,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
} from "../../../src/entries";

const instant = () => "1969-12-25T10:30:00.123456789[Asia/Kolkata]".toDateTime();

test.each([
  [DateTime, instant, "1969-12-25T10:30:00.123456789+05:30[Asia/Kolkata]"],
  [DateTime, () => new DateTime(0, "-03:00"), "1969-12-31T21:00:00-03:00[-03:00]"],
  [LocalDateTime, () => instant().toLocalDateTime(), "1969-12-25T10:30:00.123456789"],
  [LocalDate, () => new LocalDate(-44, 3, 15), "-000044-03-15"],
  [LocalTime, () => instant().toLocalTime(), "10:30:00.123456789"],
  [Period, () => "-P1Y2M3W4DT5H6M7.008S".toPeriod(), "-P1Y2M3W4DT5H6M7.008S"],
  [Duration, () => new Duration(-5_400_001), "-PT5400.001S"],
])("%p goes to Temporal and back", (type, make, text) => {
  const temporal = make().toTemporal(Temporal);
  // The polyfill writes a duration in the host's digits, so both sides go through it.
  const wanted = (temporal.constructor as typeof Temporal.Duration).from(text);
  expect(String(temporal)).toBe(String(wanted));
  expect(type.from(temporal as never)).toEqual(make());
});

test("from takes the larger Temporal types, and an instant takes a zone", () => {
  const zoned = instant().toTemporal(Temporal);
  expect(LocalDate.from(zoned.withCalendar("gregory"))).toEqual(new LocalDate(1969, 12, 25));
  expect(DateTime.from(zoned.toInstant(), "Asia/Kolkata")).toEqual(instant());
});

test("what cannot be converted says why", () => {
  expect(() => LocalDate.from("2023-01-01" as never)).toThrow("must be a Temporal.PlainDate or");
  expect(() => "P1Y-1D".toPeriod().toTemporal(Temporal)).toThrow(
    "A Temporal.Duration cannot hold this value",
  );
  expect(() => Duration.from(Temporal.Duration.from("P1M"))).toThrow("use Period.from");
});

test("without an argument it uses the global Temporal, or says what to do", () => {
  const host = globalThis as { Temporal?: unknown };
  host.Temporal = Temporal;
  expect(instant().toTemporal()).toBeInstanceOf(Temporal.ZonedDateTime);
  host.Temporal = undefined;
  expect(() => instant().toTemporal()).toThrow('import { Temporal } from "temporal-polyfill"');
});
