import { DateTime, DateTimeFormat } from "../../../src/entries";
import "../../../src/entries/calendars";
import { LOCALES } from "../../support/locales";

const VALUES = Array.from({ length: 13 }, (_, n) =>
  new DateTime(1983, 1, 9, 10, 30, "UTC").plusDays(1121 * n),
);

describe.each(["buddhist", "roc", "japanese", "persian", "islamic-umalqura"])(
  "in the calendar %s",
  (calendar) => {
    test.each(LOCALES)("every style of %s reads what it prints", (locale) => {
      for (const style of ["S-", "M-", "L-", "F-", "SS", "FM"]) {
        const formatter = DateTimeFormat.forStyle(style).withLocale(locale).withCalendar(calendar);
        const read = VALUES.map((value) => formatter.parseLocalDate(formatter.print(value)));
        expect(read).toEqual(VALUES.map((value) => value.toLocalDate()));
      }
    });
  },
);
