// A line without the codes that colour a terminal's text, and with JSON's escapes decoded. Stamps are sought in that.

import type { Span } from "../../auto/draft";

// eslint-disable-next-line no-control-regex -- the codes start with the escape character
export const COLOUR = /\x1b\[[\d;]*[mK]/g;

/** .NET writes `+` as `\u002B`, and PHP `/` as `\/`. Quotes and backslashes stay escaped, so that strings end where they did. */
const CODE = new RegExp(
  `${COLOUR.source}|(?<!\\\\)\\\\{1,3}(?:/|u(?!0022|005[cC]|00[01])[\\da-fA-F]{4})`,
  "g",
);

function decoded(code: string): string {
  if (code[0] !== "\\") return "";
  return code.endsWith("/") ? "/" : String.fromCharCode(parseInt(code.slice(-4), 16));
}

export function plainLineOf(line: string): string {
  return line.includes("\x1b") || line.includes("\\") ? line.replace(CODE, decoded) : line;
}

/** Where a span of the plain line lies in the line. Colours at its two ends stay outside. */
export function spanInLine(line: string, [plainStart, plainEnd]: Span): Span {
  let [start, end] = [plainStart, plainEnd];
  for (const { 0: code, index } of line.matchAll(CODE)) {
    const { length } = decoded(code);
    if (index + length <= start) start += code.length - length;
    if (index < end) end += code.length - length;
  }
  return [start, end];
}
