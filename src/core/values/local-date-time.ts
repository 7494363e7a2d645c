import type { Formatter } from "../engine/layouts/formatter";
import { isoDateTime } from "../engine/layouts/iso/print";
import type { PatternOrName } from "../engine/layouts/name";
import type { Checked } from "../engine/layouts/pattern/checked";
import type { Reading } from "../engine/reading/reading";
import { Target } from "../engine/reading/target";
import type { ParseOptions } from "../engine/settings/options";
import { checkOption, checkPlainObject } from "../engine/settings/settings";
import { IllegalArgumentError } from "../errors";
import type { Has } from "../gregorian/field-set";
import { DAY_MILLIS, floorMod } from "../gregorian/iso";
import { plusDateUnit, Unit, UNIT_MILLIS } from "../gregorian/units";
import { checkNothingMore } from "../util/checks";
import { DATA, type Data, shareClass } from "../util/copies";
import {
  EPOCH_DAY,
  FIELD_SET,
  ISO_TEXT,
  MILLIS_OF_DAY,
  NANOS,
  ORDER_MILLIS,
  PLUS_UNIT,
  WALL_DAY,
  WALL_TIME,
  WITH_WALL,
} from "../util/members";
import { type ZoneLike, zoneOrDefault } from "../zone/date-time-zone";
import { type Disambiguation, isSkipped, offsetOfWall } from "../zone/wall-clock";
import { extremeOf } from "./boundaries";
import { DateTime, instantInZone } from "./date-time";
import { DatedAndTimed } from "./dated-and-timed";
import {
  checkDate,
  checkDay,
  checkTime,
  checkTimeFields,
  checkZoneOfDate,
  DATE_KEYS,
  type DateFields,
  fieldsFrom,
  nowOrParsed,
  plainFieldsOf,
  TIME_KEYS,
  type TimeFields,
} from "./field-checks";
import { LocalDate } from "./local-date";
import { LocalTime } from "./local-time";
import { mustRead } from "./reading";
import {
  checkTemporal,
  type GlobalTemporal,
  makeTemporal,
  type TemporalDate,
  type TemporalInstant,
  type TemporalLike,
  type TemporalTime,
  type TemporalValue,
} from "./temporal";
import { temporalTimeFields } from "./timed";
import { TRUSTED } from "./value";

/** What to do with a time that the clocks skip or repeat. */
export interface ClockChangeOptions {
  /** Which instant a time stands for if the clocks skip or repeat it. */
  readonly disambiguation?: Disambiguation | undefined;
}

/** A date and a time of day with no zone, such as 2023-12-25T10:30:00.000. */
export class LocalDateTime extends DatedAndTimed {
  static {
    shareClass(
      this,
      "LocalDateTime",
      (day: number, millis: number, nanos: number) =>
        new LocalDateTime(TRUSTED, day, millis, nanos),
    );
  }

  /** @internal */
  readonly [EPOCH_DAY]: number;
  /** @internal */
  readonly [MILLIS_OF_DAY]: number;
  /** @internal */
  readonly [NANOS]: number;

  /** The date and time of ISO 8601 text, or else those of now in the default zone. */
  constructor(...text: [] | [text: string]);
  /** The date and time with these fields. January is 1. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second?: number,
    millis?: number,
  );
  /** @internal */
  constructor(trusted: typeof TRUSTED, epochDay: number, millisOfDay: number, nanos: number);
  constructor(...args: unknown[]) {
    super();
    const isTrusted = args[0] === TRUSTED;
    const made = isTrusted ? undefined : nowOrParsed(LocalDateTime, args.length, args[0]);
    this[EPOCH_DAY] = isTrusted
      ? (args[1] as number)
      : (made?.[EPOCH_DAY] ?? checkDate(args[0], args[1], args[2]));
    this[MILLIS_OF_DAY] = isTrusted
      ? (args[2] as number)
      : (made?.[MILLIS_OF_DAY] ?? checkTime(args[3], args[4], args[5], args[6]));
    this[NANOS] = isTrusted ? (args[3] as number) : (made?.[NANOS] ?? 0);
  }

  /** The date and time now in a zone, by default the default zone. */
  static now(zone?: ZoneLike): LocalDateTime {
    return DateTime.now(zone).toLocalDateTime();
  }

  /** Reads ISO 8601 text with no offset, or text in a format. */
  static parse<const F>(
    text: string,
    format?: Checked<F, PatternOrName | Formatter | ParseOptions>,
    options?: ParseOptions,
  ): LocalDateTime {
    return localDateTimeOf(mustRead(Target.LocalDateTime, text, format, options));
  }

  /** The date and time of `{ year, month, day, hour }` and so on, or of a Temporal `PlainDateTime` or `ZonedDateTime`, in the ISO calendar. */
  static from(value: (DateFields & TimeFields) | (TemporalDate & TemporalTime)): LocalDateTime;
  /** The date and time that a `Date`, or a Temporal `Instant` or `ZonedDateTime`, has in a zone. */
  static from(date: Date | TemporalInstant, zone: ZoneLike): LocalDateTime;
  static from(value: unknown, zone?: ZoneLike): LocalDateTime {
    const fields = plainFieldsOf(value, [...DATE_KEYS, ...TIME_KEYS], zone);
    if (fields)
      return new LocalDateTime(
        TRUSTED,
        checkDate(fields[0], fields[1], fields[2]),
        checkTimeFields(fields.slice(DATE_KEYS.length)),
        0,
      );
    const instant = instantInZone(value, zone);
    if (instant) return instant.toLocalDateTime();
    checkTemporal(value, "PlainDateTime", "ZonedDateTime");
    return LocalDate.from(value as TemporalDate).toLocalDateTime(
      LocalTime.from(value as TemporalTime),
    );
  }

  /** Orders two values, for `sort`. */
  static compare(this: void, a: LocalDateTime, b: LocalDateTime): number {
    return a.compareTo(b);
  }

  /** The earliest of one or more. */
  static min(this: void, ...values: LocalDateTime[]): LocalDateTime {
    return extremeOf("LocalDateTime", values, -1);
  }

  /** The latest of one or more. */
  static max(this: void, ...values: LocalDateTime[]): LocalDateTime {
    return extremeOf("LocalDateTime", values, 1);
  }

  get [Symbol.toStringTag](): "LocalDateTime" {
    return "LocalDateTime";
  }

  /** The instant at which a zone's clocks show this. Without `disambiguation`, it is the first of two, and throws if they skip it. */
  toDateTime(zone?: ZoneLike, options?: ClockChangeOptions): DateTime {
    const [inZone, wall] = [zoneOrDefault(zone), this[ORDER_MILLIS]()];
    const [choice] =
      options === undefined
        ? []
        : fieldsFrom(checkPlainObject("The options", options), ["disambiguation"]);
    checkOption("disambiguation", "disambiguation", choice);
    const offset = offsetOfWall(inZone, wall, choice as Disambiguation | undefined);
    if (offset !== null) return new DateTime(TRUSTED, wall - offset, this[NANOS], inZone);
    throw new IllegalArgumentError(
      `The clocks in ${inZone.getID()} ${isSkipped(inZone, wall) ? "skip" : "repeat"} ${this[ISO_TEXT]()}\n  To choose an instant, give a local value's toDateTime the option { disambiguation: "later" } or "earlier".`,
    );
  }

  /** The date. */
  toLocalDate(): LocalDate {
    return new LocalDate(TRUSTED, this[EPOCH_DAY]);
  }

  /** The time of day. */
  toLocalTime(): LocalTime {
    return new LocalTime(TRUSTED, this[MILLIS_OF_DAY], this[NANOS]);
  }

  /** The `Date` at which a zone's clocks show this. Throws if they skip it. */
  toDate(zone: ZoneLike): Date;
  toDate(zone: ZoneLike, ...more: unknown[]): Date {
    checkNothingMore("toDate", more, "call toDateTime first");
    return this.toDateTime(checkZoneOfDate(zone)).toDate();
  }

  /** A `Temporal.PlainDateTime`, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(
    temporal?: T,
  ): TemporalValue<T, "PlainDateTime"> {
    const { year, month, day } = this;
    return makeTemporal(temporal, "PlainDateTime", year, month, day, ...temporalTimeFields(this));
  }

  /** @internal */
  get [FIELD_SET](): Has {
    return Target.LocalDateTime.fields;
  }

  /** @internal */
  [WALL_DAY](): number {
    return this[EPOCH_DAY];
  }

  /** @internal */
  [WALL_TIME](): number {
    return this[MILLIS_OF_DAY];
  }

  /** @internal */
  [ORDER_MILLIS](): number {
    return this[EPOCH_DAY] * DAY_MILLIS + this[MILLIS_OF_DAY];
  }

  /** @internal */
  [PLUS_UNIT](unit: Unit, amount: number, nanos: number = this[NANOS]): this {
    const { [EPOCH_DAY]: epochDay, [MILLIS_OF_DAY]: millisOfDay } = this;
    if (unit <= Unit.Days)
      return this[WITH_WALL](plusDateUnit(epochDay, unit, amount), millisOfDay, nanos);
    const wall = this[ORDER_MILLIS]() + amount * UNIT_MILLIS[unit];
    return this[WITH_WALL](Math.floor(wall / DAY_MILLIS), floorMod(wall, DAY_MILLIS), nanos);
  }

  /** @internal */
  [WITH_WALL](epochDay: number, millisOfDay: number, nanos: number): this {
    return new LocalDateTime(TRUSTED, checkDay(epochDay), millisOfDay | 0, nanos) as this;
  }

  /** @internal */
  [ISO_TEXT](): string {
    return isoDateTime(this[EPOCH_DAY], this[MILLIS_OF_DAY], this[NANOS]);
  }

  /** @internal */
  [DATA](): Data {
    return ["LocalDateTime", this[EPOCH_DAY], this[MILLIS_OF_DAY], this[NANOS]];
  }
}

/** @internal */
export function localDateTimeOf({ result, bucket }: Reading): LocalDateTime {
  return new LocalDateTime(TRUSTED, result.epochDay, result.millisOfDay, bucket.nanos);
}
