// Puts new text in place of a stamp, so that the line keeps its own grammar: JSON, logfmt, brackets, colours.

import { Try } from "../../../../core/option/try";
import { COLOUR, withoutColours } from "../../../../parts/find/log/colours";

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

function isJsonValue(line: string, before: string, stamp: string): boolean {
  if (!JSON_NUMBER.test(stamp)) return false;
  return (
    /[{,]\s*\\?"[^"]*":\s*$/.test(before.slice(-200)) ||
    (/^\s*\[(?:.*,)?\s*$/.test(before) && Try((): unknown => JSON.parse(line)).isSuccess)
  );
}

/** The brackets and quotes within a stamp that have no partner there, as in `2024-03-04 [10:00:00`. */
function unpaired(stamp: string): string {
  let signs = stamp.replace(/[^[\]()"]/g, "");
  for (let size = Infinity; signs.length < size;)
    [size, signs] = [signs.length, signs.replace(/\[\]|\(\)|""|\]\[|\)\(/, "")];
  return signs;
}

/** What replaces the stamp, and how many characters after it go with it. */
export function replacementOf(
  line: string,
  index: number,
  stamp: string,
  printed: string,
): [text: string, more: number] {
  const before = withoutColours(line.slice(0, index));
  const plain = withoutColours(stamp);
  const isUnsafe = /[^!#-<>-[\]-~]/.test(printed);
  let text = printed;
  if (
    isJsonValue(line, before, plain)
      ? !JSON_NUMBER.test(printed)
      : isUnsafe && /[\w@]=$/.test(before)
  )
    text = `"${escaped(printed)}"`;
  if (text !== printed || isUnsafe)
    for (let depth = depthAt(before); depth > 0; depth--) text = escaped(text);
  const [sign] = unpaired(plain);
  const isClosedLater =
    sign !== undefined &&
    line[index + stamp.length] === (CLOSERS[sign] ?? (before.endsWith('"') ? "" : '"'));
  const colours = plain === stamp ? "" : stamp.match(COLOUR)!.join("");
  return [
    text + colours + (sign === undefined || isClosedLater || CLOSERS[sign] ? "" : sign),
    Number(isClosedLater),
  ];
}
