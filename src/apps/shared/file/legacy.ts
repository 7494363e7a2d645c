// The encodings from before Unicode, by way of `TextDecoder`.

import { IllegalArgumentError } from "../../../core/errors";
import { lazy } from "../../../core/util/cache";
import { quote } from "../../../core/util/quote";
import { bytesOfString, stringOfCodes } from "./bytes";
import { type Encoding, NOT_ASCII } from "./encoding";

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Some versions of Node confuse the two. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Characters of several bytes, whose later ones may be those of ASCII: in Shift JIS, `|` can end a letter. */
const SEVERAL_BYTES: Record<string, RegExp | undefined> = {
  shift_jis: /[\x81-\x9f\xe0-\xfc][@-\xfc]/g,
  gbk: /[\x81-\xfe][0-9@-\xfe]/g,
  gb18030: /[\x81-\xfe][0-9@-\xfe]/g,
  big5: /[\x81-\xfe][@-\xfe]/g,
  "euc-kr": /[\x81-\xfe][A-\xfe]/g,
  "euc-jp": /[\x8e-\xfe][\xa1-\xfe]/g,
  // eslint-disable-next-line no-control-regex -- the escape character switches to Japanese and back
  "iso-2022-jp": /\x1b(?:\$[@B]|\(I)[!-~]*/g,
};

/** Raw text has such a byte this much higher, where nothing takes it for a separator. Writing drops that again. */
const LIFT = 0x100;

/** How much of `raw` stands for `start`, which its text starts with. */
export function lengthByDecoding(name: string, raw: string, start: string): number {
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  const bytes = bytesOfString(raw);
  // A search, because Node throws at some bad bytes if it is given them one by one.
  let length = 0;
  for (let most = bytes.length; length < most;) {
    const middle = (length + most) >> 1;
    if (decoder.decode(bytes.subarray(0, middle)).startsWith(start)) most = middle;
    else length = middle + 1;
  }
  // What switches back to ASCII gives no character, and belongs to those before it.
  return raw.startsWith("\x1b(", length) ? length + 3 : length;
}

/** In ISO-2022-JP, ASCII that takes the place of this span needs these before and after it. */
export function shiftsAround(
  raw: string,
  start: number,
  end: number,
): [before: string, after: string] {
  const shiftAt = (at: number): string => {
    const index = raw.slice(0, at).lastIndexOf("\x1b");
    return index >= 0 && raw.charCodeAt(index + 1) > LIFT ? raw.slice(index, index + 3) : "";
  };
  return [shiftAt(start) && "\x1b(B", raw[end] === "\x1b" ? "" : shiftAt(end)];
}

export class LegacyEncoding implements Encoding {
  readonly name: string;
  readonly isAssumed: boolean = false;
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private readonly severalBytes: RegExp | undefined;
  private readonly rawByCharacter = lazy(() => this.reversed());

  constructor(name: string) {
    this.name = name;
    this.decoder = new TextDecoder(name);
    this.severalBytes = SEVERAL_BYTES[name];
  }

  /** No character goes on past a line end. */
  wholeBytes(bytes: Uint8Array): number {
    return this.severalBytes
      ? Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1
      : bytes.length;
  }

  rawOfBytes(bytes: Uint8Array): string {
    const raw = stringOfCodes(bytes);
    return this.severalBytes
      ? raw.replace(this.severalBytes, (some) =>
          some.replace(/[!-~]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) + LIFT)),
        )
      : raw;
  }

  bytesOfRaw(raw: string): Uint8Array {
    return bytesOfString(raw);
  }

  textOf(raw: string): string {
    if (!NOT_ASCII.test(raw)) return raw;
    if (this.name !== "windows-1252") return this.decoder.decode(bytesOfString(raw));
    return raw.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  }

  rawOf(text: string): string {
    return text.replace(/[^\0-\x7f]/gu, (character) => {
      const raw = this.rawByCharacter().get(character);
      if (raw !== undefined) return raw;
      throw new IllegalArgumentError(
        `${quote(character)} cannot be written in ${this.name}. If the file is in another encoding, give --encoding`,
      );
    });
  }

  lengthInRaw(raw: string, start: string): number {
    return this.severalBytes ? lengthByDecoding(this.name, raw, start) : start.length;
  }

  /** There is no encoder for these, so it is made by decoding each byte and each pair. */
  private reversed(): Map<string, string> {
    const known = new Map<string, string>();
    const learn = (...codes: number[]): void => {
      const raw = String.fromCharCode(...codes);
      const text = this.textOf(raw);
      if (!known.has(text) && text !== "\ufffd") known.set(text, raw);
    };
    for (let first = 0x80; first <= 0xff; first++) {
      learn(first);
      for (let second = 0x40; this.severalBytes && second < 0xff; second++) learn(first, second);
    }
    return known;
  }
}
