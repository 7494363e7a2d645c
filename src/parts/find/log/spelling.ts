// How a log writes its stamp where no date is written so. The guesser gets the plain form.

import { tidy } from "../../../core/engine/reading/tidy";
import { codeAt, isDigit } from "../../../core/util/characters";

export interface Spelling {
  /** What stands between the date, the time and the zone, as `][` and ` time=` do. Each becomes a space. */
  readonly separators: readonly string[];
  /** Whether the digits after a last colon count milliseconds, so that `10:00:35:11` is `10:00:35:011`. */
  readonly countsMillis: boolean;
  /** Whether the milliseconds follow a space, so that `10:00:35 011` is `10:00:35.011`. */
  readonly hasMillisApart: boolean;
  /** Whether it has other digits or direction marks. */
  readonly isUntidy: boolean;
}

export const PLAIN_SPELLING: Spelling = {
  separators: [],
  countsMillis: false,
  hasMillisApart: false,
  isUntidy: false,
};

export const LONGEST_STAMP = 100;
export const MILLIS_AFTER_COLON = /(?<=\d:\d\d?:\d\d?:)\d{1,3}(?![\d:])/;
export const MILLIS_APART = /(?<=\d:\d\d:\d\d) (?=\d{3}(?![\w.:]))/;

/** A closing bracket or quote, separators, a key for a time, and an opening bracket or quote. */
export const SEPARATOR =
  /[\])"']?[ \t,;|]{0,8}(?:"?[\w@.-]{0,20}(?:time|date|zone|tz|offset|hour|clock|day)\w{0,10}"?[=:] ?)?[[("']?/i;

/** What is worth joining: a clock, a date, a whole offset, a zone or a half of the day. */
const JOINED =
  /\d\d?:\d\d?|\d{1,4}[-./]\d\d?[-./]\d|(?:[-+]\d\d:?\d\d|[AP]M|Z|[A-Z]{2,4}T|UTC|[A-Z][a-z]+\/[A-Z]\w+)\b/;
const SEPARATORS = new RegExp(
  `(?<=\\d|[AP]M)${SEPARATOR.source.replace(/time\|date/, "[tT]ime|[dD]ate|TIME|DATE|TZ")}(?=${JOINED.source})`,
  "g",
);

/** The separators in the start of a line, in their order. */
export function separatorsIn(head: string): string[] {
  return (head.match(SEPARATORS) ?? [])
    .filter((separator) => !/^,? ?$/.test(separator))
    .slice(0, 2);
}

export function plainOf(
  written: string,
  { separators, countsMillis, hasMillisApart, isUntidy }: Spelling,
): string {
  let text = isUntidy ? tidy(written) : written;
  for (const separator of separators) text = text.replace(separator, " ");
  if (countsMillis) text = text.replace(MILLIS_AFTER_COLON, (digits) => digits.padStart(3, "0"));
  return hasMillisApart ? text.replace(MILLIS_APART, ".") : text;
}

/** How much of `written` makes `plain`, which is a start of its plain form. */
export function writtenLength(written: string, plain: string, spelling: Spelling): number {
  const usual = plain.length + spelling.separators.reduce((sum, { length }) => sum + length - 1, 0);
  if (plainOf(written.slice(0, usual), spelling) === plain && !isDigit(codeAt(written, usual)))
    return usual;
  let length = written.length;
  while (length > 0 && plainOf(written.slice(0, length), spelling) !== plain) length--;
  return length;
}
