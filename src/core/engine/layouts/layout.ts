import { Has } from "../../gregorian/field-set";
import { shareClassInRelease } from "../../util/copies";
import type { Element, Reader } from "../elements/element";
import { Sequence } from "../elements/sequence";
import type { ExactReader } from "../fast/exact";
import { exactReaderOf } from "../fast/exact-pattern";
import { FlatPrinter } from "../fast/printer";
import { fastReaderOf } from "../fast/reader";
import type { Reading } from "../reading/reading";
import type { Target } from "../reading/target";
import type { DateOrder } from "../settings/options";
import { type Rules, type RulesOfFormat, rulesOfMode } from "../settings/rules";
import type { Settings } from "../settings/settings";
import type { FormatName } from "./name";

/** A format that reads some text. */
export interface Fit {
  readonly format: string;
  readonly order: DateOrder | undefined;
  /** The ISO text of what it reads. */
  readonly value: string;
}

/** How a format reads that has no one sequence of elements. */
export interface Guesser {
  /** What messages say that the text was to be read as. */
  readonly what: string;
  /** Reads all of a text, as far as its day and time of day. It need not note why it fails. */
  read(reading: Reading, text: string): boolean;
  /** Notes why `read` has just failed. */
  noteWhyNot(reading: Reading, text: string): false;
  /** One format for each value that the text can have. */
  fitsOf(text: string, settings: Settings, target: Target): Fit[];
}

/** A span of whole days with both ends included, or one between two instants. */
export type PhraseSpan =
  | { readonly firstDay: number; readonly lastDay: number }
  | { readonly startMillis: number; readonly endMillis: number };

/** What a format of words tells the reader of ranges and the finder. */
export interface Phrases {
  /** The span that a text such as `last week` names, if it names one. */
  spanOf(text: string, settings: Settings): PhraseSpan | undefined;
  /** Whether a word can be part of a phrase. A phrase has at least one that is `"key"`. */
  roleOf(word: string, settings: Settings): "key" | "other" | undefined;
  /** Whether a phrase that has been read means the same between these words. */
  standsAlone(before: string, phrase: string, after: string, settings: Settings): boolean;
  /** Whether the words before any date move it, as `a few days before` does. */
  shifts(before: string): boolean;
}

/** What a public function has made a layout from, for another release to do the same. */
export type Recipe = readonly [
  kind: "pattern" | "name" | "style" | "iso" | "strftime" | "java.time" | "moment",
  text: string,
];

interface Origin {
  readonly recipe?: Recipe;
  readonly guesser?: Guesser;
  readonly phrases?: Phrases;
  readonly pattern?: string;
  readonly name?: FormatName;
  readonly fastParser?: Reader | null;
  readonly exact?: ExactReader | null;
  readonly rules?: RulesOfFormat;
  readonly mistaken?: string;
  readonly depth?: number;
  readonly hasLongZoneName?: boolean;
  readonly hasQuarter?: boolean;
}

/** The elements that print and those that parse. Often they are the same. */
export class Layout {
  static {
    shareClassInRelease(this, "Layout");
  }

  readonly printer: Sequence | null;
  readonly parser: Sequence | null;
  /** Those that its text has. A named format or a choice may have any of them, and need not have all. */
  readonly fields: Has;
  /** Does what `parser` does, faster. */
  readonly fastParser: Reader | null;
  /** Reads text that is just as the format prints it, faster still. */
  readonly exact: ExactReader | null;
  /** Whether it suits and parses with any settings, as nearly all do. */
  readonly alwaysParses: boolean;
  private flatPrinter: FlatPrinter | undefined = undefined;
  /** Whether no element can make anything of spaces around the text, as a user's own may. */
  readonly ignoresOuterSpaces: boolean;
  /** The pattern that it was compiled from. */
  readonly pattern: string | undefined;
  /** Its name, if it is a named format. */
  readonly name: FormatName | undefined;
  /** There is none for a builder's. */
  readonly recipe: Recipe | undefined;
  readonly guesser: Guesser | undefined;
  readonly phrases: Phrases | undefined;
  /** Its own rules, if it does not just follow the mode. */
  readonly rules: RulesOfFormat | undefined;
  /** A pattern in it whose letters are mixed up, so that only mode joda may use it. */
  readonly mistaken: string | undefined;
  /** How many builders deep it is nested. */
  readonly depth: number;
  /** Whether it holds a long zone name that Joda-Time only prints. */
  readonly hasLongZoneName: boolean;
  /** Whether its pattern has the letter Q, which Joda-Time lacks. */
  readonly hasQuarter: boolean;

  constructor(printer: Sequence | null, parser: Sequence | null, origin: Origin = {}) {
    this.printer = printer;
    this.parser = parser;
    this.fields = (parser ?? printer)?.fields ?? Has.Nothing;
    this.fastParser = parser && (origin.fastParser ?? fastReaderOf(parser));
    this.exact = parser && (origin.exact ?? exactReaderOf(parser));
    this.ignoresOuterSpaces = origin.pattern !== undefined || origin.name !== undefined;
    this.pattern = origin.pattern;
    this.name = origin.name;
    this.recipe =
      origin.recipe ??
      (this.name ? ["name", this.name] : this.pattern ? ["pattern", this.pattern] : undefined);
    this.guesser = origin.guesser;
    this.phrases = origin.phrases;
    this.rules = origin.rules;
    this.mistaken = origin.mistaken;
    this.depth = origin.depth ?? 0;
    this.hasLongZoneName = origin.hasLongZoneName ?? false;
    this.hasQuarter = origin.hasQuarter ?? false;
    this.alwaysParses =
      parser !== null && this.mistaken === undefined && !this.hasLongZoneName && !this.hasQuarter;
  }

  /** Does what `printer` does, faster, for a value that has all its fields. */
  fastPrinter(): FlatPrinter {
    return (this.flatPrinter ??= new FlatPrinter(this.printer!));
  }

  rulesWith({ mode }: Settings): Rules {
    return this.rules === undefined ? rulesOfMode(mode) : this.rules(rulesOfMode(mode));
  }

  parses({ mode }: Settings): boolean {
    return this.parser !== null && (!this.hasLongZoneName || rulesOfMode(mode).readsPrintedZones);
  }

  /** Whether it may be used with these settings. */
  suits({ mode }: Settings): boolean {
    if (this.hasQuarter && !rulesOfMode(mode).knowsQuarters) return false;
    return this.mistaken === undefined || !rulesOfMode(mode).refusesMixedUpLetters;
  }
}

/** The layout of a named format: one element that stands for a whole date or time. It need not print. */
export function layoutOfWhole(
  parse: Reader["parse"],
  print: Element["print"] | null,
  origin: Origin,
): Layout {
  const sequence = new Sequence([
    { width: 40, fields: Has.All, isCompound: true, parse, print: print ?? (() => "") },
  ]);
  return new Layout(print && sequence, sequence, origin);
}
