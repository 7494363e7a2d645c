import fc from "fast-check";
import { Bucket } from "../../src/engine/bucket";
import { layoutOf, read, resolveTarget, settingsOf, Target } from "../../src/engine/read";
import { resolveAnyFields } from "../../src/engine/resolve/fields";
import { scan } from "../../src/engine/scan";
import { mode, sample } from "./arbitraries";

function resultOf(bucket: Bucket | null, target: Target) {
  if (!bucket) return null;
  const { epochDay, millisOfDay, nanos, epochMillis, resultZone } = bucket;
  return target === Target.DateTime
    ? [epochMillis, nanos, resultZone.getID()]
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
      const [layout, bucket] = [layoutOf(format, wanted), new Bucket(settingsOf(format, all))];
      if (!layout?.suits(bucket.settings) || !layout.parser) return;
      const isRead =
        scan(layout.parser, bucket, text) &&
        resolveAnyFields(bucket) &&
        resolveTarget(bucket, wanted);
      expect(resultOf(read(wanted, text, format, all), wanted)).toEqual(
        resultOf(isRead ? bucket : null, wanted),
      );
    }),
  );
});
