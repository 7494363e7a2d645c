// A file as raw text, in the encoding that its start shows.

import { joinBytes } from "./bytes";
import { encodingOf } from "./detect";
import { type Encoding, NOT_ASCII } from "./encoding";

/** Where the bytes come from. */
export interface ByteSource {
  /** A hyphen for standard input. */
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
  /** The name of its encoding, if the user has given one. */
  readonly encoding?: string | undefined;
  /** Whether it can be read again in any case. */
  readonly isFile?: boolean | undefined;
  /** With `isNeededAgain`, a later call starts from the first byte again. */
  chunks(isNeededAgain: boolean): AsyncIterable<Uint8Array>;
}

/** The input cannot be cut into rows or lines. */
export class MalformedInput extends Error {}

/** Enough to tell the encoding, and so little that one line from a pipe is answered at once. */
const FIRST_BYTES = 4;

const OTHER_KINDS: readonly (readonly [start: RegExp, string])[] = [
  [/^504b0304/, "a ZIP archive or a workbook: save it as CSV"],
  [/^d0cf11e0/, "a workbook: save it as CSV"],
  [
    /^(1f8b|425a683[1-9]3141|fd377a58|28b52ffd)/,
    "compressed in a way that is not unpacked here: unpack it first",
  ],
  [/^25504446/, "a PDF document"],
  [/^(fffe0000|0000feff|(..000000){2}|(000000..){2})/, "in UTF-32: save it as UTF-8"],
];

export class TextFile {
  readonly source: ByteSource;
  readonly encoding: Encoding;
  /** The byte-order mark, or nothing. It is no part of the pieces. */
  readonly mark: string;
  /** The first pieces. */
  readonly sample: string;
  readonly isCutOff: boolean;
  readonly canBeReadAgain: boolean;
  private readonly start: Uint8Array;
  private ahead: AsyncIterator<Uint8Array> | undefined;

  private constructor(
    source: ByteSource,
    start: Uint8Array,
    ahead: AsyncIterator<Uint8Array>,
    isCutOff: boolean,
    canBeReadAgain: boolean,
  ) {
    const hex = Array.from(start.subarray(0, 8), (byte) => byte.toString(16).padStart(2, "0")).join(
      "",
    );
    const kind = OTHER_KINDS.find(([form]) => form.test(hex))?.[1];
    if (kind) throw new Error(`Cannot read ${source.name}: it is ${kind}`);
    this.source = source;
    this.start = start;
    this.ahead = ahead;
    this.isCutOff = isCutOff;
    this.canBeReadAgain = canBeReadAgain || source.isFile === true;
    this.encoding = encodingOf(start, isCutOff, source.encoding);
    const raw = this.encoding.rawOfBytes(start);
    this.mark = /^(\ufeff|\xef\xbb\xbf)?/.exec(raw)![0];
    this.sample = raw.slice(this.mark.length);
  }

  /** With `isNeededAgain`, its pieces can be gone through more than once. */
  static async open(
    source: ByteSource,
    isNeededAgain: boolean,
    sampleBytes: number = FIRST_BYTES,
  ): Promise<TextFile> {
    const ahead = source.chunks(isNeededAgain)[Symbol.asyncIterator]();
    const chunks: Uint8Array[] = [];
    for (let size = 0; size < sampleBytes; size += chunks.at(-1)!.length) {
      const next = await ahead.next();
      if (next.done) return new TextFile(source, joinBytes(chunks), ahead, false, isNeededAgain);
      chunks.push(next.value);
    }
    return new TextFile(source, joinBytes(chunks), ahead, true, isNeededAgain);
  }

  get isUtf16(): boolean {
    return this.encoding.name.startsWith("utf-16");
  }

  /** What to add to the reason why a text could not be read, if it has bytes that may have been misread. */
  hintFor(text: string): string {
    return this.encoding.isAssumed && NOT_ASCII.test(text)
      ? " The file is not UTF-8, and was read as Windows-1252: give --encoding if it is in another."
      : "";
  }

  /** The raw text, a piece at a time. */
  async *pieces(): AsyncGenerator<string> {
    const { encoding } = this;
    let skipped = this.mark.length;
    /** The bytes after the last that is known to end a character. */
    let [held, size] = [[] as Uint8Array[], 0];
    for await (const chunk of this.chunks()) {
      const whole = encoding.wholeBytes(chunk, size);
      if (whole > 0) {
        const piece = encoding.rawOfBytes(
          size > 0 ? joinBytes([...held, chunk.subarray(0, whole)]) : chunk.subarray(0, whole),
        );
        yield piece.slice(skipped);
        [skipped, held, size] = [Math.max(0, skipped - piece.length), [], 0];
      }
      held.push(chunk.subarray(whole));
      size += chunk.length - whole;
    }
    if (size > 0 && !this.isUtf16) yield encoding.rawOfBytes(joinBytes(held)).slice(skipped);
    else if (size > 0)
      throw new MalformedInput("The file is in UTF-16, and ends in the middle of a character.");
  }

  private async *chunks(): AsyncGenerator<Uint8Array> {
    const { ahead } = this;
    this.ahead = undefined;
    if (ahead) yield this.start;
    yield* ahead ? { [Symbol.asyncIterator]: () => ahead } : this.source.chunks(false);
  }
}
