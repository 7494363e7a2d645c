import fc from "fast-check";
import { DateTime } from "../../src/entries";
import { anyMillis } from "./arbitraries";

test("the calendar agrees with Date over all its years", () => {
  fc.assert(
    fc.property(anyMillis, (millis) => {
      const [ours, theirs] = [new DateTime(millis, "UTC"), new Date(millis)];
      const fields = [
        theirs.getUTCFullYear(),
        theirs.getUTCMonth() + 1,
        theirs.getUTCDate(),
        theirs.getUTCHours(),
        theirs.getUTCMinutes(),
      ] as const;
      expect([ours.year, ours.month, ours.day, ours.hour, ours.minute]).toEqual(fields);
      expect(ours.getDayOfWeek() % 7).toBe(theirs.getUTCDay());
      expect(
        new DateTime(...fields, theirs.getUTCSeconds(), theirs.getUTCMilliseconds(), "UTC"),
      ).toEqual(ours);
    }),
  );
});
