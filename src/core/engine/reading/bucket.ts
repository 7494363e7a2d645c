import type { FieldId } from "../../gregorian/fields";
import type { DateTimeZone } from "../../zone/date-time-zone";
import type { ZoneName } from "../../zone/zone-name";

/** The columns of `Bucket.saved`. */
export const enum Saved {
  Field,
  Value,
  Position,
  Width,
}

/** A zone's name in the text. */
export interface Mention {
  readonly name: ZoneName;
  readonly position: number;
  /** Whether it is a literal of the format, whose author knew the zone in use. */
  readonly isLiteral: boolean;
  /** The name before it, if the text has several. */
  readonly previous: Mention | null;
}

/** All that a bucket has collected, to go back to. */
export interface Snapshot {
  readonly saved: readonly number[];
  readonly nanos: number;
  readonly offset: number | null;
  readonly zone: DateTimeZone | null;
  readonly mention: Mention | null;
  readonly zoneBindsOffset: boolean;
  readonly zonePosition: number;
  readonly isIso: boolean;
  readonly suffix: Bucket["suffix"];
  readonly calendar: string | null;
  readonly shortYearsFrom: number | null;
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
  mention: Mention | null = null;
  /** Whether an offset in the text has to be the one that the zone in the text has. */
  zoneBindsOffset: boolean = true;
  zonePosition: number = 0;
  /** Where the offset ends. */
  offsetEnd: number = 0;
  /** Whether the format is one of ISO 8601, which has 24:00, second 60, and no other calendar. */
  isIso: boolean = false;
  /** Whether the zone is in an RFC 9557 suffix, and has a "!" there. */
  suffix: "critical" | "elective" | null = null;
  /** Another calendar, which a literal says that the year is in. */
  calendar: string | null = null;
  /** If the year had two digits, the first of the hundred years that they could mean. */
  shortYearsFrom: number | null = null;

  /** Forgets what was collected. */
  clear(): void {
    this.size = 0;
    this.nanos = 0;
    this.offset = null;
    this.zone = null;
    this.mention = null;
    this.zoneBindsOffset = true;
    this.isIso = false;
    this.suffix = null;
    this.calendar = null;
    this.shortYearsFrom = null;
  }

  save(field: FieldId, value: number, position: number): void {
    const { saved, size } = this;
    saved[size + Saved.Field] = field;
    saved[size + Saved.Value] = value;
    saved[size + Saved.Position] = position;
    this.size = size + Saved.Width;
  }

  saveName(name: ZoneName, position: number, isLiteral: boolean = false): void {
    this.mention = { name, position, isLiteral, previous: this.mention };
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
    this.mention = snapshot.mention;
    this.zoneBindsOffset = snapshot.zoneBindsOffset;
    this.zonePosition = snapshot.zonePosition;
    this.isIso = snapshot.isIso;
    this.suffix = snapshot.suffix;
    this.calendar = snapshot.calendar;
    this.shortYearsFrom = snapshot.shortYearsFrom;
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
