import fc from "fast-check";
import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
} from "../../src/entries";
import {
  anyMillis,
  dateTimeOf,
  locale,
  mode,
  modernMillis,
  nanos,
  wholePattern,
  zone,
} from "./arbitraries";

test("printing and then parsing gives the instant back", () => {
  fc.assert(
    fc.property(
      wholePattern,
      modernMillis,
      zone,
      locale,
      mode,
      (pattern, millis, id, tag, inMode) => {
        // Joda-Time cannot read the id of a fixed offset.
        fc.pre(!(inMode === "joda" && pattern.includes("ZZZ") && /^[-+]/.test(id)));
        const formatter = DateTimeFormat.forPattern(pattern).withLocale(tag).withMode(inMode);
        // Joda-Time's way of setting a week beside a whole date can lose the day.
        fc.pre(!(inMode === "joda" && pattern.includes("'W'ww e")));
        expect(formatter.parseMillis(formatter.print(new DateTime(millis, id)))).toBe(millis);
      },
    ),
  );
});

test("the String methods and parse read back the text of every date and time", () => {
  fc.assert(
    fc.property(anyMillis, nanos, zone, mode, (millis, finer, id, inMode) => {
      const value = dateTimeOf(millis, inMode === "joda" ? 0 : finer, id);
      const options = { mode: inMode, zone: id };
      const [date, time, both] = [
        value.toLocalDate(),
        value.toLocalTime(),
        value.toLocalDateTime(),
      ];
      expect(value.toString().toDateTime(options)).toEqual(value);
      expect(date.toString().toLocalDate(options)).toEqual(date);
      expect(time.toString().toLocalTime(options)).toEqual(time);
      expect(both.toString().toLocalDateTime(options)).toEqual(both);
      expect(DateTime.parse(value.toJSON()).toJSON()).toBe(value.toJSON());
      expect([
        LocalDate.parse(date.toJSON()),
        LocalTime.parse(time.toJSON()),
        LocalDateTime.parse(both.toJSON()),
      ]).toEqual([date, time, both]);
    }),
  );
});

test("the text of an interval and of any offset is read back", () => {
  const offset = fc
    .integer({ min: -86_399_999, max: 86_399_999 })
    .map((millis) => DateTimeZone.forOffsetMillis(millis).getID());
  fc.assert(
    fc.property(
      anyMillis,
      anyMillis,
      nanos,
      fc.oneof(zone, offset),
      mode,
      (a, b, finer, id, inMode) => {
        const interval = new Interval(
          dateTimeOf(Math.min(a, b), 0, id),
          dateTimeOf(Math.max(a, b), inMode === "joda" ? 0 : finer, id),
        );
        expect(interval.toString().toInterval({ mode: inMode, zone: id })).toEqual(interval);
      },
    ),
  );
});

test("the text of every period and duration is read back", () => {
  const part = fc.oneof(
    fc.constant(0),
    fc.integer({ min: -2e9, max: 2e9 }),
    fc.integer({ min: -70, max: 70 }),
  );
  fc.assert(
    fc.property(
      fc.array(part, { minLength: 8, maxLength: 8 }),
      fc.maxSafeInteger(),
      mode,
      (parts, millis, inMode) => {
        const [period, duration] = [new Period(...parts), new Duration(millis)];
        expect(period.toString().toPeriod({ mode: inMode })).toEqual(period);
        expect(duration.toString().toDuration({ mode: inMode })).toEqual(duration);
      },
    ),
  );
});
