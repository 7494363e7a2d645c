import fc from "fast-check";
import { DateTime, Duration, Period } from "../../src/entries";
import { dateTimeOf, modernMillis, nanos, oneOf, zone } from "./arbitraries";

// Changes of offset at or near midnight, and one of half an hour.
const NEAR_CHANGES: [string, string][] = [
  ["2017-10-15", "America/Sao_Paulo"],
  ["2018-02-18", "America/Sao_Paulo"],
  ["2023-11-05", "America/Havana"],
  ["2006-10-29", "America/St_Johns"],
  ["2011-12-30", "Pacific/Apia"],
  ["2023-04-01", "Australia/Lord_Howe"],
  ["2023-10-01", "Australia/Lord_Howe"],
];
const anywhere = fc.tuple(modernMillis, nanos, zone).map((args) => dateTimeOf(...args));
const instant = fc.oneof(
  anywhere,
  fc
    .tuple(oneOf(...NEAR_CHANGES), fc.noBias(fc.integer({ min: -1500, max: 1500 })))
    .map(([[day, id], minutes]) => new DateTime(Date.parse(day) + minutes * 60_000, id)),
);

test("a value lies between its start and its end, which show the same stretch", () => {
  const stretches = {
    year: "y",
    month: "y-MM",
    week: "xxxx ww",
    day: "y DDD",
    hour: "y DDD HH",
    minute: "y DDD HH:mm",
  };
  fc.assert(
    fc.property(instant, oneOf(...Object.entries(stretches)), (value, [name, pattern]) => {
      const unit = name as "day";
      const [start, end] = [value.startOf(unit), value.endOf(unit)];
      expect([start.isAfter(value), end.isBefore(value)]).toEqual([false, false]);
      expect([start.toString(pattern), end.toString(pattern)]).toEqual(
        Array(2).fill(value.toString(pattern)),
      );
      if (/H/.test(pattern)) return;
      const outside = [start.minusMillis(1), end.plus(new Duration("PT0.000000001S"))];
      expect(outside.map((it) => it.toString(pattern))).not.toContain(value.toString(pattern));
    }),
  );
});

test("until counts the most units that can be added", () => {
  const unit = oneOf(
    "years",
    "months",
    "weeks",
    "days",
    "hours",
    "minutes",
    "seconds",
    "millis" as const,
  );
  fc.assert(
    fc.property(anywhere, anywhere, unit, (a, b, name) => {
      const [start, end] = [a.toLocalDateTime(), b.toLocalDateTime()].sort((x, y) =>
        x.compareTo(y),
      );
      const count = start.until(end, name);
      expect([count, count + 1].map((n) => start.plus({ [name]: n }).isAfter(end))).toEqual([
        false,
        true,
      ]);
      expect(end.until(start, name)).toBe(0 - count);
    }),
  );
});

test("the duration and the period between two values lead from one to the other", () => {
  fc.assert(
    fc.property(instant, instant, (a, b) => {
      const duration = new Duration(a, b);
      expect(
        [duration, duration.toPeriod(), new Period(a, b)].map((amount) =>
          a.plus(amount).isEqual(b),
        ),
      ).toEqual([true, true, true]);
      expect(duration.toPeriod().normalizedStandard().toStandardDuration()).toEqual(duration);
    }),
  );
});
