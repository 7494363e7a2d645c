import { Temporal } from "temporal-polyfill";
import { evaluate } from "../../support/evaluate";

test.each([
  [`"PT0.000000001S".toDuration().minus("PT1S".toDuration())`, "PT-0.999999999S"],
  [`"PT0.0000000019S".toDuration()`, "PT0.000000001S"],
  [`"PT0.0005S".toDuration({ mode: "joda" })`, "PT0S"],
  [`"PT0.3333333333333333333M".toPeriod()`, "PT20S"],
  [`"-P1.5W".toPeriod()`, "P-1W-3DT-12H"],
  [`"P1.5DT1H".toPeriodOption()`, "None"],
  [`"P0.5W".toDurationOption()`, "None"],
  [`"PT0.0006S".toPeriod().plus("PT0.0006S".toPeriod()).getMillis()`, "1"],
  [`"PT0.0006S".toPeriod().minus(Period.seconds(1))`, "PT-0.999400S"],
  [`"PT0.0005S".toPeriod().equals(new Period())`, "false"],
  [`"PT0.0005S".toPeriod().toStandardDuration()`, "PT0.000500S"],
  [`new DateTime(0).minus("PT0.0005S".toDuration())`, "1969-12-31T23:59:59.999500Z"],
  [`new LocalTime(0, 0).minus("PT0.000000001S".toPeriod())`, "23:59:59.999999999"],
  [`"PT0.0005S/2024-01-01".toInterval().start`, "2023-12-31T23:59:59.999500Z"],
  [
    `"2024-01-01T00:00:00.0009/2024-01-02T00:00:00.0001".toInterval().toPeriod()`,
    "PT23H59M59.999200S",
  ],
  [`"2024-01-01/PT0.0005S".toInterval().toDuration()`, "PT0.000500S"],
  [`[..."2024-01-01/PT0.001S".toInterval().by("PT0.0004S".toPeriod())].length`, "3"],
  [`Duration.from(Temporal.Duration.from({ nanoseconds: -1500000001 }))`, "PT-1.500000001S"],
  [`Period.from("P1DT1.000002003S".toPeriod().toTemporal(Temporal))`, "P1DT1.000002003S"],
  [`"PT1.000002003S".toDuration().toTemporal(Temporal)`, "PT1.000002003S"],
  [`new Duration(5000, 1000)`, "PT-4S"],
  [`"PT9S".toDuration() < "PT10S".toDuration()`, "true"],
  [`Try(() => Period.days(9) < Period.days(10)).error.name`, "TypeError"],
  ["`${Period.days(9)}` + new Duration(0)", "P9DPT0S"],
])("%s", (call, result) => {
  expect(String(evaluate(`return ${call}`, { Temporal }))).toBe(result);
});
