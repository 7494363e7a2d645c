import { FieldId, FIELDS } from "../../gregorian/fields";
import { dayPeriodNames } from "../../locale/day-periods";
import {
  ENGLISH,
  formsOf,
  type NamedValue,
  type NameKind,
  type Names,
  namesOf,
} from "../../locale/names";
import { otherNames } from "../../locale/other-names";
import { DEFAULT_LOCALE } from "../../locale/tag";
import { codeAt, isDigit } from "../../util/characters";
import { expecting, type Failure } from "../reading/failure";
import type { Reading } from "../reading/reading";
import { calendarWords } from "./calendar-part";
import type { Element } from "./element";
import { NameIndex } from "./name-index";
import { AMBIGUOUS } from "./name-tree";
import type { View } from "./view";

export const NAME_KINDS: Partial<Record<FieldId, NameKind>> = {
  [FieldId.MonthOfYear]: "month",
  [FieldId.DayOfWeek]: "weekday",
  [FieldId.Era]: "era",
  [FieldId.HalfdayOfDay]: "dayPeriod",
};

const indexes = new WeakMap<Names, NameIndex>();

export function numbered(names: readonly string[], field: FieldId): NamedValue[] {
  return names.map((name, index) => [name, FIELDS[field].min + index]);
}

/** A field by its name in the locale. */
export class NameElement implements Element {
  readonly field: FieldId;
  readonly width: number;
  readonly placeholders: number = 1;
  private readonly kind: NameKind | undefined;
  readonly isLong: boolean;
  private readonly expected: Failure;
  private locale: string = "";
  private index: NameIndex | undefined = undefined;

  constructor(field: FieldId, isLong: boolean) {
    this.field = field;
    this.width = isLong ? 20 : 6;
    this.kind = NAME_KINDS[field];
    this.isLong = isLong;
    const { label } = FIELDS[field];
    this.expected = expecting(this.kind === "dayPeriod" ? "AM or PM" : `the name of the ${label}`);
  }

  print(view: View): string {
    const own = view.nameOf?.(this.field, this.isLong);
    if (own) return own;
    const { short, long, shortAlone, longAlone } = namesOf(view.settings.locale, this.kind!);
    const inflected = this.isLong ? long : short;
    const alone = this.isLong ? longAlone : shortAlone;
    return (view.showsDay ? inflected : alone)[view.get(this.field) - FIELDS[this.field].min];
  }

  indexIn(locale: string): NameIndex {
    if (locale !== this.locale) {
      this.index = this.indexFor(locale);
      this.locale = locale;
    }
    return this.index!;
  }

  parse(reading: Reading, text: string, position: number): number {
    const words = calendarWords(reading);
    const own = words?.nameAt(this.field, text, position);
    const { bucket } = reading;
    const { size } = bucket;
    // With the option, the calendar's own name wins. In a locale's calendar it has to be the longer.
    const end =
      own && reading.settings.calendar !== undefined
        ? position
        : this.parseGregorian(reading, text, position);
    if (own && own.end > end) {
      bucket.size = size;
      bucket.save(this.field, own.value, position);
      bucket.hint(own.hints);
      return own.end;
    }
    const isMonthName = this.field === FieldId.MonthOfYear && !isDigit(codeAt(text, position));
    if (words?.hasOwnMonths && isMonthName) bucket.hint({ monthName: "gregorian" });
    return end;
  }

  private parseGregorian(reading: Reading, text: string, position: number): number {
    const index = this.indexIn(reading.settings.locale);
    // No spelling and no tidying makes a name of a number.
    if (isDigit(codeAt(text, position)) && !index.hasDigitFirst)
      return reading.fail(this.expected, position, position + 1);
    const exact = index.find(text, position, reading.rules.readsLooseNames);
    let end = exact ? position + exact.length : -1;
    let value = exact ? exact.value : AMBIGUOUS;

    if (
      reading.rules.readsLooseNames &&
      (!exact || (reading.stretchesFreely() && exact.mayGoOn(codeAt(text, end))))
    ) {
      const loose = index.findLoosely(text, position);
      if (loose && loose.end > end) {
        end = reading.tries.stretchTo(loose.end);
        value = loose.value;
      }
    }
    if (
      reading.rules.readsEnglishNames &&
      this.kind &&
      reading.settings.locale !== DEFAULT_LOCALE
    ) {
      const english = nameIndexOf(DEFAULT_LOCALE, this.field).findLoosely(text, position);
      // Of two that are as long, the locale's own name wins, but not a mere start of one.
      if (english && (english.end > end || (english.end === end && value === AMBIGUOUS)))
        ({ end, value } = english);
    }
    if (end < 0) return reading.fail(this.expected, position);
    if (value === AMBIGUOUS) return reading.fail({ code: "ambiguous-name" }, position);
    reading.bucket.save(this.field, value, position);
    return end;
  }

  protected indexFor(locale: string): NameIndex {
    return nameIndexOf(locale, this.field);
  }
}

/** Indexes every form of a field's names, and `extra` ones. */
export function newNameIndex(
  locale: string,
  field: FieldId,
  extra: readonly NamedValue[] = [],
): NameIndex {
  const kind = NAME_KINDS[field]!;
  const names = namesOf(locale, kind);
  const forms = formsOf(names);
  if (kind === "era" && names.long[1] === "AD") forms.push(["BCE", "CE"]);
  return new NameIndex([...extra, ...forms.flatMap((form) => numbered(form, field))], {
    others: () => (kind === "dayPeriod" ? dayPeriodNames(locale) : otherNames(locale, kind)),
    takesStarts: kind === "month" || kind === "weekday",
    // In Finnish, "Mar" starts the name of November.
    falseFriends: kind === "month" ? numbered(ENGLISH.month.short, field) : [],
  });
}

export function nameIndexOf(locale: string, field: FieldId): NameIndex {
  const names = namesOf(locale, NAME_KINDS[field]!);
  if (!indexes.has(names)) indexes.set(names, newNameIndex(locale, field));
  return indexes.get(names)!;
}
