// A duration under a pattern such as `H:mm`. The largest unit has no bound.

import { NANOS_PER_MILLI } from "../../core/gregorian/iso";
import {
  addFraction,
  type Length,
  lengthOf,
  noParts,
  partsOfLength,
  Unit,
  UNIT_MILLIS,
  UNIT_NAMES,
} from "../../core/gregorian/units";
import { Literal } from "../../core/engine/elements/literal";
import { faultIn } from "../../core/engine/explain/pattern-error";
import { tokenize } from "../../core/engine/layouts/pattern/tokens";
import { expecting, notInRange } from "../../core/engine/reading/failure";
import { TO_THE_END } from "../../core/engine/reading/fault";
import type { Reading } from "../../core/engine/reading/reading";
import { cached } from "../../core/util/cache";
import { codeAt, digitsEnd, isDigit, isSign, pad } from "../../core/util/characters";
import { quote } from "../../core/util/quote";
import type { NamedReader } from "./scanning";

const LETTERS = "dHmsS";
const FRACTION_DIGITS = 9;

/** A run of one letter. `S` is `Unit.Nanos`. */
interface Count {
  readonly unit: Unit;
  readonly width: number;
  /** Whether it is an `S` with no point before it, which counts, so that `50ms` is not half a second. */
  readonly isCount: boolean;
}

interface DurationPattern {
  readonly pieces: readonly (Count | Literal)[];
  readonly largest: Unit;
}

function compile(pattern: string): DurationPattern {
  const refuse = (reason: string, position: number): never => {
    throw faultIn(pattern, position, reason, " for a duration");
  };
  const tokens = tokenize(pattern);
  const runs = tokens.filter(({ isLiteral }) => !isLiteral);
  const wrong = runs.find(({ text }) => !LETTERS.includes(text[0]));
  if (wrong) refuse(`${wrong.text[0]} is none of d, H, m, s and S`, wrong.position);
  // With a unit left out between two others, as in "d mm", printing would lose it.
  const rank = (letter: string): number => LETTERS.indexOf(letter);
  const letters = runs
    .map(({ text }) => text[0])
    .sort((a, b) => rank(a) - rank(b))
    .join("");
  if (!/[dHms]/.test(letters) || !LETTERS.includes(letters))
    refuse("it needs neighbours among d, H, m and s, each once, and S only with s", 0);
  return {
    pieces: tokens.map(({ text, isLiteral }, index) => {
      if (isLiteral) return new Literal(text);
      if (text[0] !== "S")
        return { unit: Unit.Days + rank(text[0]), width: text.length, isCount: false };
      const isCount = !!tokens[index - 1]?.isLiteral && !/[.,:]$/.test(tokens[index - 1].text);
      const isMillis = isCount && /^ ?(ms|milli)/i.test(tokens[index + 1]?.text ?? "");
      return { unit: Unit.Nanos, width: isMillis ? 3 : text.length, isCount };
    }),
    largest: Unit.Days + rank(letters[0]),
  };
}

const compiled: (pattern: string) => DurationPattern = cached(64, compile);

/** What is finer than the pattern is cut. */
export function textOfDuration([millis, nanos]: Length, pattern: string): string {
  const { pieces, largest } = compiled(pattern);
  const parts = partsOfLength([Math.abs(millis), Math.abs(nanos)], largest);
  const fraction = pad(parts[Unit.Millis] * NANOS_PER_MILLI + parts[Unit.Nanos], FRACTION_DIGITS);
  let isZero = true;
  const texts = pieces.map((piece) => {
    if (piece instanceof Literal) return piece.text;
    const { unit, width } = piece;
    const text =
      unit === Unit.Nanos ? fraction.slice(0, width).padEnd(width, "0") : pad(parts[unit], width);
    isZero &&= Number(text) === 0;
    return text;
  });
  return (millis + nanos < 0 && !isZero ? "-" : "") + texts.join("");
}

/** Reads a duration into `length`. */
export class PatternReader implements NamedReader {
  readonly what: string;
  length: Length = [0, 0];
  private readonly pattern: DurationPattern;

  constructor(pattern: string) {
    this.what = quote(pattern);
    this.pattern = compiled(pattern);
  }

  parse(reading: Reading, text: string, position: number): number {
    const { pieces, largest } = this.pattern;
    const sign = text[position] === "-" ? -1 : 1;
    const parts = noParts();
    let at = isSign(codeAt(text, position)) ? position + 1 : position;
    for (const [index, piece] of pieces.entries()) {
      const start = at;
      at =
        piece instanceof Literal
          ? piece.parse(reading, text, at)
          : this.digitsEnd(reading, text, at, index);
      if (at < 0) return at;
      if (piece instanceof Literal) continue;
      const { unit } = piece;
      const digits = text.slice(start, at);
      if (unit === Unit.Nanos) {
        if (piece.isCount && digits.length > piece.width)
          return reading.fail(expecting(`at most ${piece.width} digits`), start);
        addFraction(
          parts,
          Unit.Seconds,
          sign,
          piece.isCount ? digits.padStart(piece.width, "0") : digits,
        );
        continue;
      }
      const span = unit === largest ? Number.MAX_SAFE_INTEGER : UNIT_MILLIS[unit - 1];
      const most = Math.floor(span / UNIT_MILLIS[unit]) - 1;
      if (Number(digits) > most)
        return reading.fail(
          notInRange(UNIT_NAMES[unit].slice(0, -1), Number(digits), 0, most),
          start,
        );
      parts[unit] = sign * Number(digits);
    }
    this.length = lengthOf(parts);
    return at;
  }

  private digitsEnd(reading: Reading, text: string, start: number, index: number): number {
    const { pieces, largest } = this.pattern;
    const { unit, width } = pieces[index] as Count;
    // In 3730 under Hmm, the hours leave the minutes their two digits.
    let packed = 0;
    for (let next = index + 1; pieces[next] && !(pieces[next] instanceof Literal); next++)
      packed += pieces[next].width;
    const digits = digitsEnd(text, start, TO_THE_END) - start - packed;
    const isExact =
      packed > 0 || isDigit(codeAt(text, start - 1)) || reading.rules.wantsExactDigits;
    const isOpen = unit === largest || width === 1 || !isExact;
    const least = isExact ? width : 1;
    return digits >= least && (isOpen || digits === width)
      ? start + digits
      : reading.fail(
          expecting(
            `${least > 1 ? `${least} ` : ""}digits for the ${UNIT_NAMES[unit] ?? "fraction"}`,
          ),
          start,
        );
  }
}
