// Where we follow Temporal, its polyfill gives the same answers.
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { DateTime, Duration, Period, Try } from "../../src/entries";
import { modernMillis, oneOf } from "./arbitraries";

const MODES = { nearest: "halfExpand", floor: "floor", ceil: "ceil" } as const;
const unit = oneOf("day", "hour", "minute", "second", "millisecond" as const);
const rounding = fc.record({
  increment: oneOf(1, 1, 2, 5, 7, 12, 15, 24, 30, 60, 250),
  mode: oneOf("nearest", "floor", "ceil" as const),
});
const temporalOptions = (smallestUnit, { increment, mode }) => ({
  smallestUnit,
  roundingIncrement: increment,
  roundingMode: MODES[mode],
});

/** Within a day of a change of the clocks, and often on a quarter of an hour, where a half has to be rounded. */
const nearChange = fc
  .tuple(
    oneOf(
      ["2024-03-31T01:00Z", "Europe/Berlin"],
      ["2024-10-27T01:00Z", "Europe/Berlin"],
      ["2018-11-04T03:00Z", "America/Sao_Paulo"],
      ["2024-04-06T15:00Z", "Australia/Lord_Howe"],
      ["2024-01-01T00:00Z", "Asia/Kathmandu"],
    ),
    fc.integer({ min: -96, max: 96 }),
    oneOf(0, 0, 1, 450_000, 29_999),
  )
  .map(
    ([[change, zone], quarters, more]) =>
      new DateTime(Date.parse(change) + quarters * 900_000 + more, zone),
  );

const outcome = (work: () => unknown) => Try(() => String(work())).getOrElse("throws");

test("round", () => {
  fc.assert(
    fc.property(nearChange, unit, rounding, (instant, name, options) => {
      const duration = new Duration(Date.UTC(2024, 5), instant.getMillis());
      for (const value of [instant, instant.toLocalDateTime(), instant.toLocalTime(), duration]) {
        const theirs = () =>
          (value.constructor as typeof DateTime).from(
            value.toTemporal(Temporal).round(temporalOptions(name, options)) as never,
          );
        expect([
          String(value),
          outcome(() => value.round(name as never, options as never)),
        ]).toEqual([String(value), outcome(theirs)]);
      }
    }),
  );
});

test("a choice for skipped and repeated times", () => {
  fc.assert(
    fc.property(
      nearChange,
      fc.integer({ min: -4, max: 4 }),
      oneOf("compatible", "earlier", "later", "reject" as const),
      (instant, quarters, disambiguation) => {
        const local = instant.toLocalDateTime().plusMinutes(15 * quarters);
        const options = { disambiguation } as never;
        expect(outcome(() => local.toDateTime(instant.zone, options))).toBe(
          outcome(() =>
            DateTime.from(
              local.toTemporal(Temporal).toZonedDateTime(instant.zone.getID(), options),
            ),
          ),
        );
      },
    ),
  );
});

test("total, and a period of chosen units", () => {
  fc.assert(
    fc.property(modernMillis, modernMillis, unit, (a, b, name) => {
      const duration = new Duration(a, b);
      expect(duration.total(name as never)).toBeCloseTo(
        duration.toTemporal(Temporal).total(name as never),
        3,
      );
      // From the 29th on, Joda-Time counts a month where Temporal does not yet.
      const [start, end] = [Math.min(a, b), Math.max(a, b)].map((millis) =>
        new DateTime(millis, "UTC").toLocalDate(),
      );
      fc.pre(start.day < 29);
      const theirs = start
        .toTemporal(Temporal)
        .until(end.toTemporal(Temporal), { largestUnit: "months" });
      expect(new Period(start, end, ["months", "days"])).toEqual(Period.from(theirs));
    }),
  );
});
