// Checks a stamp after it has been chosen. It knows the line, and nothing of how the stamp was found.

import {
  Char,
  charCodeAt,
  codeAt,
  isAsciiLetter,
  isDigit,
  matchAt,
} from "../../../core/util/characters";
import { quote } from "../../../core/util/quote";
import { afterSpaces } from "./places";
import { SEPARATOR } from "./spelling";

/** A time next to a date, also behind a separator or words in letters that we cannot read. */
export const CLOCK_NEXT = new RegExp(
  `(?:${SEPARATOR.source}|[^\\w\\n]{1,16}|T)\\d\\d?:\\d\\d?`,
  "iy",
);

const OFFSET = /[-+]\d\d?(?::?\d\d)?(?![\d.,]\d)/.source;
const OFFSET_NEXT = new RegExp(
  `${OFFSET}|\\s{0,3}[[(]?(?:(?:UTC|GMT) ?${OFFSET}|(?:[-+]\\d\\d:?\\d\\d|\\+\\d\\d|-0\\d)(?![.,]?\\w))`,
  "y",
);
const ENDS_IN_ZONE = /(?:\dZ|:\d\d(?:[.,]\d+)? ?[-+]\d\d(?::?\d\d)?| (?!UTC|GMT)[A-Z]{3,5})$/;
const DIGITS_NEXT = /[-+.:]?\d+/y;
/** In `10:00:00,42,ok` and `10:00:00,10.0.0.1`, the comma is between two cells. */
const FRACTION_NEXT = /(?<=^[^,]*:\d\d?),\d+(?![\w.,:/-])/y;
/** The serial number in `audit(1364481363.243:24287)`. */
const NUMBER_AFTER_COUNT = /(?<=\d{9}\.\d+):\d/y;
const TOUCHES_BEFORE = /(?<=(\d[-+.:]?|(?<![\w:])[-+]\d\d:?\d\d ))/y;

/**
 * A quick test that most stamps pass: no digit stands just before them, and after them comes a bracket, a quote, or
 * spaces and then a number or a word. A word that starts with U or G may be `UTC+1`, and gets the full check.
 */
function isSetOff(line: string, start: number, end: number): boolean {
  if (start > 0 && matchAt(TOUCHES_BEFORE, line, start)) return false;
  if (codeAt(line, end) !== Char.Space)
    return end === line.length || line[end] === "]" || line[end] === '"';
  const at = afterSpaces(line, end);
  const next = codeAt(line, at);
  return isDigit(next) || (isAsciiLetter(next) && line[at] !== "U" && line[at] !== "G");
}

/** If what touches the stamp could be more of it, a sentence that says so. */
export function whatTouches(
  line: string,
  start: number,
  end: number,
  hasTime: boolean,
): string | undefined {
  if (hasTime && isSetOff(line, start, end)) return undefined;
  const stamp = line.slice(start, end);
  const said = (side: string, found: string, what: string): string =>
    `${side} the timestamp ${quote(stamp)}, ${quote(found.trim())} looks like ${what}, and cannot be read`;
  const before = matchAt(TOUCHES_BEFORE, line, start)?.[1];
  if (before && isDigit(charCodeAt(line, start))) return said("before", before, "a part of it");
  if (!hasTime && matchAt(CLOCK_NEXT, line, end))
    return said("after", /^\D*[\d:.]+/.exec(line.slice(end))![0], "its time");
  const offset = matchAt(OFFSET_NEXT, line, end)?.[0];
  // After an offset or a count, a signed number that stands apart is the message's.
  if (offset && !(/^\s/.test(offset) && (ENDS_IN_ZONE.test(stamp) || /^\d{9}[\d.]*$/.test(stamp))))
    return said("after", offset, "an offset");
  const digits = matchAt(DIGITS_NEXT, line, end) ?? matchAt(FRACTION_NEXT, line, end);
  return digits && !matchAt(NUMBER_AFTER_COUNT, line, end)
    ? said("after", digits[0], "more of it")
    : undefined;
}
