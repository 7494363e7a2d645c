// From bytes, as people save them, to text.

import { isUtf8 } from "node:buffer";

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Some versions of Node confuse the two. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const ENOUGH_TO_TELL = 4;
const LONGEST_CHARACTER = 4;

type Decode = (bytes: Buffer, isLast: boolean) => string;

/** A line that is no UTF-8 is Windows-1252. Going line by line needs no look ahead. */
export function decodeLines(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(/[^\r\n]+/g, (line) => {
    const own = Buffer.from(line, "latin1");
    return isUtf8(own)
      ? own.toString()
      : line.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  });
}

/** How many of the last bytes may be the start of a character that the next chunk ends. */
function unfinished(bytes: Buffer): number {
  for (let back = 1; back < LONGEST_CHARACTER && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back;
  }
  return 0;
}

function byteDecoder(): Decode {
  let rest: Buffer = Buffer.alloc(0);
  return (bytes, isLast) => {
    const all = rest.length > 0 ? Buffer.concat([rest, bytes]) : bytes;
    const end = all.length - (isLast ? 0 : unfinished(all));
    rest = all.subarray(end);
    return decodeLines(all.subarray(0, end));
  };
}

/** With no mark, UTF-16 shows in the zero byte of each digit and line end. */
export function utf16Of(start: Buffer): "utf-16le" | "utf-16be" | undefined {
  const sample = start.subarray(0, 512);
  const zeros = [0, 1].map(
    (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  const mark = sample.length >= 2 ? sample.readUInt16BE() : 0;
  if (mark !== 0xfffe && mark !== 0xfeff && Math.max(...zeros) <= sample.length / 8)
    return undefined;
  return mark === 0xfeff || (mark !== 0xfffe && zeros[0] > zeros[1]) ? "utf-16be" : "utf-16le";
}

function decoderFor(start: Buffer): Decode {
  const encoding = utf16Of(start);
  if (!encoding) return byteDecoder();
  const decoder = new TextDecoder(encoding);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

export async function* decoded(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let start: Buffer = Buffer.alloc(0);
  let decode: Decode | undefined;
  for await (const chunk of chunks) {
    if (decode) yield decode(chunk, false);
    else if ((start = Buffer.concat([start, chunk])).length >= ENOUGH_TO_TELL)
      yield (decode = decoderFor(start))(start, false);
  }
  yield decode ? decode(Buffer.alloc(0), true) : decoderFor(start)(start, true);
}
