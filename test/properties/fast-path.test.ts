import fc from "fast-check";
import { Reading } from "../../src/core/engine/reading/reading";
import { layoutOf, read, settingsOf } from "../../src/core/engine/read";
import { Target } from "../../src/core/engine/reading/target";
import { resolveTarget } from "../../src/core/engine/resolve/target";
import { View } from "../../src/core/engine/elements/view";
import { readAnyFields } from "../../src/core/engine/layouts/read-fields";
import { Has } from "../../src/core/gregorian/field-set";
import { anyMillis, mode, oneOf, pattern, sample } from "./arbitraries";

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
    fc.property(
      sample,
      target,
      mode,
      oneOf(undefined, 2023, "recent" as const),
      ({ text, format, options }, wanted, inMode, defaultYear) => {
        const all = { ...options, mode: inMode, defaultYear };
        const [layout, reading] = [layoutOf(format), new Reading(settingsOf(format, all))];
        if (!layout?.suits(reading.settings) || !layout.parses(reading.settings)) return;
        reading.start(reading.settings, layout.rulesWith(reading.settings), wanted);
        const isRead = readAnyFields(reading, layout, text) && resolveTarget(reading);
        expect(resultOf(read(wanted, text, format, all), wanted)).toEqual(
          resultOf(isRead ? reading : null, wanted),
        );
      },
    ),
  );
});

test("the fast printer prints what the elements do", () => {
  fc.assert(
    fc.property(pattern, anyMillis, mode, (format, millis, inMode) => {
      const settings = settingsOf(undefined, { mode: inMode });
      const layout = layoutOf(format)!;
      const day = Math.floor(millis / 86_400_000);
      const view = new View(
        settings,
        layout.rulesWith(settings),
        null,
        Has.All,
        day,
        millis - day * 86_400_000,
        0,
      );
      expect(layout.fastPrinter().print(view)).toBe(layout.printer!.print(view));
    }),
  );
});
