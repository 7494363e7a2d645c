import type { Element } from "../engine/elements/element";
import { Literal } from "../engine/elements/literal";
import { legalLayout } from "../engine/explain/pattern-error";
import { isFormatter, SETUP } from "../engine/layouts/formatter";
import { Layout } from "../engine/layouts/layout";
import { ourFormatter } from "../engine/layouts/other-release";
import type { Checked } from "../engine/layouts/pattern/checked";
import { defaults } from "../engine/settings/configuration";
import { IllegalArgumentError, UnsupportedOperationError } from "../errors";
import { checkNothingMore } from "../util/checks";
import { describe } from "../util/quote";
import { Composition } from "./composition";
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
import { DateTimeFormatter, WITH_METHODS } from "./formatter";

const PIECES: unique symbol = Symbol();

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
  /** @internal */
  [PIECES]: Composition = new Composition();

  /** Appends a formatter's elements, without its zone, locale or other settings. */
  append(formatter: DateTimeFormatter): this;
  /** Appends a printer, a parser, or an object that is both. */
  append(element: DateTimePrinter | DateTimeParser | null): this;
  /** Appends a printer and the parser that reads its text. */
  append(printer: DateTimePrinter | null, parser: DateTimeParser | null): this;
  /** Appends alternatives, of which the one that reads furthest wins. A last `null` makes them optional. */
  append(printer: DateTimePrinter | null, parsers: readonly (DateTimeParser | null)[]): this;
  append(first: unknown, second?: unknown): this {
    const pieces = this[PIECES];
    if (Array.isArray(second)) {
      pieces.addChoice(first === null ? null : layoutOfPrinter(first), second);
    } else if (second !== undefined) {
      pieces.addLayouts(layoutOfPrinter(first), layoutOfParser(second));
    } else if (isFormatter(first)) {
      const { layout } = ourFormatter(first)[SETUP];
      pieces.addLayouts(layout, layout);
    } else {
      const printer = isPrinter(first) ? layoutOfPrinter(first) : null;
      pieces.addLayouts(printer, !printer || isParser(first) ? layoutOfParser(first) : null);
    }
    return this;
  }

  /** Appends a parser whose text may be missing. The formatter can then no longer print. */
  appendOptional(parser: DateTimeParser | null): this {
    this[PIECES].addChoice(null, [parser, null]);
    return this;
  }

  /** Appends the elements of a pattern. */
  appendPattern<const F>(pattern: Checked<F>): this;
  /** A locale belongs to the formatter: call its `withLocale`. */
  appendPattern(pattern: string, locale: never): never;
  appendPattern(pattern: string, ...more: unknown[]): this {
    checkNothingMore("appendPattern", more, WITH_METHODS);
    if (checkText("The pattern", pattern) === "") return this;
    const layout = legalLayout(pattern);
    // On its own this pattern has a parser in mode joda, which it must not bring along.
    const parsing = /^z{4,}$/.test(pattern)
      ? new Layout(null, layout.parser, { hasLongZoneName: true })
      : layout;
    this[PIECES].addLayouts(layout, parsing);
    return this;
  }

  /** Appends fixed text. */
  appendLiteral(text: string): this {
    return checkText("The literal", text) === "" ? this : addElement(this, new Literal(text));
  }

  /** Empties the builder. */
  clear(): void {
    this[PIECES] = new Composition();
  }

  /** Whether `toFormatter` would succeed. */
  canBuildFormatter(): boolean {
    return this.canBuildPrinter() || this.canBuildParser();
  }

  /** Whether `toPrinter` would succeed. */
  canBuildPrinter(): boolean {
    return this[PIECES].build().printer !== null;
  }

  /** Whether `toParser` would succeed. */
  canBuildParser(): boolean {
    return this[PIECES].build().parses(defaults());
  }

  /** A formatter of what was appended so far. It prints or parses only if every piece does. */
  toFormatter(): DateTimeFormatter {
    const layout = this[PIECES].build();
    orUnsupported(
      this.canBuildFormatter() ? layout : null,
      "print and something that cannot parse",
    );
    return new DateTimeFormatter(layout);
  }

  /** A printer of what was appended so far. */
  toPrinter(): DateTimePrinter {
    return orUnsupported(publicPrinter(this[PIECES].build()), "print");
  }

  /** A parser of what was appended so far. */
  toParser(): DateTimeParser {
    return orUnsupported(publicParser(this[PIECES].build(), defaults()), "parse");
  }
}

/** @internal Appends an element that prints and, unless another or none is given, parses. */
export function addElement<B extends Composer>(
  builder: B,
  printer: Element,
  parser: Element | null = printer,
): B {
  builder[PIECES].add(printer, parser);
  return builder;
}
