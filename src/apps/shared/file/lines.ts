import { LONGEST_TEXT } from "../../../core/engine/scan";
import { unquoted } from "../cells";

/** The lines of a text that comes in pieces, a batch for each piece. Of a line past the limit, only enough is kept to show that it is. */
export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let open = "";
  let isAfterCr = false;
  for await (const piece of pieces) {
    if (piece === "") continue;
    const text: string = open + (isAfterCr && piece[0] === "\n" ? piece.slice(1) : piece);
    isAfterCr = piece.endsWith("\r");
    const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    open = lines.pop()!.slice(0, LONGEST_TEXT + 1);
    yield text.includes('"') ? lines.map(unquoted) : lines;
  }
  if (open !== "" && open !== "\ufeff") yield [unquoted(open)];
}
