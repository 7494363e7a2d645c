// Bytes as a string and back. Node's `Buffer` does that several times as fast, but the page lacks it.

import { charCodeAt } from "../../../core/util/characters";

interface Buffers {
  from(text: string, encoding: "latin1"): Uint8Array;
  from(bytes: Uint8Array): { toString(encoding: "latin1"): string };
}

const buffers: Buffers | undefined = (globalThis as { Buffer?: Buffers }).Buffer;

/** A call takes only so many arguments. */
const MOST_AT_ONCE = 8192;

/** A character for each number. */
export function stringOfCodes(codes: Uint8Array | Uint16Array): string {
  if (buffers && codes.BYTES_PER_ELEMENT === 1)
    return buffers.from(codes as Uint8Array).toString("latin1");
  let text = "";
  for (let at = 0; at < codes.length; at += MOST_AT_ONCE)
    text += String.fromCharCode.apply(null, codes.subarray(at, at + MOST_AT_ONCE) as never);
  return text;
}

/** A byte for each character. */
export function bytesOfString(text: string): Uint8Array {
  if (buffers) return buffers.from(text, "latin1");
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = charCodeAt(text, at);
  return bytes;
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}
