import type { FieldId } from "../../gregorian/fields";
import type { DateTimeZone } from "../../zone/date-time-zone";
import type { ZoneName } from "../../zone/zone-name";
import type { Reading } from "./reading";

/** The columns of `Bucket.saved`. */
export const enum Saved {
  Field,
  Value,
  Position,
  Shortness,
  Width,
}

/** How much of a year the text has. */
export const enum Shortness {
  None,
  /** One or two digits where any number may stand, as under `y`. They are the year, but for an old era's. */
  FewDigits,
  /** Two digits under `yy`. The century has to be chosen. */
  NoCentury,
}

/** A field that was read. */
export interface Entry {
  readonly field: FieldId;
  readonly value: number;
  readonly position: number;
  readonly shortness?: Shortness;
}

/** What else a text or its format says of the year. Most say none of this. */
export interface YearHints {
  /** The name of another calendar, which a literal or the locale's tag says that the year is in. */
  readonly calendar?: string;
  /** The era of another calendar that the text names. Only `implicit-time/calendars` looks into it. */
  readonly era?: unknown;
  /** Whose name the month has, while a calendar with months of its own is in use. */
  readonly monthName?: "own" | "gregorian";
  /** A builder's own pivots, by where their two digits stand. */
  readonly pivots?: Readonly<Record<number, number>>;
  /** That the date was worked out, as from a Unix time, and so is in no calendar. */
  readonly isComputed?: true;
  /** Turns weeks that are not ISO's into a day, or notes a failure. */
  readonly settleWeeks?: (reading: Reading, entries: readonly Entry[]) => readonly Entry[] | null;
}

/** A zone's name in the text. */
export interface WrittenZoneName {
  readonly name: ZoneName;
  readonly position: number;
  /** Whether it is a literal of the format, whose author knew the zone in use. */
  readonly isLiteral: boolean;
  /** The name before it, if the text has several. */
  readonly previous: WrittenZoneName | null;
}

/** All that a bucket has collected, to go back to. */
export interface Snapshot {
  readonly saved: readonly number[];
  readonly nanos: number;
  readonly offset: number | null;
  readonly zone: DateTimeZone | null;
  readonly zoneName: WrittenZoneName | null;
  readonly zoneBindsOffset: boolean;
  readonly zonePosition: number;
  readonly isIso: boolean;
  readonly suffix: Bucket["suffix"];
  readonly hints: YearHints | null;
}

/** What the elements have collected from a text. */
export class Bucket {
  /** The fields in the order in which they were read. Only the first `size` numbers count. */
  readonly saved: number[] = [];
  size: number = 0;
  /** The part of a fraction that is finer than a millisecond. */
  nanos: number = 0;
  offset: number | null = null;
  zone: DateTimeZone | null = null;
  zoneName: WrittenZoneName | null = null;
  /** Whether an offset in the text has to be the one that the zone in the text has. */
  zoneBindsOffset: boolean = true;
  zonePosition: number = 0;
  /** Where the offset ends. */
  offsetEnd: number = 0;
  /** Whether the format is one of ISO 8601, which has 24:00, second 60, and no other calendar. */
  isIso: boolean = false;
  /** Whether the zone is in an RFC 9557 suffix, and has a "!" there. */
  suffix: "critical" | "elective" | null = null;
  hints: YearHints | null = null;

  /** Forgets what was collected. */
  clear(): void {
    this.size = 0;
    this.nanos = 0;
    this.offset = null;
    this.zone = null;
    this.zoneName = null;
    this.zoneBindsOffset = true;
    this.isIso = false;
    this.suffix = null;
    this.hints = null;
  }

  save(
    field: FieldId,
    value: number,
    position: number,
    shortness: Shortness = Shortness.None,
  ): void {
    const { saved, size } = this;
    saved[size + Saved.Field] = field;
    saved[size + Saved.Value] = value;
    saved[size + Saved.Position] = position;
    saved[size + Saved.Shortness] = shortness;
    this.size = size + Saved.Width;
  }

  hint(hints: YearHints): void {
    this.hints = this.hints === null ? hints : { ...this.hints, ...hints };
  }

  saveName(name: ZoneName, position: number, isLiteral: boolean = false): void {
    this.zoneName = { name, position, isLiteral, previous: this.zoneName };
  }

  snapshot(): Snapshot {
    return { ...(this as Snapshot), saved: this.saved.slice(0, this.size) };
  }

  restore(snapshot: Snapshot): void {
    this.size = snapshot.saved.length;
    for (let index = 0; index < this.size; index++) this.saved[index] = snapshot.saved[index];
    this.nanos = snapshot.nanos;
    this.offset = snapshot.offset;
    this.zone = snapshot.zone;
    this.zoneName = snapshot.zoneName;
    this.zoneBindsOffset = snapshot.zoneBindsOffset;
    this.zonePosition = snapshot.zonePosition;
    this.isIso = snapshot.isIso;
    this.suffix = snapshot.suffix;
    this.hints = snapshot.hints;
  }
}

/** Adds to a bucket what another has collected from the text that starts at `position`. */
export function takeOver(bucket: Bucket, other: Bucket, position: number): void {
  const taken = other.snapshot();
  const moved = taken.saved.map((value, index) =>
    index % Saved.Width === Saved.Position ? value + position : value,
  );
  bucket.restore({ ...taken, saved: [...bucket.snapshot().saved, ...moved] });
}
