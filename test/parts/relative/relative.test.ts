import { DateTime } from "../../../src/entries";
import "../../../src/entries/relative";

const LOCALES =
  "en de fr es it pt nl sv da fi pl cs ru uk tr el hu ro he ar fa hi bn th vi id ja ko zh zh-TW";
const UNITS = [
  "years",
  "quarters",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
] as const;
const COUNTS = [1, 2, 3, 5, 8, 11, 21, 22, 45, 101, 1234].flatMap((count) => [count, -count]);
const reference = new DateTime(2024, 3, 31, 12, 30, "Europe/Berlin");

test.each(LOCALES.split(" "))("what Intl prints in %s is read, and never wrongly", (locale) => {
  const options = { locale, reference, zone: "Europe/Berlin" };
  for (const style of ["long", "short", "narrow"] as const) {
    const format = new Intl.RelativeTimeFormat(locale, { style });
    const results = UNITS.flatMap((unit) =>
      COUNTS.map((count) => {
        const text = format.format(count, unit);
        const value = text.toDateTimeOption("relative", options).orNull();
        return {
          text,
          value,
          isWrong: !!value && !value.equals(reference.plus({ [unit]: count })),
        };
      }),
    );
    expect(results.filter(({ isWrong }) => isWrong)).toEqual([]);
    // Arabic has one phrase for some months ago and some months ahead.
    const mayLack = style === "narrow" || locale === "ar";
    expect(results.filter(({ value }) => !value).length).toBeLessThanOrEqual(mayLack ? 22 : 0);
  }
  const worded = new Intl.RelativeTimeFormat(locale, { numeric: "auto" });
  const days = [-2, -1, 0, 1, 2].map((count) => worded.format(count, "day"));
  expect(days.map((text) => text.toLocalDateOption("relative", options).orNull()?.day)).toEqual(
    locale === "hi" ? [undefined, undefined, 31, undefined, undefined] : [29, 30, 31, 1, 2],
  );
});
