// A whole date, perhaps with a time and an offset, whose every field stands in a fixed place:
// `dd/MM/yyyy HH:mm:ss`, `MMM dd, yyyy hh:mm a`, `dd/MMM/yyyy:HH:mm:ss Z`.

import { fieldsOf, Has } from "../../gregorian/field-set";
import { FieldId, FIELDS } from "../../gregorian/fields";
import { dayOfWeekOf } from "../../gregorian/iso";
import { Char, charCodeAt, codeAt } from "../../util/characters";
import type { Element } from "../elements/element";
import { Fraction } from "../elements/fraction";
import { Literal } from "../elements/literal";
import { NameElement } from "../elements/name";
import { NumberElement } from "../elements/number";
import { OffsetElement } from "../elements/offset";
import type { Sequence } from "../elements/sequence";
import type { Reading } from "../reading/reading";
import { type ExactReader, NO_NUMBER, pairAt, saveOffsetAt, setDay, setTime } from "./exact";
import { Usual } from "./resolve";

const ABSENT = -1;
const DATE = Usual.Year | Usual.MonthAndDay;

/** How many characters an element takes here, or 0 if it has no place in such a format. A name takes what English has. */
function widthOf(element: Element): number {
  const { field } = element;
  if (element instanceof Literal) return element.width;
  if (element instanceof Fraction) return element.alwaysTakes(3) ? 3 : 0;
  if (element instanceof NameElement)
    return field === FieldId.HalfdayOfDay ? 2 : element.isLong ? 0 : 3;
  const digits = field === FieldId.Year ? 4 : 2;
  const isPlain =
    field !== FieldId.MillisOfSecond &&
    field !== FieldId.HalfdayOfDay &&
    field !== FieldId.DayOfWeek;
  return element instanceof NumberElement && isPlain && element.alwaysTakes(digits) ? digits : 0;
}

/** Whether the element after this one shows that it ends there. `25` may go on to `25th`, and a year to five digits. */
function endsBefore(element: Element, next: Element | undefined): boolean {
  if (next === undefined || element instanceof Literal) return true;
  const isName = element instanceof NameElement;
  if (next instanceof Literal)
    return (
      (isName ? /^[ ,/:-]/ : /^(?:[ ,./:_]|-(?![^ -~])|T$|Z$)/).test(next.text) &&
      /^[ -~]+$/.test(next.text)
    );
  const isClosed = element instanceof NumberElement && element.maxDigits === widthOf(element);
  return next instanceof OffsetElement ? !isName : isClosed && next instanceof NumberElement;
}

class ExactPattern implements ExactReader {
  private readonly fields: Has;
  /** Where the offset starts, or else the text ends. */
  private readonly length: number = 0;
  private readonly hasOffset: boolean;
  /** The offset that a literal such as `'Z'` states. */
  private readonly statedOffset: number | undefined;
  /** The place and the code of each literal character, in turn. */
  private readonly literals: number[] = [];
  /** Where each field starts, by its id. */
  private readonly places: number[] = FIELDS.map(() => ABSENT);
  private readonly month: NameElement | undefined;
  private readonly weekday: NameElement | undefined;
  private readonly halfday: NameElement | undefined;

  constructor(elements: readonly Element[], hasOffset: boolean, statedOffset: number | undefined) {
    const { literals } = this;
    for (const element of elements) {
      if (element instanceof Literal)
        literals.push(
          ...element.text.split("").flatMap((sign, at) => [this.length + at, sign.charCodeAt(0)]),
        );
      else this.places[element.field!] = this.length;
      this.length += widthOf(element);
    }
    const nameOf = (field: FieldId): NameElement | undefined =>
      elements.find((one): one is NameElement => one instanceof NameElement && one.field === field);
    this.fields = fieldsOf(elements);
    this.hasOffset = hasOffset;
    this.statedOffset = statedOffset;

    this.month = nameOf(FieldId.MonthOfYear);
    this.weekday = nameOf(FieldId.DayOfWeek);
    this.halfday = nameOf(FieldId.HalfdayOfDay);
  }

  read(reading: Reading, text: string): boolean {
    const { literals, places, length } = this;
    if (this.hasOffset ? text.length <= length : text.length !== length) return false;
    for (let index = 0; index < literals.length; index += 2)
      if (charCodeAt(text, literals[index]) !== literals[index + 1]) return false;

    const { result } = reading;
    const year = pairAt(text, places[FieldId.Year]) * 100 + pairAt(text, places[FieldId.Year] + 2);
    const month =
      this.month === undefined
        ? pairAt(text, places[FieldId.MonthOfYear])
        : this.nameAt(this.month, 3, reading, text);
    if (!setDay(result, year, month, pairAt(text, places[FieldId.DayOfMonth]))) return false;
    const hour =
      this.halfday === undefined
        ? pairOrZero(text, places[FieldId.HourOfDay])
        : this.hourOfHalves(reading, text);
    const minute = pairOrZero(text, places[FieldId.MinuteOfHour]);
    const second = pairOrZero(text, places[FieldId.SecondOfMinute]);
    if (!setTime(result, hour, minute, second, millisOrZero(text, places[FieldId.MillisOfSecond])))
      return false;
    if (
      this.weekday !== undefined &&
      this.nameAt(this.weekday, 3, reading, text) !== dayOfWeekOf(result.epochDay)
    )
      return false;

    result.fields = this.fields;
    if (this.statedOffset !== undefined && reading.rules.honoursLiterals)
      reading.bucket.offset = this.statedOffset;
    return !this.hasOffset || saveOffsetAt(reading.bucket, text, length, text.length - length);
  }

  private nameAt(
    element: NameElement,
    width: number,
    { settings, rules }: Reading,
    text: string,
  ): number {
    const at = this.places[element.field];
    const name = element.indexIn(settings.locale).find(text, at, rules.readsLooseNames);
    const isWhole =
      name !== undefined &&
      name.length === width &&
      name.value >= 0 &&
      !name.mayGoOn(codeAt(text, at + width));
    return isWhole ? name.value : NO_NUMBER;
  }

  private hourOfHalves(reading: Reading, text: string): number {
    const hour = pairAt(text, this.places[FieldId.ClockhourOfHalfday]);
    return hour < 1 || hour > 12
      ? NO_NUMBER
      : (hour % 12) + 12 * this.nameAt(this.halfday!, 2, reading, text);
  }
}

function pairOrZero(text: string, place: number): number {
  return place === ABSENT ? 0 : pairAt(text, place);
}

function millisOrZero(text: string, place: number): number {
  if (place === ABSENT) return 0;
  const first = charCodeAt(text, place) ^ Char.Zero;
  return first < 10 ? first * 100 + pairAt(text, place + 1) : NO_NUMBER;
}

export function exactReaderOf({ elements: all, stated }: Sequence): ExactReader | null {
  const last = all.at(-1);
  const hasOffset = last instanceof OffsetElement && last.takesAnyDigits();
  const elements = hasOffset ? all.slice(0, -1) : all;
  let fields = Has.Nothing;
  for (const [index, element] of elements.entries()) {
    const bit = fieldsOf([element]);
    if (
      widthOf(element) === 0 ||
      bit & (fields | ~Usual.All) ||
      !endsBefore(element, all[index + 1])
    )
      return null;
    fields |= bit;
  }
  const clock = fields & (Usual.Hour | Usual.HalfdayClock);
  const isWhole =
    (fields & Usual.Date & ~Usual.Weekday) === DATE &&
    (clock === Usual.Hour || clock === Usual.HalfdayClock || !(fields & Has.Time));
  const statedOffset = stated?.onlyOffset();
  return isWhole && (!stated || statedOffset !== undefined)
    ? new ExactPattern(elements, hasOffset, statedOffset)
    : null;
}
