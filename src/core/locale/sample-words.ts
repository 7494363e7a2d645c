import { HOUR_MILLIS } from "../gregorian/iso";
import { sampleInstants } from "./names";
import { languageOf, otherNames } from "./other-names";
import { unlistedWords } from "./small-words";
import { intlFormat } from "./tag";

/** The usual words of a language's dates. They cost one formatter, where all its names cost twenty. */
export function sampleWords(locale: string): string[] {
  const format = intlFormat(locale, { dateStyle: "full", timeStyle: "short", hourCycle: "h12" });
  // The 15ths of these months fall on all seven weekdays.
  const texts = sampleInstants("month").map((at, month) =>
    format.format(at + (month % 2) * 15 * HOUR_MILLIS),
  );
  const unlisted = [...unlistedWords(languageOf(locale)), ...otherNames(locale, "dayPeriod")];
  return [...(texts.join().match(/[\p{L}\p{M}]+/gu) ?? []), ...unlisted.map(([word]) => word)];
}
