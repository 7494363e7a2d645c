import fc from "fast-check";
import "../../src/entries/calendars";
import { configure, DateTime, LocalDate } from "../../src/entries";
import { readAnyFields } from "../../src/core/engine/layouts/read-fields";
import { layoutOf, read, settingsFor } from "../../src/core/engine/read";
import { Reading } from "../../src/core/engine/reading/reading";
import { Target } from "../../src/core/engine/reading/target";
import { resolveTarget } from "../../src/core/engine/resolve/target";
import { MONTH_DAY, YEAR_MONTH } from "../../src/parts/partial/targets";
import { mode, oneOf } from "./arbitraries";

const join = (...pieces: fc.Arbitrary<string>[]) => fc.tuple(...pieces).map((all) => all.join(""));
const OFFSET = oneOf("", "", "Z", "ZZ", " Z", " ZZ", "'Z'", " 'GMT'", "+01");

const isoPattern = fc.oneof(
  join(
    oneOf("yyyy-MM-dd'T'", "yyyy-MM-dd ", ""),
    oneOf(
      "HH:mm",
      "HH:mm:ss",
      "HH:mm:ss.SSS",
      "HH:mm:ss,S",
      "HH:mm:ss.SSS456789",
      "HH:mm:ss.SSS4567891",
    ),
    OFFSET,
  ),
  join(oneOf("yyyyMMdd'T'HHmm", "yyyyMMdd'T'HHmmss", "yyyyMMdd HHmmss.SSS"), OFFSET),
  oneOf("yyyy-MM-dd", "yyyyMMdd"),
);
const ownPattern = join(
  oneOf("", "", "EEE, "),
  oneOf(
    "dd/MM/yyyy",
    "MM-dd-yyyy",
    "yyyy.MM.dd",
    "yyyyMMdd",
    "d/M/yyyy",
    "dd MMM yyyy",
    "MMM dd, yyyy",
    "dd/MMM/yyyy",
  ),
  fc.oneof(
    oneOf(""),
    join(
      oneOf(" ", "'T'", ":", "_", ""),
      oneOf("HH:mm", "HH:mm:ss", "HHmmss", "HH:mm:ss.SSS", "hh:mm a", "HH"),
      OFFSET,
    ),
  ),
);

/** Near the changes of the clocks in 2024, or in any year that has four digits or fewer. */
const millis = fc.oneof(
  fc
    .tuple(
      oneOf(Date.UTC(2024, 2, 31), Date.UTC(2024, 9, 27)),
      fc.integer({ min: -90_000_000, max: 90_000_000 }),
    )
    .map(([day, more]) => day + more),
  fc.integer({ min: -62e12, max: 40e12 }),
);
const damage = fc.array(fc.tuple(fc.nat(40), fc.nat(1), oneOf("", ..."0123469 -+:.,TZzte٣")), {
  maxLength: 2,
});
const options = fc.record(
  {
    mode,
    zone: oneOf("Europe/Berlin", "+05:30", "America/Sao_Paulo"),
    locale: oneOf("de", "fr", "th", "fa", "ja"),
    calendar: oneOf(undefined, undefined, "buddhist"),
    offsetParsed: fc.boolean(),
    disambiguation: oneOf("later" as const, "reject" as const),
    reference: oneOf(new LocalDate(2020, 5, 5)),
  },
  { requiredKeys: [] },
);

function valueOf(reading: Reading | null, target: Target) {
  if (!reading) return null;
  const { epochDay, millisOfDay, epochMillis, zone } = reading.result;
  return [
    target === Target.DateTime ? [epochMillis, zone.getID()] : [epochDay, millisOfDay],
    reading.bucket.nanos,
  ];
}

test("the short way and the engine agree, on printed and on damaged text", () => {
  let taken = 0;
  fc.assert(
    fc.property(
      fc.oneof(
        isoPattern.map((pattern) => [pattern, "iso"]),
        ownPattern.map((pattern) => [pattern, pattern]),
      ),
      millis,
      damage,
      options,
      oneOf(...Object.values(Target), Target.DateTime, YEAR_MONTH, MONTH_DAY),
      oneOf("UTC", "Europe/Berlin"),
      ([pattern, format], at, changes, given, target, zone) => {
        configure({ zone });
        const printed = new DateTime(at, "-03:30").toString(pattern, given.locale);
        const text = changes.reduce(
          (all, [place, cut, put]) => all.slice(0, place) + put + all.slice(place + cut),
          printed,
        );
        const layout = layoutOf(format)!;
        const fresh = () => new Reading(settingsFor(layout, format, given), layout.rules, target);
        const general = fresh();
        const isRead = readAnyFields(general, layout, text) && resolveTarget(general);
        if (layout.exact?.read(fresh(), text)) taken++;
        expect(valueOf(read(target, text, format, given), target)).toEqual(
          valueOf(isRead ? general : null, target),
        );
      },
    ),
    { numRuns: Math.max(10_000, fc.readConfigureGlobal().numRuns ?? 0) },
  );
  expect(taken).toBeGreaterThan(1000);
});

test("a change of the configuration reaches the next call with the same format", () => {
  const millisIn = (zone: string) => (configure({ zone }), "1970-01-01".toDateTime().millis);
  expect([millisIn("UTC"), millisIn("+01:00")]).toEqual([0, -3_600_000]);
});
