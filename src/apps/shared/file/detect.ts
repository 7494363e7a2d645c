// Which encoding a file is in: the one that was named, or else the one that its start shows.

import { Try } from "../../../core/option/try";
import { quote } from "../../../core/util/quote";
import { bytesOfString, stringOfCodes } from "./bytes";
import { type Encoding, NOT_ASCII } from "./encoding";
import { LegacyEncoding, lengthByDecoding } from "./legacy";

const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text, unless the bytes are no UTF-8. A decoder that throws would be far slower. */
function asUtf8(raw: string): string | undefined {
  const text = UTF_8.decode(bytesOfString(raw));
  return text.includes("\ufffd") && !raw.includes("\xef\xbf\xbd") ? undefined : text;
}

/** UTF-8, in which a line or a cell that is none is Windows-1252. Deciding for each needs no look ahead. */
class Utf8OrWindows implements Encoding {
  /** Whether some byte so far is no UTF-8. */
  private isWindows: boolean;
  private readonly windows: Encoding = new LegacyEncoding("windows-1252");

  private readonly isOnlyUtf8: boolean;

  /** `start` is some whole lines. With none, it is UTF-8 whatever comes. */
  constructor(start?: Uint8Array) {
    this.isOnlyUtf8 = !start;
    this.isWindows = !!start && asUtf8(stringOfCodes(start)) === undefined;
  }

  get isAssumed(): boolean {
    return this.isWindows;
  }

  wholeBytes({ length }: Uint8Array): number {
    return length;
  }

  lengthInRaw(raw: string, start: string): number {
    if (!NOT_ASCII.test(start)) return start.length;
    if (asUtf8(raw) !== undefined) return new TextEncoder().encode(start).length;
    return this.isOnlyUtf8 ? lengthByDecoding("utf-8", raw, start) : start.length;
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
    if (this.isOnlyUtf8) return UTF_8.decode(bytesOfString(raw));
    this.isWindows = true;
    return this.windows.textOf(raw);
  }

  rawOf(text: string): string {
    if (!NOT_ASCII.test(text)) return text;
    if (!this.isWindows) return stringOfCodes(new TextEncoder().encode(text));
    return this.windows.rawOf(text);
  }
}

function utf16(name: "utf-16le" | "utf-16be"): Encoding {
  const isLittle = name === "utf-16le";
  return {
    name,
    isAssumed: false,
    wholeBytes: ({ length }, held) => Math.max(0, length - ((held + length) % 2)),
    lengthInRaw: (_, { length }) => length,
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
function encodingShownBy(start: Uint8Array, isCutOff: boolean): Encoding {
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

export function encodingNamed(label: string): Encoding {
  const name = Try(() => new TextDecoder(label).encoding).getOrElse(undefined);
  if (!name)
    throw new Error(
      `--encoding ${quote(label)} is not known: give a name such as windows-1253, shift_jis or gbk`,
    );
  if (name === "utf-16le" || name === "utf-16be") return utf16(name);
  return name === "utf-8" ? new Utf8OrWindows() : new LegacyEncoding(name);
}

export function encodingOf(
  start: Uint8Array,
  isCutOff: boolean,
  label: string | undefined,
): Encoding {
  const shown = encodingShownBy(start, isCutOff);
  if (label === undefined) return shown;
  const named = encodingNamed(label);
  const mark = /^(?:\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.exec(stringOfCodes(start.subarray(0, 3)))?.[0];
  const marked = mark?.length === 3 ? "utf-8" : shown.name;
  if (!mark || marked === named.name) return named;
  if (mark.length === 2 && /^utf-16$/i.test(label)) return shown;
  throw new Error(`--encoding is ${named.name}, but the file starts with the mark of ${marked}`);
}
