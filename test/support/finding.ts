// The finder and "auto" answer the same question, one for a text in a sentence and one for it alone.

import fc from "fast-check";
import { DateTime, findDates, type ParseOptions, toLocalDateTimeOption } from "../../src/entries";
import { modernMillis, oneOf } from "../properties/arbitraries";

const LOCALES =
  `en-US en-GB en-AU en-IN de fr fr-CA es es-MX ca pt it nl sv da nb fi pl cs sk hu ro hr bg ru uk el tr
  he ar hi th vi id ja ko zh zh-TW`.split(/\s+/);
export const SENTENCES = [
  "Shipped @ by rail.",
  "(@)",
  "Note: @",
  "@, she wrote.",
  "It was @. Then more.",
];

/** What is found of a text that "auto" reads alone, or `undefined` if it does not. */
export function outcomeOf(text: string, sentence: string, options: ParseOptions) {
  const alone = text.toDateTimeOption("auto", options).orNull();
  if (!alone) return undefined;
  const found = findDates(
    sentence.replace("@", () => text),
    options,
  ).flatMap(({ value }) => value ?? []);
  if (found.length === 0) return "nothing";
  const wall = toLocalDateTimeOption(text, "auto", options).get();
  const [value] = found;
  if (found.length === 1 && String(value).toDateTime(options).isEqual(alone)) return "whole";
  // 24:00 is the next day's midnight.
  const days = [wall, wall.minusMillis(Number(text.includes("24")))].map((one) =>
    String(one.toLocalDate()),
  );
  return found.length === 1 && days.includes(String(value))
    ? "date"
    : `${found.join(" and ")} in ${text}`;
}

export function check(outcomes: (string | undefined)[], least: number) {
  const read = outcomes.filter((outcome) => outcome !== undefined);
  expect(read.filter((outcome) => !["whole", "date", "nothing"].includes(outcome))).toEqual([]);
  expect(read.length).toBeGreaterThan(100);
  expect(read.filter((outcome) => outcome === "whole").length / read.length).toBeGreaterThan(least);
}

export function checkIntlTexts(...timeStyles: Intl.DateTimeFormatOptions["timeStyle"][]) {
  const styles = fc.record({
    dateStyle: oneOf(...(["medium", "long", "full"] as const)),
    timeStyle: oneOf(...timeStyles),
    hour12: oneOf(undefined, undefined, true),
  });
  const cases = fc.sample(
    fc.tuple(oneOf(...LOCALES), styles, modernMillis, oneOf(...SENTENCES)),
    600,
  );
  const outcomes = cases.map(([locale, style, millis, sentence]) => {
    const text = new DateTime(millis, "Asia/Kathmandu").toLocaleString(locale, {
      ...style,
      calendar: "gregory",
    });
    const dateOrder = /^(en-US|ja|ko|zh|hu|sv|fr-CA)/.test(locale) ? undefined : "DMY";
    return outcomeOf(text, sentence, { locale, dateOrder, zone: "Asia/Kathmandu" });
  });
  check(outcomes, 0.9);
}
