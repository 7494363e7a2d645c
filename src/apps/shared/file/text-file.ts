// A file as a string from which every byte can be had back: a character for each byte or, in UTF-16,
// for each pair. Only the pieces that are read or written are turned into real text.

import { isUtf8 } from "node:buffer";
import { IllegalArgumentError } from "../../../core/errors";
import { quote } from "../../../core/util/quote";
import { MalformedInput } from "../table/rows";
import { decodeLines, utf16Of, WINDOWS_1252 } from "./encoding";
import type { Source } from "../../cli/source";

const SAMPLE_BYTES = 262_144;
const NOT_ASCII = /[^\0-\x7f]/;

const OTHER_KINDS: readonly (readonly [start: RegExp, string])[] = [
  [/^504b0304/, "a ZIP archive or a workbook: save it as CSV"],
  [/^d0cf11e0/, "a workbook: save it as CSV"],
  [/^1f8b/, "compressed: unpack it, as with zcat"],
  [/^25504446/, "a PDF document"],
  [/^(fffe0000|0000feff|(..000000){2}|(000000..){2})/, "in UTF-32: save it as UTF-8"],
];

export class TextFile {
  /** The byte-order mark, or nothing. It is no part of the pieces. */
  readonly mark: string;
  /** The first pieces. */
  readonly sample: string;
  readonly isCutOff: boolean;
  private readonly utf16: "utf-16le" | "utf-16be" | undefined;
  private readonly source: Source;
  /** Whether some byte so far is no UTF-8, so that the file is taken to be Windows-1252. */
  private isLegacy: boolean;
  private readonly start: Buffer;
  private ahead: AsyncIterator<Buffer> | undefined;

  private constructor(
    source: Source,
    start: Buffer,
    ahead: AsyncIterator<Buffer>,
    isCutOff: boolean,
  ) {
    const kind = OTHER_KINDS.find(([hex]) => hex.test(start.toString("hex", 0, 8)))?.[1];
    if (kind) throw new Error(`Cannot read ${source.name}: it is ${kind}`);
    this.source = source;
    this.start = start;
    this.ahead = ahead;
    this.isCutOff = isCutOff;
    this.utf16 = utf16Of(start);
    const text = this.stringOf(this.utf16 ? start.subarray(0, start.length & ~1) : start);
    this.mark = /^(\ufeff|\xef\xbb\xbf)?/.exec(text)![0];
    this.sample = text.slice(this.mark.length);
    this.isLegacy =
      !this.utf16 && !isUtf8(start.subarray(0, isCutOff ? start.lastIndexOf("\n") + 1 : undefined));
  }

  /** With `isNeededAgain`, its pieces can be gone through more than once. */
  static async open(source: Source, isNeededAgain: boolean): Promise<TextFile> {
    const ahead = source.chunks(isNeededAgain)[Symbol.asyncIterator]();
    const chunks: Buffer[] = [];
    for (let size = 0; size < SAMPLE_BYTES; size += chunks.at(-1)!.length) {
      const next = await ahead.next();
      if (next.done) return new TextFile(source, Buffer.concat(chunks), ahead, false);
      chunks.push(next.value);
    }
    return new TextFile(source, Buffer.concat(chunks), ahead, true);
  }

  get encoding(): string {
    return this.utf16 ?? (this.isLegacy ? "windows-1252" : "utf-8");
  }

  async *pieces(): AsyncGenerator<string> {
    let skipped = this.mark.length;
    let odd: Buffer = Buffer.alloc(0);
    for await (const chunk of this.chunks()) {
      const bytes = odd.length > 0 ? Buffer.concat([odd, chunk]) : chunk;
      odd = bytes.subarray(this.utf16 ? bytes.length & ~1 : bytes.length);
      const piece = this.stringOf(bytes.subarray(0, bytes.length - odd.length));
      yield piece.slice(skipped);
      skipped = Math.max(0, skipped - piece.length);
    }
    if (odd.length > 0)
      throw new MalformedInput("The file is in UTF-16, and ends in the middle of a character.");
  }

  bytesOf(raw: string): Buffer {
    const bytes = Buffer.from(raw, this.utf16 ? "utf16le" : "latin1");
    return this.utf16 === "utf-16be" ? bytes.swap16() : bytes;
  }

  textOf(raw: string): string {
    if (this.utf16 || !NOT_ASCII.test(raw)) return raw;
    const bytes = this.bytesOf(raw);
    this.isLegacy ||= !isUtf8(bytes);
    return decodeLines(bytes);
  }

  /** Throws if the file's encoding lacks a character. */
  rawOf(text: string): string {
    if (this.utf16 || !NOT_ASCII.test(text)) return text;
    if (!this.isLegacy) return Buffer.from(text).toString("latin1");
    return text.replace(/[^\0-\xff]/gu, (character) => {
      if (WINDOWS_1252.includes(character))
        return String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
      throw new IllegalArgumentError(
        `the file is in Windows-1252, which has no ${quote(character)}`,
      );
    });
  }

  private stringOf(bytes: Buffer): string {
    if (!this.utf16) return bytes.toString("latin1");
    return (this.utf16 === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
  }

  private async *chunks(): AsyncGenerator<Buffer> {
    const { ahead } = this;
    if (!ahead) {
      yield* this.source.chunks(false);
      return;
    }
    this.ahead = undefined;
    yield this.start;
    yield* { [Symbol.asyncIterator]: () => ahead };
  }
}
