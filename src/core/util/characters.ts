export const enum Char {
  End = -1,
  Tab = 9,
  Space = 32,
  Apostrophe = 39,
  OpenParenthesis = 40,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Colon = 58,
  Semicolon = 59,
  A = 65,
  T = 84,
  W = 87,
  Z = 90,
  OpenBracket = 91,
  Bar = 124,
  LastAscii = 126,
  NoBreakSpace = 0xa0,
  ArabicComma = 0x60c,
  NarrowSpace = 0x202f,
  /** Added to an ASCII capital, it gives the small letter. */
  Lower = 1 << 5,
}

/**
 * `text.charCodeAt(at)`. V8 has many kinds of string (sliced, joined, two-byte), and once a call
 * has seen more than four it looks the method up anew for each character, which halves our speed.
 */
export const charCodeAt = Function.prototype.call.bind(
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is given its string by `call`
  String.prototype.charCodeAt,
) as (text: string, at: number) => number;

/** `charCodeAt` that stays fast at the end of the text, where V8 gives up on inlining its own. */
export function codeAt(text: string, at: number): number {
  return at < text.length ? charCodeAt(text, at) : Char.End;
}

export function isDigit(code: number): boolean {
  return (code - Char.Zero) >>> 0 < 10;
}

export function isSign(code: number): boolean {
  return code === Char.Plus || code === Char.Minus;
}

/** The spaces that are met every day: those of ASCII, and the no-break ones. */
export function isSpace(code: number): boolean {
  return (
    code === Char.Space ||
    (code >= 9 && code <= 13) ||
    code === Char.NoBreakSpace ||
    code === Char.NarrowSpace
  );
}

export function isAsciiLetter(code: number): boolean {
  return ((code | Char.Lower) - (Char.A + Char.Lower)) >>> 0 < 26;
}

/** The end of the run of at most `most` digits that starts at `at`. */
export function digitsEnd(text: string, at: number, most: number): number {
  const limit = Math.min(text.length, at + most);
  while (at < limit && isDigit(charCodeAt(text, at))) at++;
  return at;
}

/** The number that the digits from `start` to `end` spell. */
export function digitsValue(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + charCodeAt(text, at) - Char.Zero;
  return value;
}

/** The number that the two characters at `at` spell, or -1 if they are not both digits. */
export function twoDigitsAt(text: string, at: number): number {
  if (at + 1 >= text.length) return -1;
  const tens = charCodeAt(text, at) - Char.Zero;
  const ones = charCodeAt(text, at + 1) - Char.Zero;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : -1;
}

/** What a sticky expression matches at `at`. */
export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}

const TWO_DIGITS: readonly string[] = Array.from({ length: 100 }, (_, n) =>
  `${n}`.padStart(2, "0"),
);

/** `value` with zeros in front up to `width` digits. A minus sign does not count. */
export function pad(value: number, width: number): string {
  if (value < 0) return `-${pad(-value, width)}`;
  if (width === 2 && value < 100) return TWO_DIGITS[value];
  const digits = `${value}`;
  return digits.length < width ? digits.padStart(width, "0") : digits;
}
