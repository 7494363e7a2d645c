// What the engine asks of `implicit-time/calendars`.

import type { Reader } from "../../core/engine/elements/element";
import { Literal } from "../../core/engine/elements/literal";
import { NumberElement } from "../../core/engine/elements/number";
import type { Sequence } from "../../core/engine/elements/sequence";
import type { View } from "../../core/engine/elements/view";
import type { CalendarPart } from "../../core/engine/layouts/calendar-part";
import type { Layout } from "../../core/engine/layouts/layout";
import type { Reading } from "../../core/engine/reading/reading";
import { LONGEST_TEXT } from "../../core/engine/scan";
import { defaults } from "../../core/engine/settings/configuration";
import { BUILT_IN, type Settings } from "../../core/engine/settings/settings";
import { FieldId, isYearField } from "../../core/gregorian/fields";
import { convert, isPlainYear } from "./convert";
import { calendarInUse, checkedId, isGregorian } from "./ids";
import { viewInCalendar } from "./print";
import {
  type EraPlace,
  MAY_HAVE_ERA,
  positionIn,
  standIn,
  type StandIn,
  type Wishes,
} from "./stand-in";

function mayApply(settings: Settings, text: string): boolean {
  if (settings.calendar !== undefined) return !isGregorian(settings.calendar);
  return (
    calendarInUse(settings) !== undefined ||
    (text.length <= LONGEST_TEXT && MAY_HAVE_ERA.test(text))
  );
}

const FOR_GUESSER: Wishes = { place: "none", padsYear: true, tidies: true };
const AS_WRITTEN: Wishes = { place: "none", padsYear: false, tidies: false };

class CalendarReader implements Reader {
  private readonly parser: Sequence;
  /** Set if the format is only numbers and separators, which need no positions unless they fail. */
  private readonly fastParser: Reader | null;
  private readonly place: EraPlace;
  private readonly padsYear: boolean;
  private readonly isIso: boolean;

  constructor({ parser, fastParser, name }: Layout) {
    const { elements } = parser!;
    const literals = elements.flatMap((element) =>
      element instanceof Literal ? element.text : [],
    );
    const hasEraWord = literals.some((text) => standIn(`${text}1`, BUILT_IN, AS_WRITTEN).era);
    this.parser = parser!;
    const isNumbers =
      elements[0] instanceof NumberElement &&
      elements.every((element) => element instanceof NumberElement || element instanceof Literal);
    this.fastParser = isNumbers ? fastParser : null;
    this.place = elements.some(({ field }) => field === FieldId.Era)
      ? "name"
      : hasEraWord
        ? "literal"
        : "none";
    this.padsYear = elements.some(
      ({ field, placeholders }) => field !== undefined && isYearField(field) && placeholders! >= 4,
    );
    this.isIso = name === "iso";
  }

  parse(reading: Reading, text: string, position: number): number {
    const { settings, rules, fault } = reading;
    if (!rules.refusesOtherCalendars && settings.calendar === undefined)
      return this.parser.parse(reading, text, position);
    // Stored text has to read back, so a year that can be ISO's is.
    if (this.isIso && isPlainYear(parseInt(text, 10)))
      return this.parser.parse(reading, text, position);
    const { place, padsYear } = this;
    const plain = standIn(text, settings, { place, padsYear, tidies: rules.tidiesText });
    if (this.readsQuickly(reading, plain)) return text.length;
    const read = this.parser.parse(reading, plain.text, position);
    const end = read < 0 ? read : convert(reading, plain, read);
    if (plain.text === text) return end;
    if (fault.failure) reading.refuse(fault.failure, positionIn(text, plain, fault.position));
    if (end === plain.text.length) return text.length;
    return end < 0
      ? ~positionIn(text, plain, ~end)
      : Math.min(positionIn(text, plain, end), text.length - 1);
  }

  private readsQuickly(reading: Reading, plain: StandIn): boolean {
    const { slots, bucket } = reading;
    if (this.fastParser === null) return false;
    if (this.fastParser.parse(reading, plain.text, 0) === plain.text.length) {
      slots.saveIn(bucket);
      slots.clear();
      if (convert(reading, plain, 0) === 0) return true;
    }
    reading.forgetFields();
    reading.fault.clear();
    return false;
  }
}

const readers = new WeakMap<Layout, Reader>();

class Calendars implements CalendarPart {
  checkId(given: unknown): string {
    return checkedId(given);
  }

  readerOf(layout: Layout, settings: Settings, text: string): Reader | undefined {
    const { parser, name } = layout;
    if (settings.calendar !== undefined && isGregorian(settings.calendar)) {
      // The option says that a Thai 2567 is the Gregorian year after all.
      return {
        parse(reading, given, position) {
          reading.bucket.isIso = true;
          return parser!.parse(reading, given, position);
        },
      };
    }
    // A format with a name is Gregorian, but for ISO's shape in a call that asks for a calendar.
    if (name && (name !== "iso" || settings.calendar === defaults().calendar)) return undefined;
    if (!mayApply(settings, text)) return undefined;
    if (!readers.has(layout)) readers.set(layout, new CalendarReader(layout));
    return readers.get(layout);
  }

  standInFor(text: string, settings: Settings): string | undefined {
    if (!mayApply(settings, text)) return undefined;
    const id = calendarInUse(settings);
    const plain = standIn(text, settings, FOR_GUESSER);
    const isPlainIso =
      settings.calendar === undefined && plain.text === text && isPlainYear(parseInt(text, 10));
    return (id || plain.era) && !isPlainIso ? plain.text : undefined;
  }

  viewOf(view: View): View {
    return viewInCalendar(view);
  }
}

export function newCalendarPart(): CalendarPart {
  return new Calendars();
}
