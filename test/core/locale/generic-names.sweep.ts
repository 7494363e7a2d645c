import { DateTime, DateTimeZone, Try } from "../../../src/entries";

const INSTANTS = [Date.UTC(2025, 0, 15, 10), Date.UTC(2025, 6, 15, 10)];

// A name such as "Moscow Time" is current even where Intl has since come to print "Moscow Standard Time".
test.each(["en", "fr", "de", "es", "ru", "ja"])(
  "every zone's generic name in %s has that zone's offset",
  (locale) => {
    const wrong = [];
    let read = 0;
    for (const timeZone of Intl.supportedValuesOf("timeZone")) {
      const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "longGeneric" });
      for (const at of INSTANTS) {
        const printed = format.formatToParts(at).find(({ type }) => type === "timeZoneName")!.value;
        const wall = new DateTime(at, timeZone).toString("yyyy-MM-dd HH:mm");
        for (const name of new Set([
          printed,
          printed.replace(/ Standard| normale| estándar|標準(?=時)/, ""),
        ])) {
          const value = Try(() =>
            `${wall} ${name}`.toDateTime("yyyy-MM-dd HH:mm zzzz", { locale }),
          );
          if (!value.isSuccess) continue;
          read++;
          // Arizona has "Mountain Standard Time" in July, when "Mountain Time" is rightly Denver's.
          if (value.value.millis === at) continue;
          const isOfAnother =
            name !== printed &&
            Intl.supportedValuesOf("timeZone").some(
              (other) =>
                DateTimeZone.forID(other).getOffset(at) ===
                  at + DateTimeZone.forID(timeZone).getOffset(at) - value.value.millis &&
                new Intl.DateTimeFormat(locale, { timeZone: other, timeZoneName: "longGeneric" })
                  .format(at)
                  .endsWith(` ${name}`),
            );
          if (!isOfAnother) wrong.push(`${timeZone}: ${wall} ${name}`);
        }
      }
    }
    expect(wrong).toEqual([]);
    expect(read).toBeGreaterThan(780);
  },
);
