import { inspect, isDeepStrictEqual } from "node:util";
import {
  DateTime,
  DateTimeFieldType,
  Duration,
  IllegalArgumentError,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
} from "../../../src/entries";
import { typeErrors } from "../../support/compiler";
import { evaluate } from "../../support/evaluate";

test.each([
  [`new LocalDate(99, 1, 2)`, "LocalDate 0099-01-02"],
  [`new LocalDate(0, 2, 29).minusYears(1)`, "LocalDate -0001-02-28"],
  [`new LocalTime(23, 30).plusHours(1).minusMillis(1)`, "LocalTime 00:29:59.999"],
  [
    `new LocalDate(2023, 1, 2).toLocalDateTime("03:04:05.000006".toLocalTime())`,
    "LocalDateTime 2023-01-02T03:04:05.000006",
  ],
  [
    `new DateTime(2023, 12, 25, 10, 30, "Europe/Berlin")`,
    "DateTime 2023-12-25T10:30:00.000+01:00 Europe/Berlin",
  ],
  [
    `new DateTime(2023, 12, 25, 10, 30, 1, undefined, "+02:00")`,
    "DateTime 2023-12-25T10:30:01.000+02:00",
  ],
  [`DateTime.now("Asia/Tokyo").toLocalDateTime()`, "LocalDateTime 2026-06-15T21:00:00.000"],
  [
    `[LocalDate.now(), LocalTime.now("-01:00")]`,
    "[ LocalDate 2026-06-15, LocalTime 11:00:00.000 ]",
  ],
  [`DateTime.from(new Date(5)).plus(new Duration(5)).toDate().getTime()`, "10"],
  [`DateTime.parse("2023-12-25T10:30+05:30")`, "DateTime 2023-12-25T10:30:00.000+05:30"],
  [
    `DateTime.parse("2023-12-25T10:30+01:00[Europe/Berlin]").getZone()`,
    "DateTimeZone Europe/Berlin",
  ],
  [
    `"2023-12-25T10:30:00.123456789Z".toDateTime().plusMonths(1).withHourOfDay(1)`,
    "DateTime 2024-01-25T01:30:00.123456789Z",
  ],
  [`"10:30:00.123456789".toLocalTime().withMillisOfSecond(5)`, "LocalTime 10:30:00.005"],
  [`"1969-12-31T23:59:59.9999999Z".toDateTime().getMillis()`, "-1"],
  [`Period.days(1).plus(Period.hours(2)).minus(Period.days(3)).negated()`, "Period P2DT-2H"],
  [`Period.millis(1500).getMillis()`, "1500"],
  [`new Duration(-90061000).getStandardDays() + new Duration(7200000).getStandardHours()`, "1"],
  [
    `"2023-01-01T00:00:00.0000005Z/2023-01-02T00:00Z".toInterval().toPeriod()`,
    "Period PT23H59M59.999999500S",
  ],
  [`[..."2023-01-31/P3M".toInterval().by(Period.months(1))].map((at) => at.day)`, "[ 31, 28, 31 ]"],
  [
    `[..."2011-12-29/2012-01-01".toInterval({ zone: "Pacific/Apia" }).by(Period.days(1))].map((at) => at.day)`,
    "[ 29, 31 ]",
  ],
])("%s", (call, shown) => {
  expect(inspect(evaluate(`return ${call}`))).toBe(shown);
});

test.each([
  [`new LocalDate(2023, 2, 29)`, "day 29 is not in 1-28"],
  [`new LocalDate(275760, 1, 1)`, "year 275760 is not in -271820 to 275759"],
  [`new LocalTime(1.5, 0)`, "hour must be a whole number, not 1.5"],
  [`new DateTime(8.7e15)`, "not within the years"],
  [`new LocalDate(2023, 1, 1).plusYears(2 ** 32)`, "not within the years"],
  [`new DateTime(0, "Europe/Berlin").plusMonths(2 ** 52)`, "not within the years"],
  [
    `new DateTime(2024, 3, 10, 2, 30, "America/New_York")`,
    "America/New_York skip 2024-03-10T02:30",
  ],
  [`DateTime.from(new Date(NaN))`, "Invalid Date"],
  [`new LocalTime(1, 2).get(DateTimeFieldType.year())`, "A LocalTime has no year"],
  [`new Interval(1, 0)`, "The end is before the start"],
  [`new Interval(0, 1).by(Period.days(0))`, "does not go forward"],
])("%s is refused", (call, message) => {
  expect(() => evaluate(call)).toThrow(IllegalArgumentError);
  expect(() => evaluate(call)).toThrow(message);
});

const pairs = () => [
  [
    new DateTime(0, "Europe/Berlin"),
    "1970-01-01T01:00[Europe/Berlin]".toDateTime(),
    new DateTime(0, "Europe/Paris"),
  ],
  [new DateTime(-0), "1970-01-01".toDateTime(), "1970-01-01T00:00:00.000000001".toDateTime()],
  [new LocalDate(1970, 1, 1), new LocalDate(1970, 1, 2).minusDays(1), new LocalDate(1970, 1, 2)],
  [new LocalTime(0, 0), "24:00".toLocalTime(), new LocalTime(0, 1)],
  [new LocalDateTime(2023, 1, 1, 0, 0), "2023".toLocalDateTime(), new LocalDate(2023, 1, 1)],
  [Period.millis(1500), "PT1.5S".toPeriod(), Period.millis(1501)],
  [Period.days(0), "-P0D".toPeriod().negated(), Period.days(1)],
  [new Duration(0), "-PT0S".toDuration(), new Duration(1)],
  [new Interval(0, 1000), "1970/PT1S".toInterval(), new Interval(0, 1001)],
];

test.each(pairs().map((_, index) => index))(
  "equals and deep comparison agree on case %i",
  (index) => {
    const [value, same, other] = pairs()[index];
    expect(JSON.stringify(value)).toBe(`"${value.toString()}"`);
    expect([value.equals(same), isDeepStrictEqual(value, same)]).toEqual([true, true]);
    expect([value.equals(other), isDeepStrictEqual(value, other)]).toEqual([false, false]);
    expect(value).toEqual(same);
    expect(value).not.toEqual(other);
  },
);

test("values order, and do not compare with another type", () => {
  const [early, late] = ["10:30:00.000000001".toLocalTime(), "10:30:00.000000002".toLocalTime()];
  expect([early < late, early.isBefore(late), early.isAfter(late), late.compareTo(early)]).toEqual([
    true,
    true,
    false,
    1,
  ]);
  expect([late, early].sort(LocalTime.compare)).toEqual([early, late]);
  expect("at " + String(early)).toBe("at 10:30:00.000000001");
  expect(new DateTime(0, "+01:00").isEqual(new DateTime(0))).toBe(true);
  expect(() => early.isBefore(new LocalDate(2023, 1, 1) as never)).toThrow(
    "must be a LocalTime, not a LocalDate",
  );
});

test("fields cannot be assigned, and a type knows which it has", () => {
  const date = new LocalDate(2023, 12, 25);
  expect(() => Object.assign(date, { year: 1999 })).toThrow(TypeError);
  expect(
    [DateTimeFieldType.era(), DateTimeFieldType.hourOfDay()].map((type) => date.isSupported(type)),
  ).toEqual([true, false]);
});

test("the compiler knows each type's units", () => {
  const errors =
    typeErrors(`import { DateTime, Duration, LocalDate, LocalTime } from "implicit-time";
    const [date, time, instant] = [new LocalDate(), new LocalTime("10:30"), new DateTime()];
    instant.plus({ days: 1, hours: 2 }).minus(Duration.millis(1)).startOf("hour").until(instant, "weeks"); date.endOf("quarter").plus({ months: 1 }).year;
    LocalDate.parse("1/2/2003", "d/M/yyyy"); DateTime.parse("0", "unix");
    date.until(date, "hours");
    time.startOf("day");
    date.plus({ day: 1 });
    LocalDate.from(new Date());
    LocalDate.parse("2003-02-01", "YYYY-MM-DD");`);
  expect([...errors.keys()]).toEqual([4, 5, 6, 7, 8]);
});
