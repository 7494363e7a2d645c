// The encodings that people save files in. A file is handled as raw text, from which every byte can be
// had back: a character for each byte or, in UTF-16, for each pair. Only a cell or a line that is read
// or written is turned into real text.

import { IllegalArgumentError } from "../../../core/errors";
import { quote } from "../../../core/util/quote";
import { bytesOfString, stringOfCodes } from "./bytes";

export interface Encoding {
  readonly name: string;
  /** How many bytes a character of raw text stands for. */
  readonly unit: number;
  rawOfBytes(bytes: Uint8Array): string;
  bytesOfRaw(raw: string): Uint8Array;
  textOf(raw: string): string;
  /** Throws if the encoding lacks a character. */
  rawOf(text: string): string;
}

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Some versions of Node confuse the two. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const NOT_ASCII = /[^\0-\x7f]/;
const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text, unless the bytes are no UTF-8. A decoder that throws would be far slower. */
function asUtf8(raw: string): string | undefined {
  const text = UTF_8.decode(bytesOfString(raw));
  return text.includes("\ufffd") && !raw.includes("\xef\xbf\xbd") ? undefined : text;
}

/** UTF-8, in which a line or a cell that is none is Windows-1252. Deciding for each needs no look ahead. */
class Utf8OrWindows implements Encoding {
  readonly unit: number = 1;
  /** Whether some byte so far is no UTF-8. */
  private isWindows: boolean;

  /** `start` is some whole lines. */
  constructor(start: Uint8Array) {
    this.isWindows = asUtf8(stringOfCodes(start)) === undefined;
  }

  get name(): string {
    return this.isWindows ? "windows-1252" : "utf-8";
  }

  rawOfBytes(bytes: Uint8Array): string {
    return stringOfCodes(bytes);
  }

  bytesOfRaw(raw: string): Uint8Array {
    return bytesOfString(raw);
  }

  textOf(raw: string): string {
    const text = NOT_ASCII.test(raw) ? asUtf8(raw) : raw;
    if (text !== undefined) return text;
    this.isWindows = true;
    return raw.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  }

  rawOf(text: string): string {
    if (!NOT_ASCII.test(text)) return text;
    if (!this.isWindows) return stringOfCodes(new TextEncoder().encode(text));
    return text.replace(/[^\0-\xff]/gu, (character) => {
      if (WINDOWS_1252.includes(character))
        return String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
      throw new IllegalArgumentError(
        `the file is in Windows-1252, which has no ${quote(character)}`,
      );
    });
  }
}

function utf16(name: "utf-16le" | "utf-16be"): Encoding {
  const isLittle = name === "utf-16le";
  return {
    name,
    unit: 2,
    rawOfBytes(bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      return stringOfCodes(
        new Uint16Array(bytes.length >> 1).map((_, at) => view.getUint16(2 * at, isLittle)),
      );
    },
    bytesOfRaw(raw) {
      const view = new DataView(new ArrayBuffer(2 * raw.length));
      for (let at = 0; at < raw.length; at++) view.setUint16(2 * at, raw.charCodeAt(at), isLittle);
      return new Uint8Array(view.buffer);
    },
    textOf: (raw) => raw,
    rawOf: (text) => text,
  };
}

/** With no mark, UTF-16 shows in the zero byte of each digit and line end. */
export function encodingOf(start: Uint8Array, isCutOff: boolean): Encoding {
  const sample = start.subarray(0, 512);
  const zeros = [0, 1].map(
    (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  const mark = sample[0] * 256 + sample[1];
  if (mark !== 0xfffe && mark !== 0xfeff && Math.max(...zeros) <= sample.length / 8)
    return new Utf8OrWindows(start.subarray(0, isCutOff ? start.lastIndexOf(0x0a) + 1 : undefined));
  return utf16(
    mark === 0xfeff || (mark !== 0xfffe && zeros[0] > zeros[1]) ? "utf-16be" : "utf-16le",
  );
}
