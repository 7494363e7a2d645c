// What the engine and the guesser ask of `implicit-time/calendars`.

import { FieldId } from "../../gregorian/fields";
import { importedParts } from "../parts";
import type { Bucket, Entry, YearHints } from "../reading/bucket";
import type { Reading } from "../reading/reading";
import type { Settings } from "../settings/settings";
import type { Element } from "./element";
import { Literal } from "./literal";
import type { View } from "./view";

/** Where a year stands in its format. */
export interface YearPlace {
  readonly field: FieldId;
  readonly minDigits: number;
  readonly maxDigits: number;
  /** How many digits the numbers that are packed after it have. */
  readonly digitsAfter: number;
  /** Whether an era after it is its to read, since neither `G` nor a literal will. */
  readonly takesEra: boolean;
}

/** A name of another calendar's in a text. */
export interface CalendarName {
  readonly end: number;
  readonly value: number;
  readonly hints: YearHints;
}

/** The words of other calendars that count with some settings. */
export interface CalendarWords {
  /** The id of the calendar that the option or the locale has. With none, only an era tells one. */
  readonly id: string | undefined;
  readonly hasOwnMonths: boolean;
  /** The name of a month or an era that stands at `position`. */
  nameAt(field: FieldId, text: string, position: number): CalendarName | undefined;
  /** Where a year with its era ends, such as `令和6` or `1445 AH`, if one starts at `position`. */
  endOfYear(text: string, position: number): number | undefined;
  /** Saves a year that only another calendar has, and returns its end. */
  readYear(place: YearPlace, bucket: Bucket, text: string, position: number): number | undefined;
}

export interface CalendarPart {
  /** The id that the option `calendar` stands for. Throws if it is none. */
  checkId(given: unknown): string;
  wordsFor(settings: Settings): CalendarWords | undefined;
  /** The entries with a Gregorian date, `undefined` if they have one already, or `null` after a failure. */
  convert(reading: Reading, entries: readonly Entry[]): readonly Entry[] | null | undefined;
  /** The Gregorian year that `defaultYear` stands for, or NaN if it is the calendar's and has none. */
  isoYearOf(settings: Settings, year: number): number;
  /** The value as the calendar of its settings has it. */
  viewOf(view: View): View;
}

/** Mode joda knows no other calendar, unless the option asks for one. */
export function calendarWords({ settings, rules }: Reading): CalendarWords | undefined {
  return rules.refusesOtherCalendars || settings.calendar !== undefined
    ? importedParts().calendars?.wordsFor(settings)
    : undefined;
}

/** Whether an era after the year at `index` is left to that year to read. */
export function takesEra(elements: readonly Element[], index: number): boolean {
  const next = elements[index + 1];
  return (
    !elements.some(({ field }) => field === FieldId.Era) &&
    !(next instanceof Literal && /[^ -@]/.test(next.text))
  );
}
