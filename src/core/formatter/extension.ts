// Between users' parsers and printers and the engine's elements, in both directions.

import type { Element } from "../engine/elements/element";
import { Sequence } from "../engine/elements/sequence";
import type { View } from "../engine/elements/view";
import { usableLayout } from "../engine/explain/pattern-error";
import { Layout } from "../engine/layouts/layout";
import { settingsOf } from "../engine/read";
import { expecting } from "../engine/reading/failure";
import type { Reading } from "../engine/reading/reading";
import { scanFrom } from "../engine/scan";
import type { Settings } from "../engine/settings/settings";
import { IllegalArgumentError } from "../errors";
import { checkInteger, checkString, wrongType } from "../util/checks";
import { releaseKey } from "../util/copies";
import { hide } from "../util/hidden";
import { PRINT } from "../util/members";
import { describe } from "../util/quote";
import type { DateOrTime } from "../values/date-or-time";
import { DateTime } from "../values/date-time";
import { dateOrTimeOf } from "../values/field-checks";
import type { LocalDate } from "../values/local-date";
import type { LocalDateTime } from "../values/local-date-time";
import type { LocalTime } from "../values/local-time";
import { DateTimeParserBucket, faceOf, PLACE, READING } from "./parser-bucket";

/** Any of the four whole date and time types. */
export type Printable = DateTime | LocalDate | LocalTime | LocalDateTime;

/** An element that reads text. Write your own and give it to a builder. */
export interface DateTimeParser {
  /** About how many characters it reads. */
  estimateParsedLength(): number;
  /** The position after what was read, or `~position` of the failure. */
  parseInto(bucket: DateTimeParserBucket, text: string, position: number): number;
}

/** An element that prints text. Write your own and give it to a builder. */
export interface DateTimePrinter {
  /** About how many characters it prints. */
  estimatePrintedLength(): number;
  /** The text for `value`. A `DateTime` is already in the formatter's zone. */
  print(value: Printable, locale: string): string;
}

const LAYOUT: unique symbol = Symbol.for(releaseKey("LAYOUT"));

/** A parser or a printer that the library has handed out. */
type Ours = object & { [LAYOUT]?: Layout };

/** An object that inherits from one of ours may have methods of its own. */
function layoutBehind(given: Ours): Layout | undefined {
  return Object.hasOwn(given, LAYOUT) ? given[LAYOUT] : undefined;
}

/** @internal */
export function checkPrintable(value: unknown): DateOrTime {
  const own = dateOrTimeOf(value);
  if (own) return own;
  throw wrongType("The value", "a date or time value, or epoch milliseconds", value);
}

/** @internal */
export function publicParser(layout: Layout, settings: Settings): DateTimeParser | null {
  const { parser } = layout;
  if (!parser || !layout.parses(settings)) return null;
  const face: DateTimeParser = {
    estimateParsedLength: () => parser.width,
    parseInto(bucket, text, position) {
      if (!(bucket instanceof DateTimeParserBucket))
        throw wrongType("The bucket", "a DateTimeParserBucket", bucket);
      checkInteger("position", position, 0, checkString("The text", text).length);
      usableLayout(layout, bucket[READING].settings);
      bucket[PLACE] = { ...bucket[PLACE], text };
      return scanFrom(parser, bucket[READING], text, position);
    },
  };
  hide(face as Ours, LAYOUT, new Layout(null, parser, layout));
  return Object.freeze(face);
}

/** @internal */
export function publicPrinter(layout: Layout): DateTimePrinter | null {
  const { printer } = layout;
  if (!printer) return null;
  const face: DateTimePrinter = {
    estimatePrintedLength: () => printer.width,
    print: (value, locale) =>
      checkPrintable(value)[PRINT](layout, settingsOf(undefined, { locale })),
  };
  hide(face as Ours, LAYOUT, new Layout(printer, null, layout));
  return Object.freeze(face);
}

/** Runs a user's parser or printer as an element. */
class UserElement implements Element {
  readonly width: number;
  readonly isCompound: boolean = true;
  private readonly given: DateTimeParser & DateTimePrinter;

  constructor(given: object, width: number | undefined) {
    this.given = given as DateTimeParser & DateTimePrinter;
    this.width = width ?? 0;
  }

  print({ source, zone, settings }: View): string {
    const given = typeof source === "number" ? new DateTime(source, zone!) : source;
    const value = given instanceof DateTime ? given.withZone(zone!) : (given as Printable);
    return checkString("The result of print", this.given.print(value, settings.locale));
  }

  parse(reading: Reading, text: string, position: number): number {
    const face = faceOf(reading);
    face[PLACE] = { text, position };
    const end = this.given.parseInto(face, text, position);
    if (!Number.isInteger(end) || end > text.length) {
      throw wrongType("The result of parseInto", "a position in the text, or ~position", end);
    }
    return end >= 0 ? end : reading.fail(expecting("other text"), Math.min(~end, text.length));
  }
}

/** @internal */
export function isParser(given: unknown): given is DateTimeParser {
  return typeof (given as Partial<DateTimeParser> | null)?.parseInto === "function";
}

/** @internal */
export function isPrinter(given: unknown): given is DateTimePrinter {
  return typeof (given as Partial<DateTimePrinter> | null)?.print === "function";
}

/** @internal */
export function layoutOfParser(given: unknown): Layout {
  if (!isParser(given))
    throw new IllegalArgumentError(`Expected a DateTimeParser, not ${describe(given)}`);
  const own = (): Element => new UserElement(given, given.estimateParsedLength?.());
  return layoutBehind(given) ?? new Layout(null, new Sequence([own()]));
}

/** @internal */
export function layoutOfPrinter(given: unknown): Layout {
  if (!isPrinter(given))
    throw new IllegalArgumentError(`Expected a DateTimePrinter, not ${describe(given)}`);
  const own = (): Element => new UserElement(given, given.estimatePrintedLength?.());
  return layoutBehind(given) ?? new Layout(new Sequence([own()]), null);
}

/** @internal */
export function layoutOfBoth(printer: unknown, parser: unknown): Layout {
  const printing = printer === null ? null : layoutOfPrinter(printer);
  const parsing = parser === null ? null : layoutOfParser(parser);
  return new Layout(printing?.printer ?? null, parsing?.parser ?? null, {
    mistaken: printing?.mistaken ?? parsing?.mistaken,
    depth: Math.max(printing?.depth ?? 0, parsing?.depth ?? 0),
    hasLongZoneName: parsing?.hasLongZoneName,
  });
}
