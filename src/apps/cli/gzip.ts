// Unpacks gzip. Node stops without a word at the zeros that a tape or `dd` leaves between two members.

import { createGunzip, type Gunzip } from "node:zlib";

type Chunks = AsyncIterator<Buffer>;

const CHUNK_BYTES = 65_536;

async function nextOf(chunks: Chunks): Promise<Buffer | undefined> {
  const next = await chunks.next();
  return next.done ? undefined : next.value;
}

/** Writes chunks until there are no more, or until the stream takes no more. It then returns what was not taken. */
async function feed(gunzip: Gunzip, first: Buffer, rest: Chunks): Promise<Buffer | undefined> {
  let fed = 0;
  for (let chunk: Buffer | undefined = first; chunk; chunk = await nextOf(rest)) {
    await new Promise((resolve) => gunzip.write(chunk, resolve));
    fed += chunk.length;
    if (gunzip.bytesWritten < fed) return chunk.subarray(gunzip.bytesWritten - fed);
  }
  gunzip.end();
  return undefined;
}

async function* gunzipped(first: Buffer, rest: Chunks): AsyncGenerator<Buffer> {
  for (let left: Buffer | undefined = first; left;) {
    const start: number = left.findIndex((byte) => byte !== 0);
    if (start < 0) {
      left = await nextOf(rest);
      continue;
    }
    const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
    const feeding: Promise<Buffer | undefined> = feed(gunzip, left.subarray(start), rest);
    feeding.catch((error: Error) => gunzip.destroy(error));
    yield* gunzip as AsyncIterable<Buffer>;
    left = await feeding;
  }
}

/** The bytes, unpacked if they are gzip. `name` is for messages. */
export async function* unpacked(
  given: AsyncIterable<Buffer>,
  name: string,
): AsyncGenerator<Buffer> {
  const rest = given[Symbol.asyncIterator]();
  let start: Buffer = Buffer.alloc(0);
  for (let next; start.length < 2 && (next = await nextOf(rest));)
    start = Buffer.concat([start, next]);
  if (start[0] !== 0x1f || start[1] !== 0x8b) {
    yield start;
    yield* { [Symbol.asyncIterator]: () => rest };
    return;
  }
  try {
    yield* gunzipped(start, rest);
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw code.startsWith("Z_") ? new Error(`Cannot unpack ${name}: ${message}`, { cause }) : cause;
  }
}
