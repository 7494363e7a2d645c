// The one rule for where a line ends: at LF, at CRLF, and at a CR on its own.

import { charCodeAt } from "../../../core/util/characters";

const [LF, CR] = [10, 13];
const LONE_CR = /\r(?!\n)/g;

/** The text with an LF in place of each lone CR, so that an LF ends every line and positions stay. */
export function withLineFeeds(text: string, isCutOff: boolean): string {
  if (!text.includes("\r")) return text;
  // The next piece may start with the LF of a CRLF.
  return text.replace(LONE_CR, (cr, at: number) =>
    isCutOff && at === text.length - 1 ? cr : "\n",
  );
}

/** The lines with their ends. The last has none, and may be empty. */
function splitLines(text: string, isCutOff: boolean = false): string[] {
  const ends = withLineFeeds(text, isCutOff);
  const lines: string[] = [];
  let start = 0;
  for (let end; (end = ends.indexOf("\n", start) + 1) > 0; start = end)
    lines.push(text.slice(start, end));
  lines.push(text.slice(start));
  return lines;
}

export function withoutEnd(line: string): string {
  let end = line.length;
  if (end > 0 && charCodeAt(line, end - 1) === LF) end--;
  if (end > 0 && charCodeAt(line, end - 1) === CR) end--;
  return line.slice(0, end);
}

/** The lines of a whole text, without their ends. */
export function linesOfText(text: string): string[] {
  return splitLines(text)
    .filter((line) => line !== "")
    .map(withoutEnd);
}

/**
 * The lines of a text that comes in pieces, with their ends, in a batch for each piece. Of a line that
 * is longer than `longest`, only enough may be kept to show that it is.
 */
export async function* linesOf(
  pieces: AsyncIterable<string>,
  longest: number,
): AsyncGenerator<string[]> {
  let open = "";
  for await (const piece of pieces) {
    const lines = splitLines(open + piece, true);
    open = lines.pop()!;
    if (open.length > longest + 2) open = open.slice(0, longest + 1) + open.slice(-1);
    yield lines;
  }
  if (open !== "") yield [open];
}
