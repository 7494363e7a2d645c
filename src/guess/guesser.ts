// Keeps what was found for each shape of text, in each locale.

import { calendarPart } from "../engine/formats/calendar-part";
import type { Settings } from "../engine/settings/settings";
import { cached } from "../support/cache";
import { type Shape, shapeOf } from "./shape";
import { Tokenizer } from "./tokens";
import { Prospect } from "./trying";

const MOST_SHAPES = 1024;
const NO_SHAPE: Shape = { tokens: new Int32Array(), guesses: [], isIso: false };

class Guesser {
  private readonly tokenizer: Tokenizer;
  private readonly shapes: Map<number, Shape> = new Map();
  private last: Shape = NO_SHAPE;

  constructor(locale: string) {
    this.tokenizer = new Tokenizer(locale);
  }

  prospectOf(text: string, settings: Settings): Prospect {
    const stop = this.tokenizer.read(text, settings);
    if (stop >= 0) return new Prospect(NO_SHAPE, 0, stop);
    if (!this.hasTokensOf(this.last)) this.last = this.lookUp();
    const { guesses } = this.last;
    let viable = 0;
    for (let index = 0; index < guesses.length; index++) {
      const { monthToken } = guesses[index];
      if (monthToken < 0 || this.tokenizer.values[monthToken] <= 12) viable |= 1 << index;
    }
    return new Prospect(this.last, viable, stop);
  }

  private hasTokensOf(shape: Shape): boolean {
    const { tokens, count } = this.tokenizer;
    if (shape.tokens.length !== count) return false;
    for (let index = 0; index < count; index++)
      if (shape.tokens[index] !== tokens[index]) return false;
    return true;
  }

  private lookUp(): Shape {
    const { tokens, count, lexicon } = this.tokenizer;
    let hash = 0;
    for (let index = 0; index < count; index++)
      hash = (Math.imul(hash, 0x01000193) ^ tokens[index]) & 0x3fffffff;
    const known = this.shapes.get(hash);
    if (known !== undefined && this.hasTokensOf(known)) return known;
    if (this.shapes.size >= MOST_SHAPES) this.shapes.clear();
    const shape = shapeOf(tokens.slice(0, count), lexicon);
    this.shapes.set(hash, shape);
    return shape;
  }
}

const guesserIn: (locale: string) => Guesser = cached(32, (locale: string) => new Guesser(locale));

export function prospectOf(text: string, settings: Settings): Prospect {
  const standIn = calendarPart?.standInFor(text, settings);
  const prospect = guesserIn(settings.locale).prospectOf(standIn ?? text, settings);
  const { shape, viable, stop } = prospect;
  // The format "iso" is always Gregorian, so it must not be named for 1403-02-20.
  if (standIn === undefined || !shape.isIso) return prospect;
  return new Prospect(
    (shape.asPatterns ??= { tokens: shape.tokens, guesses: shape.guesses, isIso: false }),
    viable,
    stop,
  );
}
