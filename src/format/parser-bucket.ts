import { type DateTimeFieldType, fieldIdOf } from "../calendar/field-type";
import { DAY_MILLIS } from "../calendar/iso";
import { MAX_PART, MIN_PART } from "../calendar/units";
import { Bucket, type Snapshot } from "../engine/bucket";
import { bucketError } from "../engine/explain/parse-error";
import { settingsOf } from "../engine/read";
import { resolveAnyFields } from "../engine/resolve/fields";
import { resolveInstant } from "../engine/resolve/instant";
import type { ParseOptions } from "../engine/settings";
import { checkInteger } from "../support/checks";
import { type DateTimeZone, toZone, type ZoneLike } from "../zone/date-time-zone";

const faces = new WeakMap<Bucket, DateTimeParserBucket>();

/** Collects the fields that parsers find, and turns them into an instant. */
export class DateTimeParserBucket {
  /** @internal */
  readonly inner: Bucket;
  /** @internal The text that is being read, and where the running parser started, for messages. */
  place: { text: string; position: number } = { text: "", position: 0 };
  readonly #states = new WeakMap<object, Snapshot>();

  /** An empty bucket that reads with these options. */
  constructor(options?: ParseOptions);
  /** @internal */
  constructor(inner: Bucket);
  constructor(given?: ParseOptions | Bucket) {
    this.inner = given instanceof Bucket ? given : new Bucket(settingsOf(undefined, given));
    faces.set(this.inner, this);
  }

  /** Notes a field. Its range is checked when the instant is computed. */
  saveField(fieldType: DateTimeFieldType, value: number): void {
    const checked = checkInteger("The value", value, MIN_PART, MAX_PART);
    this.inner.save(fieldIdOf(fieldType), checked, this.place.position);
  }

  /** The zone that was set, or else the one of the options, or else the default one. */
  getZone(): DateTimeZone {
    return this.inner.wallZone();
  }

  /** Sets the zone that the text names. */
  setZone(zone: ZoneLike | null): void {
    this.inner.zone = zone === null ? null : toZone(zone);
    this.inner.zoneBindsOffset = true;
  }

  /** The offset that was set, in milliseconds, or `null`. */
  getOffsetInteger(): number | null {
    return this.inner.offset;
  }

  /** Sets the offset that the text has, in milliseconds. */
  setOffset(offsetMillis: number | null): void {
    this.inner.offset =
      offsetMillis === null
        ? null
        : checkInteger("offset millis", offsetMillis, 1 - DAY_MILLIS, DAY_MILLIS - 1);
  }

  /** The tag of the locale in which names are read. */
  getLocale(): string {
    return this.inner.settings.locale;
  }

  /** The pivot of two-digit years, or `null` if none was chosen. */
  getPivotYear(): number | null {
    return this.inner.settings.pivotYear ?? null;
  }

  /** Something to give to `restoreState`, to go back to what the bucket holds now. */
  saveState(): object {
    const state = {};
    this.#states.set(state, this.inner.snapshot());
    return state;
  }

  /** Goes back to a saved state. Returns false, and does nothing, if it is not this bucket's. */
  restoreState(state: unknown): boolean {
    const snapshot = this.#states.get(state as object);
    if (snapshot) this.inner.restore(snapshot);
    return snapshot !== undefined;
  }

  /** Empties the bucket. */
  reset(): void {
    this.inner.clear();
  }

  /**
   * The instant that the fields spell, in epoch milliseconds. With `resetFields`, as formatters
   * use it, each field clears the finer ones that were not saved.
   */
  computeMillis(resetFields: boolean = false): number {
    const { inner } = this;
    if (resolveAnyFields(inner, resetFields) && resolveInstant(inner)) return inner.epochMillis;
    throw bucketError(inner, this.place.text);
  }
}

/** @internal */
export function faceOf(bucket: Bucket): DateTimeParserBucket {
  return faces.get(bucket) ?? new DateTimeParserBucket(bucket);
}
