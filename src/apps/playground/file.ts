// Bytes that the page holds, as a file for the code that it shares with the command.

import { quote } from "../../core/util/quote";
import { joinBytes } from "../shared/file/bytes";
import { linesOf } from "../shared/file/lines";
import { type ByteSource, TextFile } from "../shared/file/text-file";
import type { Slices } from "./slices";

export interface HeldFile {
  readonly name: string;
  /** Unpacked, if the file was gzip. */
  readonly bytes: Uint8Array;
}

/** As the command reads a file, so that a table's first rows are judged alike. */
const CHUNK_BYTES = 65_536;
const MOST_BYTES = 50_000_000;
const TOO_LARGE =
  "The file has over 50 MB. Use the command, implicit-time csv or implicit-time log.";

export function sourceOf(
  { name, bytes }: HeldFile,
  encoding: string | undefined,
  slices?: Slices,
): ByteSource {
  return {
    path: name,
    name: quote(name, 200),
    encoding,
    isFile: true,
    async *chunks() {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
        await slices?.pause(at / bytes.length);
        yield bytes.subarray(at, at + CHUNK_BYTES);
      }
    },
  };
}

/** Its text, in whatever encoding it is. */
export async function textOf(
  held: HeldFile,
  encoding: string | undefined,
  slices?: Slices,
): Promise<string> {
  const file = await TextFile.open(sourceOf(held, encoding, slices), false);
  let text = "";
  for await (const lines of linesOf(file.pieces(), held.bytes.length))
    text += lines.map((line) => file.encoding.textOf(line)).join("");
  if (text.includes("\0"))
    throw new Error(`${quote(held.name)} is no text file. Save a workbook as CSV first.`);
  return text;
}

async function unpacked(file: File, slices: Slices): Promise<Uint8Array> {
  const reader = file.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: Uint8Array[] = [];
  const cannot = (): never => {
    throw new Error(
      `${quote(file.name)} cannot be unpacked here. It is damaged, or it has several parts, which the command can read.`,
    );
  };
  for (let size = 0, next; !(next = await reader.read().catch(cannot)).done;) {
    chunks.push(next.value);
    if ((size += next.value.length) > MOST_BYTES) throw new Error(TOO_LARGE);
    await slices.pause(0);
  }
  return joinBytes(chunks);
}

/** Throws, with a sentence for the user, if it is nothing that could be text. */
export async function hold(file: File, slices: Slices): Promise<HeldFile> {
  const { name, type, size } = file;
  if (type.startsWith("image/"))
    throw new Error(
      `${quote(name)} is an image. The page reads text: a table, a log, dates or prose.`,
    );
  if (size > MOST_BYTES) throw new Error(TOO_LARGE);
  const given = new Uint8Array(await file.arrayBuffer());
  const bytes = given[0] === 0x1f && given[1] === 0x8b ? await unpacked(file, slices) : given;
  if (bytes.length === 0) throw new Error(`${quote(name)} is empty.`);
  return { name, bytes };
}
