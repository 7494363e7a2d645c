import { DateTime, DateTimeFormat } from "../../../src/entries";
import { LOCALES } from "../../support/locales";

const ZONES = [
  "UTC",
  "Europe/Berlin",
  "America/New_York",
  "Asia/Kolkata",
  "Asia/Tokyo",
  "Australia/Sydney",
];
const WIDTHS = { S: "short", M: "medium", L: "long", F: "full", "-": undefined } as const;
const LETTERS = Object.keys(WIDTHS) as (keyof typeof WIDTHS)[];

// One in each month, at hours all round the clock.
const SAMPLES = Array.from(
  { length: 12 },
  (_, n) => new DateTime(2023, n + 1, 3 + 2 * n, 2 * n, n % 3 ? 7 : 0, ZONES[n % 6]),
);

describe.each(LOCALES)("%s", (locale) => {
  test("every style prints what Intl prints, and reads it back", () => {
    for (const [date, time] of LETTERS.flatMap((first) =>
      LETTERS.map((second) => [first, second] as const),
    )) {
      if (date === "-" && time === "-") continue;
      const formatter = DateTimeFormat.forStyle(date + time).withLocale(locale);
      const options = {
        dateStyle: WIDTHS[date],
        timeStyle: WIDTHS[time],
        calendar: "gregory",
        numberingSystem: "latn",
      };
      const formats = ZONES.map(
        (timeZone) => new Intl.DateTimeFormat(locale, { ...options, timeZone }),
      );
      const texts = SAMPLES.map((value) => formatter.print(value));
      expect(texts).toEqual(SAMPLES.map((value, n) => formats[n % 6].format(value.toDate())));

      const kept = date === "-" ? "HH:mm" : time === "-" ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm";
      expect(texts.map((text) => formatter.parseLocalDateTime(text).toString(kept))).toEqual(
        SAMPLES.map((value) => value.toString(kept)),
      );
      if (date !== "-" && (time === "L" || time === "F")) {
        expect(texts.map((text) => formatter.parseMillis(text))).toEqual(
          SAMPLES.map((value) => value.getMillis()),
        );
      }
    }
  });

  test("names are read back, also in capitals and decomposed", () => {
    const values = SAMPLES.map((value) => value.toLocalDateTime().withMinuteOfHour(0));
    for (const pattern of ["EEE d MMM yyyy h a", "EEEE d MMMM YYYY G h a"]) {
      const texts = values.map((value) => value.toString(pattern, locale));
      for (const spelt of [
        texts,
        texts.map((text) => text.toLocaleUpperCase(locale).normalize("NFD")),
      ]) {
        expect(spelt.map((text) => text.toLocalDateTime(pattern, { locale }))).toEqual(values);
      }
    }
  });
});
