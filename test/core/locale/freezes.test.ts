import type * as Library from "../../../src/entries/pure";
import "../../../src/entries";
import { builtBy, MOST } from "../../support/formatters-built";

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
  const whole = (it: typeof Library) => expect(it.toDateTime(text, "auto", { locale }).day).toBe(4);
  expect(builtBy([...calls, whole])).toBeLessThanOrEqual(MOST);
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
