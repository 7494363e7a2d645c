// English numbers in words become digits, so that the grammar has only those to read.

import { anyIn, ONES, ORDINALS, TENS, UNITS } from "./words";

const UNIT = `(?:${anyIn(UNITS)}|fortnights?)\\b`;
/** `second` is a unit after a number, and otherwise an ordinal. */
const NUMBER = new RegExp(
  `\\b(?:(${anyIn(TENS)})(?:[- ](${anyIn(ONES)}|${anyIn(ORDINALS)}))?|(${anyIn(ONES)})|(?<!(?:\\d|\\ban?|\\bone) )(${anyIn(ORDINALS)}))\\b`,
  "gi",
);
const HALF = new RegExp(`\\b(?:half an?|an? half) (?=${UNIT})`, "gi");
const A = new RegExp(`\\ban? (?=${UNIT})`, "gi");
const AND_A_HALF = new RegExp(`(\\d+)(?: and (?:a )?half( ${UNIT})|( ${UNIT}) and a half)`, "gi");

export function withDigits(text: string): string {
  const plain = text.replace(NUMBER, (whole, ...words: (string | undefined)[]) => {
    const [tens, afterTens, ones, ordinal] = words
      .slice(0, 4)
      .map((word) => word?.toLowerCase() ?? "");
    const last = afterTens || ones || ordinal;
    const small = ONES.get(last) ?? ORDINALS.get(last) ?? 0;
    if (tens && small > 9) return whole;
    const number = (TENS.get(tens) ?? 0) + small;
    const ending =
      number % 100 >= 11 && number % 100 <= 13
        ? "th"
        : (["th", "st", "nd", "rd"][number % 10] ?? "th");
    return number + (ORDINALS.has(last) ? ending : "");
  });
  if (!/\b(?:an?|half) /i.test(plain)) return plain;
  return plain
    .replace(/(?<!and )\ba half\b/i, "half a")
    .replace(A, (article, at: number, all: string) =>
      /half $/i.test(all.slice(0, at)) ? article : "1 ",
    )
    .replace(AND_A_HALF, "$1.5$2$3")
    .replace(HALF, "0.5 ");
}
