// Elements that the dialects have and our own patterns lack. Each is a function of the nearest of ours.

import type { Element } from "../engine/elements/element";
import { NAME_KINDS, NameElement, newNameIndex, numbered } from "../engine/elements/name";
import type { NameIndex } from "../engine/elements/name-index";
import { OffsetElement } from "../engine/elements/offset";
import { Sequence } from "../engine/elements/sequence";
import type { View } from "../engine/elements/view";
import { sequenceOfStyle } from "../engine/layouts/style";
import { unixLayout } from "../engine/layouts/unix";
import { instantToPrint } from "../engine/layouts/whole";
import { Has } from "../gregorian/field-set";
import { formsOf, namesOf } from "../locale/names";
import { languageOf } from "../locale/other-names";
import { styleItems } from "../locale/styles";
import { DEFAULT_LOCALE } from "../locale/tag";
import { cached } from "../util/cache";
import { codeAt, isDigit, matchAt } from "../util/characters";
import type { Meaning } from "./tokens";

export type Decorator = (element: Element) => Element;

/** An element that stands for what `inner` does, but prints or reads in its own way. */
export function variantOf(inner: Element, own: (inner: Element) => Partial<Element>): Element {
  const { width, field, placeholders, fixedDigits, fields, isCompound, takesFraction } = inner;
  return {
    ...{ width, field, placeholders, fixedDigits, fields, isCompound, takesFraction },
    print: (view) => inner.print(view),
    parse: (reading, text, position) => inner.parse(reading, text, position),
    placedAmong: (elements, index) => variantOf(inner.placedAmong?.(elements, index) ?? inner, own),
    ...own(inner),
  };
}

/** Fills up to `width` from the left. */
export function padded(width: number, filler: " " | "0" = " "): Decorator {
  return (element) =>
    variantOf(element, (inner) => ({
      fixedDigits: inner.fixedDigits === undefined ? undefined : width,
      print: (view) => inner.print(view).padStart(width, filler),
      parse(reading, text, position) {
        const last = position + width - (filler === " " ? 1 : inner.width);
        let at = position;
        while (at < last && text[at] === filler) at++;
        return inner.parse(reading, text, at);
      },
    }));
}

const SUFFIXES: readonly string[] = ["th", "st", "nd", "rd"];
const ORDINAL_END = /st|nd|rd|th|\.(?= )/iy;

/** `23rd`. `Intl` has no suffixes to give, so other languages print the number alone. */
export function ordinal(element: Element): Element {
  return variantOf(element, (inner) => ({
    fixedDigits: undefined,
    print(view) {
      const text = inner.print(view);
      if (languageOf(view.settings.locale) !== "en") return text;
      return text + ((text.at(-2) !== "1" && SUFFIXES[Number(text.at(-1))]) || "th");
    },
    parse(reading, text, position) {
      const end = inner.parse(reading, text, position);
      const hasSuffix = end < 0 || !isDigit(codeAt(text, end - 1));
      return hasSuffix ? end : end + (matchAt(ORDINAL_END, text, end)?.[0].length ?? 0);
    },
  }));
}

type Respelling = (name: string, locale: string) => string;

class RespeltName extends NameElement {
  private readonly respell: Respelling;
  private readonly plain: Element;

  constructor(plain: Element, respell: Respelling) {
    super(plain.field!, true);
    this.respell = respell;
    this.plain = plain;
  }

  override print(view: View): string {
    return this.respell(this.plain.print(view), view.settings.locale);
  }

  protected override indexFor(locale: string): NameIndex {
    const names = formsOf(namesOf(locale, NAME_KINDS[this.field]!));
    const own = names.flatMap((form) =>
      numbered(
        form.map((name) => this.respell(name, locale)),
        this.field,
      ),
    );
    return newNameIndex(locale, this.field, own);
  }
}

/** A name in another spelling, which is read as well as the usual ones. */
export function respelt(respell: Respelling): Decorator {
  return (element) =>
    element instanceof NameElement
      ? new RespeltName(element, respell)
      : variantOf(element, (inner) => ({
          print: (view) => respell(inner.print(view), view.settings.locale),
        }));
}

export function lowerCase(element: Element): Element {
  return respelt((name) => name.toLowerCase())(element);
}

/** The offset with so many of hours, minutes and seconds, and `zero` in place of none. */
export function offsetOf(
  separators: boolean,
  minFields: number,
  maxFields: number,
  zero: string | null = null,
): Decorator {
  return () =>
    new OffsetElement({ zeroPrinted: zero, zeroParsed: "Z", separators, minFields, maxFields });
}

const COUNT = /[-+]?\d+(?:\.\d+)?/y;

/** In `1701792428 +0530` the count is the instant, and its wall clock follows from the offset. So that is read first. */
function beforeZone(count: Element, upToZone: Sequence): Element {
  return variantOf(count, () => ({
    parse(reading, text, position) {
      const end = position + (matchAt(COUNT, text, position)?.[0].length ?? 0);
      const afterZone = end > position ? upToZone.parse(reading, text, end) : 0;
      return afterZone < 0 ? afterZone : count.parse(reading, text.slice(0, end), position);
    },
  }));
}

/** Unix time, printed in whole units of so many milliseconds. */
export function epochCount(
  name: "unix" | "unix-ms" | "unix-us" | "unix-ns",
  unit: number,
): Decorator {
  return () => {
    const count = variantOf(unixLayout(name).parser!.elements[0], () => ({
      print: (view) => String(Math.floor(instantToPrint(name, view) / unit)),
    }));
    return {
      ...count,
      placedAmong(elements, index) {
        const zone = elements.findIndex(
          ({ fields = Has.Nothing }, other) => fields & Has.Zone && other > index,
        );
        return zone < 0
          ? count
          : beforeZone(count, new Sequence(elements.slice(index + 1, zone + 1)));
      },
    };
  };
}

/** What is `english` in the default locale, and in any other what `Intl` has for these options. */
export function localized(english: () => Sequence, options: Intl.DateTimeFormatOptions): Meaning {
  const decorate = (): Element => {
    const inLocale = cached(64, (locale: string) =>
      locale === DEFAULT_LOCALE || locale === "en"
        ? english()
        : sequenceOfStyle(styleItems(locale, options)),
    );
    return {
      width: 40,
      isCompound: true,
      print(view) {
        const sequence = inLocale(view.settings.locale);
        view.showsDay ||= sequence.showsDay;
        return sequence.print(view);
      },
      parse: (reading, text, position) =>
        inLocale(reading.settings.locale).parse(reading, text, position),
    };
  };
  return ["_", decorate];
}
