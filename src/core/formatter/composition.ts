import { Choice } from "../engine/elements/choice";
import type { Element } from "../engine/elements/element";
import { Sequence } from "../engine/elements/sequence";
import { ZoneNameElement } from "../engine/elements/zone-name";
import { Layout } from "../engine/layouts/layout";
import { IllegalArgumentError } from "../errors";
import { layoutOfParser } from "./extension";

const DEEPEST_NESTING = 64;
/** Reusing a parser at each level doubles the work, so depth alone does not bound it. */
const MOST_ELEMENTS = 65_536;

/** What has been appended to a builder. */
export class Composition {
  /** For each thing appended, what prints it and what parses it. */
  private printers: (Element | null)[] = [];
  private parsers: (Element | null)[] = [];
  private mistaken: string | undefined;
  private hasLongZoneName: boolean = false;
  private depth: number = 0;
  private size: number = 0;

  add(printer: Element | null, parser: Element | null = printer): void {
    const size = this.size + Math.max(printer?.size ?? 1, parser?.size ?? 1);
    if (size > MOST_ELEMENTS) {
      throw new IllegalArgumentError(`A format can hold at most ${MOST_ELEMENTS} elements`);
    }
    this.size = size;
    this.printers.push(printer);
    this.parsers.push(parser);
  }

  addLayouts(printing: Layout | null, parsing: Layout | null): void {
    this.nest([printing, parsing]);
    this.hasLongZoneName ||= parsing?.hasLongZoneName ?? false;
    this.add(printing?.printer ?? null, parsing?.parser ?? null);
  }

  addChoice(printing: Layout | null, parsers: readonly unknown[]): void {
    const isOptional = parsers.length > 1 && parsers.at(-1) === null;
    const layouts = Array.from(isOptional ? parsers.slice(0, -1) : parsers, layoutOfParser);
    if (layouts.length === 0) throw new IllegalArgumentError("The array of parsers is empty");
    if (parsers.length === 1) return this.addLayouts(printing, layouts[0]);
    this.nest([printing, ...layouts]);
    this.add(
      printing?.printer ?? null,
      new Choice(
        layouts.map(({ parser }) => parser!),
        isOptional,
      ),
    );
  }

  private nest(layouts: readonly (Layout | null)[]): void {
    const depth = layouts.reduce(
      (most, layout) => Math.max(most, (layout?.depth ?? 0) + 1),
      this.depth,
    );
    if (depth > DEEPEST_NESTING) {
      throw new IllegalArgumentError(
        `Parsers and printers can be nested at most ${DEEPEST_NESTING} deep`,
      );
    }
    this.depth = depth;
    this.mistaken ??= layouts.find((layout) => layout?.mistaken)?.mistaken;
  }

  build(): Layout {
    const [first] = this.printers;
    // Joda-Time lets a zone name that is on its own parse, though it was appended only to print.
    const isLoneName = this.printers.length === 1 && first instanceof ZoneNameElement;
    const [printer, parser] = [this.printers, isLoneName ? this.printers : this.parsers].map(
      (elements) =>
        elements.length === 0 || elements.includes(null)
          ? null
          : new Sequence(elements as Element[]),
    );
    return new Layout(printer, parser, {
      hasLongZoneName: this.hasLongZoneName && this.printers.length > 1,
      mistaken: this.mistaken,
      depth: this.depth,
    });
  }
}
