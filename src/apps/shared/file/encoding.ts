// The encodings that people save files in. A file is handled as raw text, from which every byte can be
// had back: a character for each byte or, in UTF-16, for each pair. Only a cell or a line that is read
// or written is turned into real text.

export interface Encoding {
  readonly name: string;
  /** How many of these bytes, which come after `held` others, can be made raw text without those that follow. */
  wholeBytes(bytes: Uint8Array, held: number): number;
  rawOfBytes(bytes: Uint8Array): string;
  bytesOfRaw(raw: string): Uint8Array;
  textOf(raw: string): string;
  /** Throws if the encoding lacks a character. */
  rawOf(text: string): string;
  /** How much of `raw` stands for `start`, which its text starts with. */
  lengthInRaw(raw: string, start: string): number;
  /** Whether it was only taken to be Windows-1252, for want of UTF-8. */
  readonly isAssumed: boolean;
}

export const NOT_ASCII = /[^\0-\x7f]/;
