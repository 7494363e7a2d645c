// Bytes as a string and back, without Node's `Buffer`, which the page lacks.

import { charCodeAt } from "../../../core/util/characters";

/** A call takes only so many arguments. */
const MOST_AT_ONCE = 8192;

/** A character for each number. */
export function stringOfCodes(codes: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < codes.length; at += MOST_AT_ONCE)
    text += String.fromCharCode.apply(null, codes.subarray(at, at + MOST_AT_ONCE) as never);
  return text;
}

/** A byte for each character. */
export function bytesOfString(text: string): Uint8Array {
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
