import { type FieldId, FIELDS } from "../calendar/fields";
import { DateTimeZone } from "../zone/date-time-zone";
import type { Failure } from "./failure";
import type { Mode, Settings } from "./settings";

/** The columns of `Bucket.saved`. */
export const enum Saved {
  Field,
  Value,
  Position,
  Width,
}

/**
 * An element stretches when it takes more text than Joda-Time would, as `Sept` for `Sep`. That can
 * rob the next element, so a reading that stretched and then failed is tried again a level lower.
 */
export const enum Stretch {
  Never,
  /** Only as strict mode does too: the offset in `GMT+1`, and all the digits under a single `S`. */
  AsStrict,
  Freely,
}

/** Further than any text reaches, and still a small integer to the JavaScript engine. */
export const TO_THE_END = 2 ** 29;

/** All that a bucket has collected, to go back to. */
export interface Snapshot {
  readonly saved: readonly number[];
  readonly nanos: number;
  readonly offset: number | null;
  readonly zone: DateTimeZone | null;
  readonly zoneBindsOffset: boolean;
  readonly zonePosition: number;
  readonly hasIsoClock: boolean;
}

/** What one reading of a text collects, what it resolves to, or why it failed. */
export class Bucket {
  settings: Settings;
  mode: Mode;

  /** The fields in the order in which they were read. Only the first `size` numbers count. */
  readonly saved: number[] = [];
  size: number = 0;
  /** Where the fast path puts a field's value, by its id, and one bit for each field put there. */
  readonly slots: number[] = FIELDS.map(() => 0);
  slotted: number = 0;
  /** The part of a fraction that is finer than a millisecond. */
  nanos: number = 0;
  offset: number | null = null;
  zone: DateTimeZone | null = null;
  /** Whether an offset in the text has to be the one that the zone in the text has. */
  zoneBindsOffset: boolean = true;
  zonePosition: number = 0;
  /** Whether 24:00 and second 60 are allowed. */
  hasIsoClock: boolean = false;

  stretch: Stretch = Stretch.Freely;
  hasStretched: boolean = false;

  /** Whether positions are those of the tidied text. */
  isTidied: boolean = false;

  /** The failure that lies furthest into the text. */
  failure: Failure | null = null;
  failedAt: number = -1;
  /** How far failing elements looked. Tidying the text past this cannot help them. */
  lookedTo: number = 0;

  epochDay: number = 0;
  millisOfDay: number = 0;
  hasTime: boolean = false;
  epochMillis: number = NaN;
  resultZone: DateTimeZone = DateTimeZone.UTC;

  constructor(settings: Settings) {
    this.settings = settings;
    this.mode = settings.mode;
  }

  /** Makes the bucket as new. */
  start(settings: Settings): void {
    this.settings = settings;
    this.mode = settings.mode;
    this.clear();
    this.stretch = Stretch.Freely;
    this.hasStretched = false;
    this.isTidied = false;
    this.failure = null;
    this.failedAt = -1;
    this.lookedTo = 0;
  }

  /** Forgets what was collected. */
  clear(): void {
    this.size = 0;
    this.slotted = 0;
    this.nanos = 0;
    this.offset = null;
    this.zone = null;
    this.zoneBindsOffset = true;
    this.hasIsoClock = false;
  }

  save(field: FieldId, value: number, position: number): void {
    const { saved, size } = this;
    saved[size + Saved.Field] = field;
    saved[size + Saved.Value] = value;
    saved[size + Saved.Position] = position;
    this.size = size + Saved.Width;
  }

  /** Returns `end`, or fails if the text has already given another offset. */
  saveOffset(offset: number, position: number, end: number): number {
    if (this.offset !== null && this.offset !== offset && this.mode !== "joda") {
      return this.fail({ code: "conflict", value: offset, wanted: this.offset }, position);
    }
    this.offset = offset;
    this.zonePosition = position;
    return end;
  }

  /** Whether the mode and this try allow smart mode's own ways to stretch. */
  stretchesFreely(): boolean {
    return this.stretch === Stretch.Freely && this.mode === "smart";
  }

  /** Notes that an element stretches to `end`, and returns that. */
  stretchTo(end: number): number {
    this.hasStretched = true;
    return end;
  }

  /** Notes why an element does not fit, and returns `~position`. */
  fail(failure: Failure, position: number, lookedTo: number = TO_THE_END): number {
    if (position > this.failedAt) {
      this.failure = failure;
      this.failedAt = position;
    }
    if (lookedTo > this.lookedTo) this.lookedTo = lookedTo;
    return ~position;
  }

  /** Notes why a text that fits the format is no date, and returns false. */
  refuse(failure: Failure, position: number): false {
    this.failure = failure;
    this.failedAt = position;
    return false;
  }

  /** The zone that the wall clock in the text is in, unless it has an offset. */
  wallZone(): DateTimeZone {
    return this.zone ?? this.settings.zone ?? DateTimeZone.getDefault();
  }

  snapshot(): Snapshot {
    const { nanos, offset, zone, zoneBindsOffset, zonePosition, hasIsoClock } = this;
    const saved = this.saved.slice(0, this.size);
    return { saved, nanos, offset, zone, zoneBindsOffset, zonePosition, hasIsoClock };
  }

  restore(snapshot: Snapshot): void {
    this.size = snapshot.saved.length;
    for (let index = 0; index < this.size; index++) this.saved[index] = snapshot.saved[index];
    this.nanos = snapshot.nanos;
    this.offset = snapshot.offset;
    this.zone = snapshot.zone;
    this.zoneBindsOffset = snapshot.zoneBindsOffset;
    this.zonePosition = snapshot.zonePosition;
    this.hasIsoClock = snapshot.hasIsoClock;
  }
}
