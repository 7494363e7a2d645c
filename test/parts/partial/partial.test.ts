import { inspect } from "node:util";
import { Temporal } from "temporal-polyfill";
import { install, MonthDay, YearMonth } from "../../../src/entries";

test("they go to Temporal and come back", () => {
  for (const value of [new YearMonth(2024, 2), new YearMonth(-43, 3), new YearMonth(12024, 12)])
    expect(YearMonth.from(value.toTemporal(Temporal))).toEqual(value);
  expect(String(new MonthDay(2, 29).toTemporal(Temporal))).toBe("02-29");
  expect(MonthDay.from(Temporal.PlainMonthDay.from("02-29"))).toEqual(new MonthDay(2, 29));
  expect(String(MonthDay.from(Temporal.PlainDate.from("2024-03-04")))).toBe("--03-04");
});

test("the REPL shows only their own fields", () =>
  expect(inspect([new YearMonth(2024, 3), new MonthDay(3, 4)])).toBe(
    "[ YearMonth 2024-03, MonthDay --03-04 ]",
  ));

test("an app's own method under a new name stays, and the others are installed", () => {
  const strings = String.prototype as unknown as Record<string, unknown>;
  strings.toYearMonth = () => "the app's";
  install();
  expect(["2024-03".toYearMonth(), String("2024-03".toYearMonthOption())]).toEqual([
    "the app's",
    "Some(2024-03)",
  ]);
  delete strings.toYearMonth;
  install();
});
