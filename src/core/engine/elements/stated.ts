// What the literals of a format state: `'Z'`, `+0000`, `'EST'`, `'T12:00:00'`, `'PM'`, `令和`.

import { Has } from "../../gregorian/field-set";
import { FieldId, FIELDS, isDateField, isYearField } from "../../gregorian/fields";
import { HOUR_MILLIS } from "../../gregorian/iso";
import { cached } from "../../util/cache";
import { type Abbreviation, abbreviationAt, SURE_NAME } from "../../zone/abbreviations";
import { DateTimeZone, findZone, fixedZone } from "../../zone/date-time-zone";
import { offsetOfMatch } from "../../zone/offset-text";
import type { Reading } from "../reading/reading";
import type { Settings } from "../settings/settings";
import { type Element, fieldsAmong } from "./element";
import { saveFraction } from "./fraction";
import { Literal } from "./literal";
import { nameIndexOf } from "./name";

/** The time at the start of a literal, or the rest of one, with groups for the hour down to the fraction. */
const WHOLE_TIME =
  /^[ T_]+([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?|^T([01]\d|2[0-3])([0-5]\d)([0-5]\d)/;
const REST_AFTER: Partial<Record<FieldId, RegExp>> = {
  [FieldId.HourOfDay]: /^():([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?/,
  [FieldId.MinuteOfHour]: /^()():([0-5]\d)(?:[.,](\d+))?/,
  [FieldId.SecondOfMinute]: /^()()()[.,](\d{3,})(?![.\d])/,
};
const TIME_FIELDS: readonly FieldId[] = [
  FieldId.HourOfDay,
  FieldId.MinuteOfHour,
  FieldId.SecondOfMinute,
];
const ZEROS = /^(?:[:.,]?0)+/;

const OFFSET = /^[ ([]*(?:UTC|GMT)?([-+])(0?\d|1[0-4])(?::?(00|30|45))?(?=$|[ )\]"[,])/;
const NAME = /^[ ([_]*(?:([A-Z][a-z]+\/[\w/+-]+)|[A-Z]+(?![\w+-]))/;

const ERAS: readonly (readonly [RegExp, calendar: string])[] = [
  [/(?:令和|平成|昭和|大正|明治|[㋿㍻-㍾]) ?$/, "Japanese"],
  [/民[國国] ?$/, "Minguo"],
  [/พ\.ศ\. ?$/, "Buddhist"],
];

const PM = /(?<![a-z])p\.? ?m(?![a-z])|午後|下午|오후/i;
/** A literal in one of these languages' scripts is understood in any locale. */
const OTHER_SCRIPTS: readonly string[] = ["ja", "zh", "ko", "ar", "fa", "he", "th", "el", "tr"];

/** A run of literals, and the field before it. */
interface Run {
  text: string;
  readonly after: FieldId | undefined;
  next?: Element;
}

function runsOf(elements: readonly Element[]): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  elements.forEach((element, index) => {
    if (element instanceof Literal) {
      if (!open) runs.push((open = { text: "", after: elements[index - 1]?.field }));
      open.text += element.text;
    } else if (open) {
      open.next = element;
      open = undefined;
    }
  });
  return runs;
}

function isTime(field: FieldId | undefined): boolean {
  return field !== undefined && !isDateField(field);
}

/** The value of the AM/PM field that a word in `text` has in a locale. */
function halfdayIn(text: string, locale: string): number | undefined {
  const index = nameIndexOf(locale, FieldId.HalfdayOfDay);
  const isCased = (at: number): boolean => /[\p{Lu}\p{Ll}\p{sc=Arab}]/u.test(text[at] ?? "");
  for (let at = 0; at < text.length; at++) {
    const found = isCased(at - 1) ? undefined : index.findLoosely(text, at);
    // A lone a or p is too slight to be believed.
    if (
      found &&
      found.value >= 0 &&
      !isCased(found.end) &&
      !/^[ap]\.?$/i.test(text.slice(at, found.end))
    ) {
      return found.value;
    }
  }
  return undefined;
}

export class Stated {
  /** Whether it has nothing to save. */
  readonly isEmpty: boolean;
  private readonly hasTime: boolean;
  private readonly hasColons: boolean;
  private readonly fields: [FieldId, number][] = [];
  private fraction: string = "";
  private offset: number | undefined = undefined;
  private zone: DateTimeZone | undefined = undefined;
  private name: Abbreviation | undefined = undefined;
  /** The calendar whose era stands before the year. */
  readonly calendar: string | undefined = undefined;
  private halfday: ((locale: string) => number | null) | undefined = undefined;

  constructor(elements: readonly Element[]) {
    const fields = elements.map(({ field }) => field);
    const runs = runsOf(elements);
    const hasZone = (fieldsAmong(elements) & Has.Zone) !== 0;
    const isOpen = !elements.some(({ isCompound }) => isCompound);
    this.hasTime = fields.some(isTime);
    this.hasColons = runs.some(({ text }) => text.includes(":"));
    const finest = fields.reduce<number>(
      (least, field) => (isTime(field) ? Math.min(least, FIELDS[field!].unit) : least),
      Infinity,
    );
    for (const run of runs) {
      const rest = isOpen ? this.takeTime(run, finest) : run.text;
      if (!hasZone && !this.statesZone())
        this.takeZone(rest, run, isTime(run.after) || rest !== run.text);
      if (run.next?.field !== undefined && isYearField(run.next.field)) {
        this.calendar ??= ERAS.find(([era]) => era.test(run.text))?.[1];
      }
    }
    if (!fields.includes(FieldId.HalfdayOfDay) && isOpen) this.takeHalfday(runs, fields);
    this.isEmpty =
      !this.statesZone() &&
      !this.calendar &&
      !this.halfday &&
      this.fields.length === 0 &&
      !this.fraction;
  }

  /** The offset that it states, if that is all. */
  onlyOffset(): number | undefined {
    const hasMore = this.zone ?? this.name ?? this.calendar ?? this.halfday;
    return hasMore || this.fields.length > 0 || this.fraction ? undefined : this.offset;
  }

  /** Saves it all, as if read at `end`. Returns `end`, or fails. */
  save(reading: Reading, end: number): number {
    const { bucket, settings } = reading;
    for (const [field, value] of this.fields) bucket.save(field, value, end);
    if (this.fraction)
      saveFraction(reading, FieldId.MillisOfSecond, this.fraction, 0, this.fraction.length);
    const halfday = this.halfday?.(settings.locale) ?? null;
    if (halfday !== null) bucket.save(FieldId.HalfdayOfDay, halfday, end);
    if (this.calendar) bucket.hint({ calendar: this.calendar });
    const zone = this.givenZone(settings);
    if (zone) bucket.zone = zone;
    else if (this.name) bucket.saveName(this.name, end, true);
    return this.offset === undefined ? end : reading.saveOffset(this.offset, end, end);
  }

  /** The zone in which to print an instant that is in `zone`, so that the literals are true. */
  zoneToPrint(zone: DateTimeZone, epochMillis: number, settings: Settings): DateTimeZone {
    if (!this.hasTime) return zone;
    const given = this.givenZone(settings);
    const offsets =
      this.offset === undefined ? this.name?.offsetsIn(zone, epochMillis, true) : [this.offset];
    return given ?? (offsets?.length === 1 ? fixedZone(offsets[0]) : zone);
  }

  private givenZone({ zoneNames }: Settings): DateTimeZone | undefined {
    const given = this.name && zoneNames?.[this.name.text];
    return given && given.getID() !== this.name!.jodasId ? given : this.zone;
  }

  private statesZone(): boolean {
    return (this.offset ?? this.zone ?? this.name) !== undefined;
  }

  /** Takes the time, or the rest of the time, that a run starts with, and returns what is left. */
  private takeTime({ text, after, next }: Run, finestUnit: number): string {
    const isLast = FIELDS[after ?? FieldId.Year].unit <= finestUnit;
    const hour =
      after !== undefined && FIELDS[after].unit === HOUR_MILLIS ? FieldId.HourOfDay : after;
    const shape = this.hasTime ? REST_AFTER[hour!] : after !== undefined && WHOLE_TIME;
    const match = isLast && shape ? shape.exec(text) : null;
    if (!match || (match[0] === text && next?.fixedDigits !== undefined)) {
      return isTime(after) ? text.replace(ZEROS, "") : text;
    }
    const parts = match[5] ? match.slice(5) : match.slice(1, 5);
    // Midnight is left unsaid, so that the day still starts where a zone skips that.
    if (parts.some(Number)) {
      TIME_FIELDS.forEach(
        (field, index) => parts[index] && this.fields.push([field, Number(parts[index])]),
      );
      this.fraction = parts[3] ?? "";
    }
    return text.slice(match[0].length);
  }

  private takeZone(text: string, { after, next }: Run, isAfterTime: boolean): void {
    if (after === undefined && !this.hasTime) return;
    const offset = OFFSET.exec(text);
    if (offset) {
      // Digits after a hyphen are more often a counter or a part of the date.
      const isSure = isAfterTime
        ? /[+ A-Z]|\d:?\d\d/.test(offset[0]) || (offset[0].length > 2 && this.hasColons)
        : /[A-Z:]|[+ ].?\d{4}/.test(offset[0]);
      const runsOn = offset[0] === text && next?.fixedDigits !== undefined;
      if (isSure && !runsOn) this.offset = offsetOfMatch(offset)!;
      return;
    }
    const [whole = "", id] = NAME.exec(text) ?? [];
    const word = whole.replace(/^[ ([_]*/, "");
    if (id) this.zone = findZone(id) ?? undefined;
    else if (word === "Z" && (isAfterTime || (text === word && !next))) this.offset = 0;
    else if (isAfterTime || SURE_NAME.test(word)) {
      const name = abbreviationAt(word, 0, false);
      if (name?.text !== word || (name.regionId && !isAfterTime)) return;
      if (name.jodasId === "UTC") this.offset = 0;
      else if (name.regionId) this.zone = DateTimeZone.forID(name.regionId);
      else this.name = name;
    }
  }

  private takeHalfday(runs: readonly Run[], fields: readonly (FieldId | undefined)[]): void {
    const words = runs
      .filter(({ after, next }) => isTime(after) || isTime(next?.field))
      .map(({ text }) => text)
      .join(" ");
    if (!fields.includes(FieldId.ClockhourOfHalfday) && !fields.includes(FieldId.HourOfHalfday)) {
      // Beside a 24-hour clock only PM can tell of a mistake: "am" is also a German word.
      if (PM.test(words)) this.halfday = () => 1;
    } else if (/\p{L}/u.test(words)) {
      const others = /(?![a-z])\p{L}/iu.test(words) ? OTHER_SCRIPTS : [];
      this.halfday = cached(16, (locale: string) =>
        [locale, ...others].reduce<number | null>(
          (found, tag) => found ?? halfdayIn(words, tag) ?? null,
          null,
        ),
      );
    }
  }
}

/** What the literals among these state, if anything. */
export function statedBy(elements: readonly Element[]): Stated | null {
  // Most literals only separate, and looking into them would slow the first call.
  const mayState = (element: Element): boolean =>
    element instanceof Literal && /[^-T:., /]/.test(element.text);
  const stated = elements.some(mayState) ? new Stated(elements) : null;
  return stated?.isEmpty ? null : stated;
}
