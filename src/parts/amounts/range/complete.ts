// In `Dec 3-5, 2024`, neither end is a date on its own. What stands before the `3` and after the `5` belongs to both.
//
// range := before a separator b after       where a and b have the same kinds of token
// start := before a after
// end   := before b after

import { charCodeAt, isDigit, matchAt } from "../../../core/util/characters";
import type { Cut } from "./words";

const MARKED_HOUR = /\d\d? ?(?:(?:h|Uhr|uur)(?![a-z])|[時时点點시])/.source;
const TOKEN = new RegExp(
  `\\d+(?::\\d\\d)+(?:[.,]\\d+)?|${MARKED_HOUR}(?: ?\\d\\d?(?!\\d)[分분]?)?|\\d+(?:st|nd|rd|th|er|º)?|[\\p{L}\\p{M}]+`,
  "gu",
);
const CLOCK = new RegExp(
  `\\d(?::\\d\\d| ?[ap]\\.?m\\b| o['’]?clock)|${MARKED_HOUR}|noon|midnight`,
  "i",
);
const MOST_SHARED = 6;

interface Token {
  readonly kind: "clock" | "half" | "year" | "number" | "word";
  readonly start: number;
  readonly end: number;
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let match, end = 0; (match = matchAt(TOKEN, text, end));) {
    const [written] = match;
    const kind = !isDigit(charCodeAt(written, 0))
      ? /^[ap]m?$/i.test(written)
        ? "half"
        : "word"
      : /[:時时点點시]|[\d ][hUu]/.test(written)
        ? "clock"
        : /^\d{3}/.test(written)
          ? "year"
          : "number";
    tokens.push({ kind, start: match.index, end: (end = match.index + written.length) });
  }
  return tokens;
}

export type Texts = readonly [start: string, end: string];

/** The texts that the two ends may stand for, likeliest first. The last are the ends as they are written. */
export function completionsOf({ left, right, isAmongHyphens }: Cut): Texts[] {
  const all: Texts[] = [];
  const [first, second] = isAmongHyphens ? [[], []] : [tokensOf(left), tokensOf(right)];
  for (let count = Math.min(first.length, second.length, MOST_SHARED); count > 0; count--) {
    const own = first.slice(-count);
    if (own.some(({ kind }, index) => kind !== second[index].kind)) continue;
    // The year of `May 2024` does not make it a day, and the `pm` of another day's time says nothing of this one's.
    const isTooMuch = own.some(
      ({ kind }) => (kind === "year" && count < first.length) || (kind === "clock" && count > 2),
    );
    if (isTooMuch || (count === first.length && count === second.length)) continue;
    const [before, after] = [left.slice(0, own[0].start), right.slice(second[count - 1].end)];
    // The time of one end is not the other's, and nor are the minutes of `4.30pm`.
    if (
      CLOCK.test(before) ||
      CLOCK.test(after) ||
      /^\.\d\d(?![\d./])/.test(after) ||
      /(?<![\d.])\d\d?\.$/.test(before)
    )
      continue;
    // Of the `.` in `3.–5. März`, there is one on each side.
    const start = /^[.,]?$/.test(after) ? left : left.slice(0, own.at(-1)!.end) + after;
    all.push([start, before + right]);
  }
  return [...all, [left, right]];
}

/** The ends with minutes after a bare hour, as in `March 4, 2-4pm` and `11am to 3`, if the other end has a clock. */
export function withClocks({ left, right }: Cut): Texts | undefined {
  if (/(?<![\d:./-])\d\d?$/.test(left) && CLOCK.test(right.slice(0, 12)))
    return [`${left}:00`, right];
  return /^\d\d?(?= |$)/.test(right) && CLOCK.test(left.slice(-12))
    ? [left, right.replace(/\d+/, "$&:00")]
    : undefined;
}
