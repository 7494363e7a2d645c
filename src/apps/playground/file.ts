// Bytes that the page holds, as a file for the code that it shares with the command.

import { quote } from "../../core/util/quote";
import { linesOf } from "../shared/file/lines";
import { type ByteSource, TextFile } from "../shared/file/text-file";

export interface HeldFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** As the command reads a file, so that a table's first rows are judged alike. */
const CHUNK_BYTES = 65_536;

export function sourceOf({ name, bytes }: HeldFile): ByteSource {
  return {
    path: name,
    name: quote(name, 200),
    // eslint-disable-next-line @typescript-eslint/require-await -- a source on disk has to wait
    async *chunks() {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
        yield bytes.subarray(at, at + CHUNK_BYTES);
    },
  };
}

/** Its text, in whatever encoding it is. */
export async function textOf(held: HeldFile): Promise<string> {
  const file = await TextFile.open(sourceOf(held), false);
  let text = "";
  for await (const lines of linesOf(file.pieces(), held.bytes.length))
    text += lines.map((line) => file.encoding.textOf(line)).join("");
  return text;
}
