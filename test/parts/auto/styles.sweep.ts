import { DateTime, DateTimeFormat } from "../../../src/entries";
import { LOCALES } from "../../support/locales";

// One in each month, at hours all round the clock.
const SAMPLES = Array.from(
  { length: 12 },
  (_, n) =>
    new DateTime(
      2023,
      n + 1,
      13 + n,
      2 * n,
      7,
      9,
      ["UTC", "Europe/Berlin", "America/New_York"][n % 3],
    ),
);

test.each(LOCALES)("the medium, long and full styles of %s are read back", (locale) => {
  for (const style of ["M-", "L-", "F-", "MM", "LL", "FF", "FS"]) {
    const texts = SAMPLES.map((value) =>
      DateTimeFormat.forStyle(style).withLocale(locale).print(value),
    );
    const kept =
      style[1] === "-" ? "yyyy-MM-dd" : /.[LF]/.test(style) ? "unix" : "yyyy-MM-dd HH:mm";
    expect(texts.map((text) => text.toDateTime("auto", { locale }).toString(kept))).toEqual(
      SAMPLES.map((value) => value.toString(kept)),
    );
  }
});
