import type { Element } from "../../engine/elements/element";
import { Literal } from "../../engine/elements/literal";
import { NameElement, newNameIndex, numbered } from "../../engine/elements/name";
import type { NameIndex } from "../../engine/elements/name-index";
import { Sequence } from "../../engine/elements/sequence";
import type { View } from "../../engine/elements/view";
import { ZoneNameElement } from "../../engine/elements/zone-name";
import { elementFor, isNumeric } from "../../engine/layouts/pattern/letters";
import type { Reading } from "../../engine/reading/reading";
import type { Settings } from "../../engine/settings/settings";
import { IllegalArgumentError } from "../../errors";
import { Has } from "../../gregorian/field-set";
import type { FieldId } from "../../gregorian/fields";
import { type StyleItem, styleItems, type StyleWidth } from "../../locale/styles";
import { cached } from "../../util/cache";
import { describe } from "../../util/quote";
import { Layout } from "./layout";

/** Prints a style's own names, and reads them as well as the locale's usual ones. */
class StyleName extends NameElement {
  private readonly part: StyleItem;

  constructor(field: FieldId, part: StyleItem) {
    super(field, true);
    this.part = part;
  }

  override print(view: View): string {
    const { names, dayPeriods } = this.part;
    if (dayPeriods) return dayPeriods.nameAt(view.millisOfDay);
    const value = view.get(this.field);
    return (
      view.nameOf?.(this.field, this.part.text.length > 3) ??
      numbered(names!, this.field).find((named) => named[1] === value)![0]
    );
  }

  protected override indexFor(locale: string): NameIndex {
    const { names, dayPeriods } = this.part;
    const own = dayPeriods?.halves ?? numbered(names!, this.field);
    return newNameIndex(locale, this.field, own);
  }
}

export function sequenceOfStyle(parts: readonly StyleItem[]): Sequence {
  return new Sequence(
    parts.map((part, index) => {
      if (part.isLiteral) return new Literal(part.text, true);
      if (part.text[0] === "z")
        return new ZoneNameElement({ isLong: part.text !== "z", isOfLocale: true });
      const next = parts[index + 1] as StyleItem | undefined;
      const element = elementFor(part.text, !!next && !next.isLiteral && isNumeric(next.text))!;
      return part.names || part.dayPeriods ? new StyleName(element.field!, part) : element;
    }),
  );
}

/** A date and time style, in whichever locale it is used with. */
class StyleElement implements Element {
  readonly width: number = 40;
  readonly fields: Has;
  readonly isCompound: boolean = true;
  private readonly inLocale: (locale: string) => Sequence;
  /** A Japanese year says nothing without its era, so that calendar has styles of its own. */
  private readonly withEra: (locale: string) => Sequence;

  constructor(dateStyle: StyleWidth, timeStyle: StyleWidth) {
    const ofTime = timeStyle === "long" || timeStyle === "full" ? Has.Time | Has.Zone : Has.Time;
    this.fields = (dateStyle ? Has.Date : Has.Nothing) | (timeStyle ? ofTime : Has.Nothing);
    this.inLocale = cached(64, (locale: string) =>
      sequenceOfStyle(styleItems(locale, { dateStyle, timeStyle })),
    );
    this.withEra = cached(64, (locale: string) => {
      const parts = styleItems(locale, { dateStyle, timeStyle, calendar: "japanese" });
      const hasEra = parts.some(({ text, isLiteral }) => text === "G" && !isLiteral);
      return sequenceOfStyle(
        parts.flatMap((part) =>
          !hasEra && part.text === "y" && !part.isLiteral ? [{ text: "G" }, part] : part,
        ),
      );
    });
  }

  print(view: View): string {
    return this.sequenceFor(view.settings).print(view);
  }

  parse(reading: Reading, text: string, position: number): number {
    return this.sequenceFor(reading.settings).parse(reading, text, position);
  }

  private sequenceFor({ locale, calendar }: Settings): Sequence {
    return calendar === "japanese" ? this.withEra(locale) : this.inLocale(locale);
  }
}

const WIDTHS: Record<string, StyleWidth> = { S: "short", M: "medium", L: "long", F: "full" };

export function widthsOf(style: unknown): [date: StyleWidth, time: StyleWidth] {
  if (typeof style === "string" && /^(?!--)[SMLF-]{2}$/.test(style))
    return [WIDTHS[style[0]], WIDTHS[style[1]]];
  throw new IllegalArgumentError(
    `The style ${describe(style)} is not two of S, M, L and F, for the date and the time, with - in place of at most one`,
  );
}

/** The layout of a style such as `MS`. */
export function layoutOfStyle(style: string): Layout {
  const [date, time] = widthsOf(style);
  const sequence = new Sequence([new StyleElement(date, time)]);
  return new Layout(sequence, sequence, {
    hasLongZoneName: time === "full",
    recipe: ["style", style],
  });
}
