// Building an `Intl` formatter is slow, so no call may build many. Each case starts with empty caches.
import type * as Library from "../../../src/entries/pure";

const MOST = 60;

function builtBy(calls: ((library: typeof Library) => unknown)[]) {
  let library!: typeof Library;
  jest.isolateModules(() => (library = jest.requireActual("../../../src/entries/pure")));
  library.configure({ zone: "Europe/Berlin" });
  const Real = Intl.DateTimeFormat;
  const spy = jest.spyOn(Intl, "DateTimeFormat").mockImplementation((...args) => new Real(...args));
  const counts = calls.map((call) => {
    spy.mockClear();
    library.Try(() => call(library));
    return spy.mock.calls.length;
  });
  spy.mockRestore();
  return Math.max(...counts);
}

const LOCALES = "en-US en-GB en-AU de fr fr-CA es pt nl ru pl sv id ar th ja zh ko".split(" ");

describe.each(LOCALES)("in %s", (locale) => {
  test.each([
    ["4.3.2024 14.30 U", "auto"],
    ["Mar 4 2024 10:00 Foo St", "auto"],
    ["4 marzo 2024 10:00 hello world", "auto"],
    ["4 Mar 2024 10:00 XYZ", "d MMM y HH:mm z"],
    ["2024-03-04 10:00 xyz", "yyyy-MM-dd HH:mm zzzz"],
    ["2024-03-04 10:00 Europe/Nowhere_at_all", "yyyy-MM-dd HH:mm ZZZ"],
  ])("%s under %s builds few formatters", (text, format) => {
    expect(builtBy([(it) => it.toDateTime(text, format, { locale })])).toBeLessThanOrEqual(MOST);
  });
});

test.each([
  ["Montag, 4. März 2024 um 14.30 Uhr OEZ", "de"],
  ["lunes, 4 de marzo de 2024 a las 14:30 horas", "es"],
  ["4 mars 2024 à 14 heures 30", "fr"],
  ["Monday, March 4th, 2024 at 2:30 PM EST", "en-US"],
])("typing %s never freezes", (text, locale) => {
  const typed = [...text].map((_, last) => text.slice(0, last + 1));
  const calls = typed.map(
    (start) => (it: typeof Library) => it.toDateTime(start, "auto", { locale }),
  );
  expect(builtBy(calls)).toBeLessThanOrEqual(MOST);
});

test.each([
  ["4.3.2024 14:30 OEZ", "de", "2024-03-04T12:30"],
  ["4.3.2024 14:30 Japanische Normalzeit", "de", "2024-03-04T05:30"],
  ["4.3.2024 14:30 Екатеринбург", "ru", "2024-03-04T09:30"],
  ["4.3.2024 14:30 Марокко", "ru", "2024-03-04T13:30"],
  ["4.3.2024 14:30 temps universel coordonné", "fr", "2024-03-04T14:30"],
  ["4.3.2024 14:30 HNT", "fr-CA", "2024-03-04T18:00"],
])("the zone in %s is still found", (text, locale, utc) => {
  const value = text.toDateTime("auto", { locale, dateOrder: "DMY", zone: "UTC" });
  expect(value.toString("yyyy-MM-dd'T'HH:mm")).toBe(utc);
});
