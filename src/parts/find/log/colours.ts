// The codes that colour a terminal's text. Stamps are sought in a line without them.

import type { Span } from "../../auto/draft";

// eslint-disable-next-line no-control-regex -- the codes start with the escape character
export const COLOUR = /\x1b\[[\d;]*[mK]/g;

export function withoutColours(line: string): string {
  return line.includes("\x1b") ? line.replace(COLOUR, "") : line;
}

/** Where a span of the line without its codes lies in the line. Codes at its two ends stay outside. */
export function spanAmongColours(line: string, [plainStart, plainEnd]: Span): Span {
  let [start, end] = [plainStart, plainEnd];
  for (const { 0: code, index } of line.matchAll(COLOUR)) {
    if (index <= start) start += code.length;
    if (index < end) end += code.length;
  }
  return [start, end];
}
