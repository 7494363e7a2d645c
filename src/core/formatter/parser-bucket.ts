import { bucketError } from "../engine/explain/parse-error";
import { settingsOf } from "../engine/read";
import type { Snapshot } from "../engine/reading/bucket";
import { today } from "../engine/reading/now";
import { Reading } from "../engine/reading/reading";
import { resolveAnyFields } from "../engine/resolve/fields";
import { checkYear, resolveInstant } from "../engine/resolve/instant";
import { currentMillis } from "../engine/settings/clock";
import type { ParseOptions } from "../engine/settings/options";
import { fieldIdOf } from "../gregorian/field-id";
import type { DateTimeFieldType } from "../gregorian/field-type";
import { DAY_MILLIS, yearOf } from "../gregorian/iso";
import { MAX_PART, MIN_PART } from "../gregorian/units";
import { checkInteger } from "../util/checks";
import { shareClassInRelease, releaseKey } from "../util/copies";
import { type DateTimeZone, settled, toZone, type ZoneLike } from "../zone/date-time-zone";

export const READING: unique symbol = Symbol.for(releaseKey("READING"));
export const PLACE: unique symbol = Symbol.for(releaseKey("PLACE"));
const STATES: unique symbol = Symbol();
const faces = new WeakMap<Reading, DateTimeParserBucket>();

/** Collects the fields that parsers find, and turns them into an instant. */
export class DateTimeParserBucket {
  static {
    shareClassInRelease(this, "DateTimeParserBucket");
  }

  /** @internal */
  readonly [READING]: Reading;
  /** @internal The text that is being read, and where the running parser started, for messages. */
  [PLACE]: { text: string; position: number } = { text: "", position: 0 };
  /** @internal */
  readonly [STATES]: WeakMap<object, Snapshot> = new WeakMap();

  /** An empty bucket that reads with these options. */
  constructor(options?: ParseOptions);
  /** @internal */
  constructor(reading: Reading);
  constructor(given?: ParseOptions | Reading) {
    this[READING] = given instanceof Reading ? given : new Reading(settingsOf(undefined, given));
    faces.set(this[READING], this);
  }

  /** Notes a field. Its range is checked when the instant is computed. */
  saveField(fieldType: DateTimeFieldType, value: number): void {
    const checked = checkInteger("The value", value, MIN_PART, MAX_PART);
    this[READING].bucket.save(fieldIdOf(fieldType), checked, this[PLACE].position);
  }

  /** The zone that was set, or else the one of the options, or else the default one. */
  getZone(): DateTimeZone {
    const reading = this[READING];
    const { zone, zoneName } = reading.bucket;
    return settled(zone ?? zoneName?.name.homeFor(reading.wallZone()) ?? reading.wallZone());
  }

  /** Sets the zone that the text names. */
  setZone(zone: ZoneLike | null): void {
    this[READING].bucket.zone = zone === null ? null : toZone(zone);
    this[READING].bucket.zoneBindsOffset = true;
  }

  /** The offset that was set, in milliseconds, or `null`. */
  getOffsetInteger(): number | null {
    const reading = this[READING];
    const { offset, zoneName } = reading.bucket;
    const named = zoneName?.name.offsetsIn(reading.wallZone(), currentMillis(), false);
    return offset ?? (named?.length === 1 ? named[0] : null);
  }

  /** Sets the offset that the text has, in milliseconds. */
  setOffset(offsetMillis: number | null): void {
    this[READING].bucket.zoneName = null;
    this[READING].bucket.offset =
      offsetMillis === null
        ? null
        : checkInteger("offset millis", offsetMillis, 1 - DAY_MILLIS, DAY_MILLIS - 1);
  }

  /** The tag of the locale in which names are read. */
  getLocale(): string {
    return this[READING].settings.locale;
  }

  /** The pivot of two-digit years, or `null` if none was chosen. */
  getPivotYear(): number | null {
    const { pivotYear = null } = this[READING].settings;
    return pivotYear === "past" ? yearOf(today(this[READING])) - 49 : pivotYear;
  }

  /** Something to give to `restoreState`, to go back to what the bucket holds now. */
  saveState(): object {
    const state = {};
    this[STATES].set(state, this[READING].bucket.snapshot());
    return state;
  }

  /** Goes back to a saved state. Returns false, and does nothing, if it is not this bucket's. */
  restoreState(state: unknown): boolean {
    const snapshot = this[STATES].get(state as object);
    if (snapshot) this[READING].bucket.restore(snapshot);
    return snapshot !== undefined;
  }

  /** Empties the bucket. */
  reset(): void {
    this[READING].bucket.clear();
  }

  /**
   * The instant that the fields spell, in epoch milliseconds. With `resetFields`, as formatters
   * use it, each field clears the finer ones that were not saved.
   */
  computeMillis(resetFields: boolean = false): number {
    const reading = this[READING];
    if (resolveAnyFields(reading, resetFields) && checkYear(reading) && resolveInstant(reading))
      return reading.result.epochMillis;
    throw bucketError(reading, this[PLACE].text);
  }
}

/** @internal */
export function faceOf(reading: Reading): DateTimeParserBucket {
  return faces.get(reading) ?? new DateTimeParserBucket(reading);
}
