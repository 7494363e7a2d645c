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
const TOUCHES_BEFORE = /(?:\d[-+.:]?|(?<![\w:])[-+]\d\d:?\d\d )$/;

/** Most stamps are set off by a space or a bracket, and then a word. */
function isSetOff(line: string, start: number, end: number): boolean {
  const isOpen = start === 0 || (start === 1 && !isDigit(charCodeAt(line, 0)));
  const next = codeAt(line, end + 1);
  return (
    isOpen &&
    (end === line.length ||
      (charCodeAt(line, end) === Char.Space &&
        isAsciiLetter(next) &&
        !line.startsWith("UTC", end + 1) &&
        !line.startsWith("GMT", end + 1)))
  );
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
  const before = TOUCHES_BEFORE.exec(line.slice(Math.max(0, start - 8), start))?.[0];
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
