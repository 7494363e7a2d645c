// From a text to the guesses at it. What was found is kept twice, for each locale: by the text's
// tokens, since guessing is slow, and by its mask, which spares most texts being cut into tokens.
// The mask of "Dec 25, 2023" is "Dec 00, 0000".

import { importedParts } from "../../core/engine/parts";
import { tidyAndTrim } from "../../core/engine/reading/tidy";
import type { Settings } from "../../core/engine/settings/settings";
import { cached } from "../../core/util/cache";
import { Char, charCodeAt, isDigit, twoDigitsAt } from "../../core/util/characters";
import { CodeTree, NOWHERE, ROOT } from "../../core/util/tree";
import { Candidates } from "./candidates";
import { Lexicon } from "./lexicon";
import { MaskRun } from "./mask-run";
import { type Shape, shapeOf } from "./shape";
import { type Tokens, tokensOf, zoneNameOver } from "./tokens";

const MOST_SHAPES = 1024;
const MOST_MASKS = 4096;
const CHARACTERS_OF_ALL_MASKS = 16_000;
const LONGEST_MASK = 100;
const NO_SHAPE: Shape = { guesses: [], outline: "" };

/** What the texts of one mask share. */
interface Cut {
  readonly shape: Shape;
  /** For each guess, where the month's number is, if it has one. */
  readonly months: readonly number[];
}

class GuessCache {
  private readonly lexicon: Lexicon;
  private readonly shapeOf: (tokens: string) => Shape;
  private masks: CodeTree<Cut> = new CodeTree(CHARACTERS_OF_ALL_MASKS);
  private maskCount: number = 0;
  private readonly run: MaskRun<Cut> = new MaskRun();

  constructor(lexicon: Lexicon) {
    this.lexicon = lexicon;
    this.shapeOf = cached(MOST_SHAPES, (tokens: string) =>
      shapeOf(JSON.parse(tokens) as number[], this.lexicon),
    );
  }

  candidatesOf(text: string, settings: Settings, isTidied: boolean): Candidates {
    // The option's names may be any words.
    const cut =
      settings.zoneNames === undefined
        ? (this.run.valueFor(text) ?? this.keptCut(text))
        : undefined;
    return cut === undefined
      ? this.newCandidates(text, settings, isTidied)
      : candidatesAt(cut, text);
  }

  private keptCut(text: string): Cut | undefined {
    const { masks } = this;
    let node = ROOT;
    for (let at = 0; at < text.length && node !== NOWHERE; at++) {
      const code = charCodeAt(text, at);
      node = masks.after(node, isDigit(code) ? Char.Zero : code);
    }
    const cut = node === NOWHERE ? undefined : masks.values[node];
    if (cut !== undefined) this.run.note(text, cut);
    return cut;
  }

  private newCandidates(text: string, settings: Settings, isTidied: boolean): Candidates {
    const { lexicon } = this;
    let tokens = tokensOf(text, lexicon, settings);
    if (typeof tokens !== "number") {
      const cut = this.cutOf(tokens);
      if (!settings.zoneNames && !lexicon.mayMindDigits(text)) this.keep(text, cut);
      return candidatesAt(cut, text);
    }
    const tidied = isTidied ? text : tidyAndTrim(text);
    if (tidied !== text) return this.candidatesOf(tidied, settings, true);
    const zone = zoneNameOver(text, tokens, lexicon, settings);
    if (zone) tokens = tokensOf(text, lexicon, settings, zone);
    return typeof tokens === "number"
      ? new Candidates(NO_SHAPE, 0, tokens)
      : candidatesAt(this.cutOf(tokens), text);
  }

  private cutOf({ tokens, starts }: Tokens): Cut {
    const shape = this.shapeOf(JSON.stringify(tokens));
    return { shape, months: shape.guesses.map(({ monthToken }) => starts[monthToken] ?? -1) };
  }

  private keep(text: string, cut: Cut): void {
    if (text.length > LONGEST_MASK) return;
    if (++this.maskCount > MOST_MASKS || this.masks.room < LONGEST_MASK) {
      this.masks = new CodeTree(CHARACTERS_OF_ALL_MASKS);
      this.maskCount = 0;
    }
    this.masks.values[this.masks.afterAll(ROOT, text.replace(/\d/g, "0"), true)] = cut;
  }
}

function candidatesAt({ shape, months }: Cut, text: string): Candidates {
  let viable = 0;
  for (let index = 0; index < months.length; index++) {
    if (months[index] < 0 || twoDigitsAt(text, months[index]) <= 12) viable |= 1 << index;
  }
  return new Candidates(shape, viable, -1);
}

/** For a locale, by the calendar whose words its lexicon has. */
const cachesIn = cached(32, (): Record<string, GuessCache | undefined> => ({}));

export function candidatesOf(text: string, settings: Settings): Candidates {
  const calendar = importedParts().calendars?.wordsFor(settings);
  const key = calendar ? (calendar.id ?? "eras") : "none";
  const cache = (cachesIn(settings.locale)[key] ??= new GuessCache(
    new Lexicon(settings.locale, calendar),
  ));
  return cache.candidatesOf(text, settings, false);
}
