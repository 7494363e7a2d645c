import { configure, DateTime, DateTimeZone, IllegalArgumentError } from "../../../src/entries";

const DAY = 86_400_000;

/** The offset by another route than the library's: from the wall clock that `Intl` prints. */
function offsetReader(timeZone: string) {
  const format = new Intl.DateTimeFormat("sv", {
    timeZone,
    dateStyle: "short",
    timeStyle: "medium",
  });
  return (millis: number) => Date.parse(`${format.format(millis).replace(" ", "T")}Z`) - millis;
}

function changesIn(offsetAt: (millis: number) => number, start: number, end: number) {
  const changes = [];
  for (let at = start, before = offsetAt(at); at < end; at += 5 * DAY) {
    const after = offsetAt(at + 5 * DAY);
    if (after !== before) {
      let [low, high] = [at / 1000, (at + 5 * DAY) / 1000];
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        [low, high] = offsetAt(middle * 1000) === before ? [middle, high] : [low, middle];
      }
      changes.push({ at: high * 1000, before, after });
    }
    before = after;
  }
  return changes;
}

function faultsAround(id: string, fromYear: number, toYear: number) {
  const zone = DateTimeZone.forID(id);
  return changesIn(offsetReader(id), Date.UTC(fromYear, 0), Date.UTC(toYear, 0)).flatMap(
    ({ at, before, after }) => {
      const read = (millis: number, disambiguation: "earlier" | "later") =>
        new DateTime(millis, zone)
          .toLocalDateTime()
          .toString()
          .toDateTime({ zone, disambiguation })
          .getMillis();
      const got = [
        zone.getOffset(at - 1),
        zone.getOffset(at),
        read(at - 1, "earlier"),
        read(at, "later"),
      ];
      return String(got) === String([before, after, at - 1, at]) ? [] : [{ id, at, got }];
    },
  );
}

test("both sides of every change in every zone over ten years", () => {
  expect(Intl.supportedValuesOf("timeZone").flatMap((id) => faultsAround(id, 2005, 2015))).toEqual(
    [],
  );
});

test.each(["America/Recife", "Africa/Casablanca", "Europe/Dublin", "Pacific/Apia", "Asia/Manila"])(
  "both sides of every change in %s",
  (id) => expect(faultsAround(id, 1840, 2060)).toEqual([]),
);

test.each([
  [undefined, "None", "Some(01:30-04:00)"],
  ["compatible", "Some(03:30-04:00)", "Some(01:30-04:00)"],
  ["earlier", "Some(01:30-05:00)", "Some(01:30-04:00)"],
  ["later", "Some(03:30-04:00)", "Some(01:30-05:00)"],
  ["reject", "None", "None"],
] as const)("disambiguation %s", (disambiguation, skipped, repeated) => {
  const read = (text: string) =>
    String(
      text
        .toDateTimeOption({ zone: "America/New_York", disambiguation })
        .map((at) => at.toString("HH:mmZZ")),
    );
  expect([read("2024-03-10T02:30"), read("2024-11-03T01:30")]).toEqual([skipped, repeated]);
});

test.each([
  ["Asia/Kolkata", "Asia/Kolkata", false],
  ["Europe/Kyiv", "Europe/Kyiv", false],
  ["america/new_york", "America/New_York", false],
  ["US/EASTERN", "US/Eastern", false],
  ["Etc/GMT+5", "Etc/GMT+5", true],
  ["+0530", "+05:30", true],
  ["-00:00", "UTC", true],
])("the id %s", (given, id, isFixed) => {
  const zone = DateTimeZone.forID(given);
  expect([zone.getID(), zone.isFixed(), zone.equals(DateTimeZone.forID(id))]).toEqual([
    id,
    isFixed,
    true,
  ]);
});

test.each(["BST", "ist", "PST", "", "+24:00", "Europe/Nowhere", "x".repeat(9999)])(
  "case %# is no zone id",
  (id) => {
    expect(() => DateTimeZone.forID(id)).toThrow(IllegalArgumentError);
  },
);

test("with no zone configured, the default has the host's offset", () => {
  configure({ zone: undefined });
  const at = Date.UTC(2023, 6, 1);
  expect(DateTimeZone.getDefault().getOffset(at)).toBe(
    0 - new Date(at).getTimezoneOffset() * 60_000,
  );
});

test.each([
  ["+08:00", () => -480],
  ["Host", (date: Date) => (date.getUTCMonth() < 6 ? 123 : 63)],
])("where Intl and Date disagree, the default zone is %s and follows Date", (id, minutes) => {
  const spy = jest.spyOn(Date.prototype, "getTimezoneOffset").mockImplementation(function (
    this: Date,
  ) {
    return minutes(this);
  });
  configure({ zone: undefined });
  const dates = [new Date("2031-03-01"), new Date("2031-09-01")];
  const zone = DateTimeZone.getDefault();
  const offsets = dates.map((date) => zone.getOffset(date.getTime()));
  spy.mockRestore();
  expect([zone.getID(), ...offsets]).toEqual([id, ...dates.map((date) => -60_000 * minutes(date))]);
});

test.each(["en-US", "en-GB", "et", "fa", "he", "fr"])(
  "in %s, z and zzzz read what they print",
  (locale) => {
    const wrong = [];
    for (const zone of Intl.supportedValuesOf("timeZone").filter((_, index) => index % 9 === 0)) {
      for (const at of ["1900-01-09", "1988-07-15", "2012-01-15", "2024-07-09"].map(Date.parse)) {
        for (const pattern of ["yyyy-MM-dd HH:mm:ss z", "zzzz yyyy-MM-dd HH:mm:ss"]) {
          const text = new DateTime(at, zone).toString(pattern, locale);
          const read = text.toDateTimeOption(pattern, { zone, locale, mode: "strict" });
          if (read.orNull()?.getMillis() !== at) wrong.push(`${text} in ${zone}`);
        }
      }
    }
    expect(wrong).toEqual([]);
  },
);
