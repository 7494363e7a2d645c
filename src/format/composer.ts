import { Formatter, Layout } from "../engine/1-format/layout";
import type { Checked } from "../engine/1-format/pattern/checked";
import { legalLayout } from "../engine/4-explain/pattern-error";
import { Choice } from "../engine/elements/choice";
import type { Element } from "../engine/elements/element";
import { Literal } from "../engine/elements/literal";
import { Sequence } from "../engine/elements/sequence";
import { ZoneNameElement } from "../engine/elements/zone-name";
import { IllegalArgumentError, UnsupportedOperationError } from "../errors";
import { describe } from "../support/quote";
import {
  type DateTimeParser,
  type DateTimePrinter,
  isParser,
  isPrinter,
  layoutOfParser,
  layoutOfPrinter,
  publicParser,
  publicPrinter,
} from "./extension";
import { DateTimeFormatter } from "./formatter";

const DEEPEST_NESTING = 64;
/** Reusing a parser at each level doubles the work, so depth alone does not bound it. */
const MOST_ELEMENTS = 65_536;

function checkText(name: string, text: unknown): string {
  if (typeof text === "string") return text;
  throw new IllegalArgumentError(`${name} must be a string, not ${describe(text)}`);
}

function orUnsupported<T>(built: T | null, what: string): T {
  if (built !== null) return built;
  throw new UnsupportedOperationError(
    `The builder is empty, or holds something that cannot ${what}`,
  );
}

/** The part of `DateTimeFormatterBuilder` that puts pieces together. */
export abstract class Composer {
  /** For each thing appended, what prints it and what parses it. */
  #printers: (Element | null)[] = [];
  #parsers: (Element | null)[] = [];
  #mistaken: string | undefined;
  #depth: number = 0;
  #size: number = 0;

  /** Appends a formatter's elements, without its zone, locale or other settings. */
  append(formatter: DateTimeFormatter): this;
  /** Appends a printer, a parser, or an object that is both. */
  append(element: DateTimePrinter | DateTimeParser | null): this;
  /** Appends a printer and the parser that reads its text. */
  append(printer: DateTimePrinter | null, parser: DateTimeParser | null): this;
  /** Appends alternatives, of which the one that reads furthest wins. A last `null` makes them optional. */
  append(printer: DateTimePrinter | null, parsers: readonly (DateTimeParser | null)[]): this;
  append(first: unknown, second?: unknown): this {
    if (Array.isArray(second))
      return this.#appendChoice(first === null ? null : layoutOfPrinter(first), second);
    if (second !== undefined)
      return this.#appendLayouts(layoutOfPrinter(first), layoutOfParser(second));
    if (first instanceof Formatter) return this.#appendLayouts(first.layout, first.layout);
    const printer = isPrinter(first) ? layoutOfPrinter(first) : null;
    return this.#appendLayouts(printer, !printer || isParser(first) ? layoutOfParser(first) : null);
  }

  /** Appends a parser whose text may be missing. The formatter can then no longer print. */
  appendOptional(parser: DateTimeParser | null): this {
    return this.#appendChoice(null, [parser, null]);
  }

  /** Appends the elements of a pattern. */
  appendPattern<const F>(pattern: Checked<F>): this {
    if (checkText("The pattern", pattern) === "") return this;
    const layout = legalLayout(pattern);
    // On its own this pattern has a parser, which it must not bring along.
    if (/^z{4,}$/.test(pattern)) return this.add(layout.printer!.elements[0], null);
    return this.#appendLayouts(layout, layout);
  }

  /** Appends fixed text. */
  appendLiteral(text: string): this {
    return checkText("The literal", text) === "" ? this : this.add(new Literal(text));
  }

  /** Empties the builder. */
  clear(): void {
    this.#printers = [];
    this.#parsers = [];
    this.#mistaken = undefined;
    this.#depth = this.#size = 0;
  }

  /** Whether `toFormatter` would succeed. */
  canBuildFormatter(): boolean {
    return this.canBuildPrinter() || this.canBuildParser();
  }

  /** Whether `toPrinter` would succeed. */
  canBuildPrinter(): boolean {
    return this.#build().printer !== null;
  }

  /** Whether `toParser` would succeed. */
  canBuildParser(): boolean {
    return this.#build().parser !== null;
  }

  /** A formatter of what was appended so far. It prints or parses only if every piece does. */
  toFormatter(): DateTimeFormatter {
    const layout = this.#build();
    orUnsupported(layout.printer ?? layout.parser, "print and something that cannot parse");
    return new DateTimeFormatter(layout);
  }

  /** A printer of what was appended so far. */
  toPrinter(): DateTimePrinter {
    return orUnsupported(publicPrinter(this.#build()), "print");
  }

  /** A parser of what was appended so far. */
  toParser(): DateTimeParser {
    return orUnsupported(publicParser(this.#build()), "parse");
  }

  /** @internal */
  add(printer: Element | null, parser: Element | null = printer): this {
    const size = this.#size + Math.max(printer?.size ?? 1, parser?.size ?? 1);
    if (size > MOST_ELEMENTS) {
      throw new IllegalArgumentError(`A format can hold at most ${MOST_ELEMENTS} elements`);
    }
    this.#size = size;
    this.#printers.push(printer);
    this.#parsers.push(parser);
    return this;
  }

  #appendLayouts(printing: Layout | null, parsing: Layout | null): this {
    this.#nest([printing, parsing]);
    return this.add(printing?.printer ?? null, parsing?.parser ?? null);
  }

  #appendChoice(printing: Layout | null, parsers: readonly unknown[]): this {
    const isOptional = parsers.length > 1 && parsers.at(-1) === null;
    const layouts = Array.from(isOptional ? parsers.slice(0, -1) : parsers, layoutOfParser);
    if (layouts.length === 0) throw new IllegalArgumentError("The array of parsers is empty");
    if (parsers.length === 1) return this.#appendLayouts(printing, layouts[0]);
    this.#nest([printing, ...layouts]);
    return this.add(
      printing?.printer ?? null,
      new Choice(
        layouts.map(({ parser }) => parser!),
        isOptional,
      ),
    );
  }

  #nest(layouts: readonly (Layout | null)[]): void {
    const depth = layouts.reduce(
      (most, layout) => Math.max(most, (layout?.depth ?? 0) + 1),
      this.#depth,
    );
    if (depth > DEEPEST_NESTING) {
      throw new IllegalArgumentError(
        `Parsers and printers can be nested at most ${DEEPEST_NESTING} deep`,
      );
    }
    this.#depth = depth;
    this.#mistaken ??= layouts.find((layout) => layout?.mistaken)?.mistaken;
  }

  #build(): Layout {
    const [first] = this.#printers;
    // Joda-Time lets a zone name that is on its own parse, though it was appended only to print.
    const isLoneName = this.#printers.length === 1 && first instanceof ZoneNameElement;
    const [printer, parser] = [this.#printers, isLoneName ? this.#printers : this.#parsers].map(
      (elements) =>
        elements.length === 0 || elements.includes(null)
          ? null
          : new Sequence(elements as Element[]),
    );
    return new Layout(printer, parser, { mistaken: this.#mistaken, depth: this.#depth });
  }
}
