import fc from "fast-check";
import { Reading } from "../../src/engine/2-scan/reading";
import { layoutOf, read, resolveTarget, settingsOf, Target } from "../../src/engine/read";
import { resolveAnyFields } from "../../src/engine/3-resolve/fields";
import { scan } from "../../src/engine/2-scan/scan";
import { mode, sample } from "./arbitraries";

function resultOf(reading: Reading | null, target: Target) {
  if (!reading) return null;
  const { epochDay, millisOfDay, epochMillis, zone } = reading.result;
  const { nanos } = reading.bucket;
  return target === Target.DateTime
    ? [epochMillis, nanos, zone.getID()]
    : [epochDay, millisOfDay, nanos];
}

test("the fast path reads and refuses just what the general path does", () => {
  const target = fc.constantFrom(
    Target.DateTime,
    Target.DateTime,
    Target.LocalDate,
    Target.LocalTime,
    Target.LocalDateTime,
  );
  fc.assert(
    fc.property(sample, target, mode, ({ text, format, options }, wanted, inMode) => {
      const all = { ...options, mode: inMode };
      const [layout, reading] = [layoutOf(format, wanted), new Reading(settingsOf(format, all))];
      if (!layout?.suits(reading.settings) || !layout.parser) return;
      const isRead =
        scan(layout.parser, reading, text) &&
        resolveAnyFields(reading) &&
        resolveTarget(reading, wanted);
      expect(resultOf(read(wanted, text, format, all), wanted)).toEqual(
        resultOf(isRead ? reading : null, wanted),
      );
    }),
  );
});
