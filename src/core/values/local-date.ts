import type { Interval } from "../../parts/amounts/interval";
import type { Formatter } from "../engine/layouts/formatter";
import { isoDate } from "../engine/layouts/iso/print";
import type { PatternOrName } from "../engine/layouts/name";
import type { Checked } from "../engine/layouts/pattern/checked";
import { importedParts, missingPart, type Needs } from "../engine/parts";
import type { Reading } from "../engine/reading/reading";
import { Target } from "../engine/reading/target";
import type { ParseOptions } from "../engine/settings/options";
import type { Has } from "../gregorian/field-set";
import { DAY_MILLIS } from "../gregorian/iso";
import { plusDateUnit, Unit } from "../gregorian/units";
import { DATA, type Data, shareClass } from "../util/copies";
import {
  EPOCH_DAY,
  FIELD_SET,
  ISO_TEXT,
  NANOS,
  ORDER_MILLIS,
  PLUS_UNIT,
  WALL_DAY,
  WALL_TIME,
  WITH_WALL,
} from "../util/members";
import { type ZoneLike, zoneOrDefault } from "../zone/date-time-zone";
import { startOfDay } from "../zone/wall-clock";
import { extremeOf } from "./boundaries";
import { DateTime, instantInZone } from "./date-time";
import { Dated } from "./dated";
import {
  checkDate,
  checkDay,
  checkType,
  checkZoneOfDate,
  DATE_KEYS,
  type DateFields,
  nowOrParsed,
  plainFieldsOf,
} from "./field-checks";
import { type ClockChangeOptions, LocalDateTime } from "./local-date-time";
import type { LocalTime } from "./local-time";
import { mustRead } from "./reading";
import {
  checkTemporal,
  type GlobalTemporal,
  makeTemporal,
  type TemporalDate,
  type TemporalInstant,
  type TemporalLike,
  type TemporalValue,
} from "./temporal";
import { TRUSTED } from "./value";

/** A date with no time and no zone, such as 2023-12-25. */
export class LocalDate extends Dated {
  static {
    shareClass(this, "LocalDate", (epochDay: number) => new LocalDate(TRUSTED, epochDay));
  }

  /** @internal */
  readonly [EPOCH_DAY]: number;

  /** The date of ISO 8601 text, or else today in the default zone. */
  constructor(...text: [] | [text: string]);
  /** The date with these fields. January is 1. */
  constructor(year: number, month: number, day: number);
  /** @internal */
  constructor(trusted: typeof TRUSTED, epochDay: number);
  constructor(first?: unknown, second?: unknown, third?: unknown) {
    super();
    this[EPOCH_DAY] =
      first === TRUSTED
        ? (second as number)
        : (nowOrParsed(LocalDate, arguments.length, first)?.[EPOCH_DAY] ??
          checkDate(first, second, third));
  }

  /** Today in a zone, by default the default zone. */
  static now(zone?: ZoneLike): LocalDate {
    return DateTime.now(zone).toLocalDate();
  }

  /** Reads ISO 8601 text, or text in a format. */
  static parse<const F>(
    text: string,
    format?: Checked<F, PatternOrName | Formatter | ParseOptions>,
    options?: ParseOptions,
  ): LocalDate {
    return localDateOf(mustRead(Target.LocalDate, text, format, options));
  }

  /** The date of `{ year, month, day }`, or of a Temporal `PlainDate`, `PlainDateTime` or `ZonedDateTime`, in the ISO calendar. */
  static from(value: DateFields | TemporalDate): LocalDate;
  /** The date that a `Date`, or a Temporal `Instant` or `ZonedDateTime`, has in a zone. */
  static from(date: Date | TemporalInstant, zone: ZoneLike): LocalDate;
  static from(value: unknown, zone?: ZoneLike): LocalDate {
    const fields = plainFieldsOf(value, DATE_KEYS, zone);
    if (fields) return new LocalDate(...(fields as [number, number, number]));
    const instant = instantInZone(value, zone);
    if (instant) return instant.toLocalDate();
    checkTemporal(value, "PlainDate", "PlainDateTime", "ZonedDateTime");
    const { year, month, day } = (value as TemporalDate).withCalendar("iso8601");
    return new LocalDate(year, month, day);
  }

  /** Orders two dates, for `sort`. */
  static compare(this: void, a: LocalDate, b: LocalDate): number {
    return a.compareTo(b);
  }

  /** The earliest of one or more. */
  static min(this: void, ...values: LocalDate[]): LocalDate {
    return extremeOf("LocalDate", values, -1);
  }

  /** The latest of one or more. */
  static max(this: void, ...values: LocalDate[]): LocalDate {
    return extremeOf("LocalDate", values, 1);
  }

  get [Symbol.toStringTag](): "LocalDate" {
    return "LocalDate";
  }

  /** The first instant of this date in a zone. It is not midnight where the zone skips that. */
  toDateTimeAtStartOfDay(zone?: ZoneLike): DateTime {
    const inZone = zoneOrDefault(zone);
    return new DateTime(startOfDay(inZone, this[EPOCH_DAY]), inZone);
  }

  /** From the first instant of this date in a zone up to that of the next. */
  toInterval(this: Needs<"amounts", LocalDate>, zone?: ZoneLike): Interval;
  toInterval(zone?: ZoneLike): Interval {
    const { amounts } = importedParts();
    if (!amounts) throw missingPart("toInterval", "amounts");
    return new amounts.Interval(
      this.toDateTimeAtStartOfDay(zone),
      this.plusDays(1).toDateTimeAtStartOfDay(zone),
    );
  }

  /** The instant at which a zone's clocks show this date and a time. Without `disambiguation`, it throws if they skip it. */
  toDateTime(time: LocalTime, zone?: ZoneLike, options?: ClockChangeOptions): DateTime {
    return this.toLocalDateTime(time).toDateTime(zone, options);
  }

  /** This date at a time of day. */
  toLocalDateTime(time: LocalTime): LocalDateTime {
    const own = checkType<LocalTime>("The time", time, "LocalTime");
    return new LocalDateTime(TRUSTED, this[EPOCH_DAY], own[WALL_TIME](), own[NANOS]);
  }

  /** The `Date` of the first instant of this date in a zone. */
  toDate(zone: ZoneLike): Date {
    return this.toDateTimeAtStartOfDay(checkZoneOfDate(zone)).toDate();
  }

  /** A `Temporal.PlainDate`, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(temporal?: T): TemporalValue<T, "PlainDate"> {
    return makeTemporal(temporal, "PlainDate", this.year, this.month, this.day);
  }

  /** @internal */
  get [NANOS](): number {
    return 0;
  }

  /** @internal */
  get [FIELD_SET](): Has {
    return Target.LocalDate.fields;
  }

  /** @internal */
  [WALL_DAY](): number {
    return this[EPOCH_DAY];
  }

  /** @internal */
  [WALL_TIME](): number {
    return 0;
  }

  /** @internal */
  [ORDER_MILLIS](): number {
    return this[EPOCH_DAY] * DAY_MILLIS;
  }

  /** @internal */
  [PLUS_UNIT](unit: Unit, amount: number): this {
    return unit > Unit.Days ? this : this[WITH_WALL](plusDateUnit(this[EPOCH_DAY], unit, amount));
  }

  /** @internal */
  [WITH_WALL](epochDay: number): this {
    return new LocalDate(TRUSTED, checkDay(epochDay)) as this;
  }

  /** @internal */
  [ISO_TEXT](): string {
    return isoDate(this[EPOCH_DAY]);
  }

  /** @internal */
  [DATA](): Data {
    return ["LocalDate", this[EPOCH_DAY]];
  }
}

/** @internal */
export function localDateOf({ result }: Reading): LocalDate {
  return new LocalDate(TRUSTED, result.epochDay);
}
