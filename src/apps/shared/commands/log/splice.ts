// Puts new text in place of a stamp, so that the line keeps its own grammar: JSON, logfmt, brackets, colours.

import type { Stamp } from "../../../../parts/find/log/layout";
import { isKeyed } from "../../../../parts/find/log/places";
import { COLOUR, plainLineOf } from "../../../../parts/find/log/plain-line";
import type { Encoding } from "../../file/encoding";
import { shiftsAround } from "../../file/legacy";

// eslint-disable-next-line no-control-regex -- colours start with the escape character
const NEEDS_CARE = /[[\]()"\x1b]|^-?[\d.]+$/;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const CLOSERS: Record<string, string | undefined> = { "[": "]", "(": ")" };

function escaped(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

/** In how many strings the end of this text lies: 2 within JSON that is itself a string of JSON. */
function depthAt(before: string): number {
  if (!before.includes('"')) return 0;
  const outer = before.replace(/\\./g, "");
  if (outer.split('"').length % 2 === 1) return 0;
  return before.slice(before.replace(/\\./g, "__").lastIndexOf('"')).split('\\"').length % 2 === 0
    ? 2
    : 1;
}

/** The brackets and quotes within a stamp that have no partner there, as in `2024-03-04 [10:00:00`. */
function unpaired(stamp: string): string {
  let signs = stamp.replace(/[^[\]()"]/g, "");
  for (let size = Infinity; signs.length < size;)
    [size, signs] = [signs.length, signs.replace(/\[\]|\(\)|""|\]\[|\)\(/, "")];
  return signs;
}

/** What replaces the stamp, and how many characters after it go with it. */
function replacementOf(
  line: string,
  { index, text: stamp, layout }: Stamp,
  printed: string,
): [text: string, more: number] {
  const isUnsafe = /[^!#-<>-[\]-~]/.test(printed);
  if (!isUnsafe && !NEEDS_CARE.test(stamp)) return [printed, 0];
  const before = plainLineOf(line.slice(0, index));
  const isBare = isKeyed(layout.place) && !/["']\s*$/.test(before);
  const needsQuotes = layout.place.kind === "json" ? !JSON_NUMBER.test(printed) : isUnsafe;
  let text = isBare && needsQuotes ? `"${escaped(printed)}"` : printed;
  if (text !== printed || isUnsafe)
    for (let depth = depthAt(before); depth > 0; depth--) text = escaped(text);
  const [sign] = unpaired(plainLineOf(stamp));
  const isClosedLater =
    sign !== undefined &&
    line[index + stamp.length] === (CLOSERS[sign] ?? (before.endsWith('"') ? "" : '"'));
  const colours = stamp.match(COLOUR)?.join("") ?? "";
  return [
    text + colours + (sign === undefined || isClosedLater || CLOSERS[sign] ? "" : sign),
    Number(isClosedLater),
  ];
}

/** The raw line with `printed` in place of the stamp, which stands in `line`, its text. */
export function spliced(
  raw: string,
  line: string,
  stamp: Stamp,
  printed: string,
  encoding: Encoding,
): string {
  // At the start of a line, no quote or bracket is open.
  const [replacement, more] =
    stamp.index === 0 && stamp.text === stamp.plain
      ? [printed, 0]
      : replacementOf(line, stamp, printed);
  const inRaw = (at: number): number =>
    line === raw ? at : encoding.lengthInRaw(raw, line.slice(0, at));
  const [start, end] = [inRaw(stamp.index), inRaw(stamp.index + stamp.text.length + more)];
  const [before, after] =
    encoding.name === "iso-2022-jp" ? shiftsAround(raw, start, end) : ["", ""];
  return raw.slice(0, start) + before + encoding.rawOf(replacement) + after + raw.slice(end);
}
