import { check, checkIntlTexts, outcomeOf, SENTENCES } from "../support/finding";
import { RECORDED_FILES, recordedCases } from "../support/recorded";

test("what Intl prints is found whole, as its date, or not at all", () =>
  checkIntlTexts("short", "medium", "long"));

test("so are the texts with a time in the recorded cases", () => {
  const calls = RECORDED_FILES.filter((file) => file.startsWith("default")).flatMap(recordedCases);
  const outcomes = calls.flatMap(({ call }) => {
    const text: string = JSON.parse(/^"(?:[^"\\]|\\["\\nt]|\\u\w{4})*"/.exec(call)?.[0] ?? '""');
    const locale = /locale: "([\w-]{2,5})"/.exec(call)?.[1];
    if (!/\d[:h時]\d/.test(text)) return [];
    return outcomeOf(text.trim(), SENTENCES[0], { locale, zone: "Asia/Kathmandu" });
  });
  check(outcomes, 0.9);
});
