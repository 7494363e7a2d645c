import type { Formatter } from "../engine/layouts/formatter";
import { isoTime } from "../engine/layouts/iso/print";
import type { PatternOrName } from "../engine/layouts/name";
import type { Checked } from "../engine/layouts/pattern/checked";
import type { Reading } from "../engine/reading/reading";
import { Target } from "../engine/reading/target";
import type { ParseOptions } from "../engine/settings/options";
import type { Has } from "../gregorian/field-set";
import { DAY_MILLIS, floorMod } from "../gregorian/iso";
import { Unit, UNIT_MILLIS } from "../gregorian/units";
import { DATA, type Data, shareClass } from "../util/copies";
import {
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
import type { ZoneLike } from "../zone/date-time-zone";
import { extremeOf } from "./boundaries";
import { DateTime, instantInZone } from "./date-time";
import {
  checkTime,
  checkTimeFields,
  nowOrParsed,
  plainFieldsOf,
  TIME_KEYS,
  type TimeFields,
} from "./field-checks";
import { mustRead } from "./reading";
import {
  checkTemporal,
  type GlobalTemporal,
  makeTemporal,
  type TemporalInstant,
  type TemporalLike,
  type TemporalTime,
  type TemporalValue,
} from "./temporal";
import { temporalTimeFields, Timed } from "./timed";
import { TRUSTED } from "./value";

/** A time of day with no date and no zone, such as 10:30:00.000. Arithmetic wraps at midnight. */
export class LocalTime extends Timed {
  static {
    shareClass(
      this,
      "LocalTime",
      (millis: number, nanos: number) => new LocalTime(TRUSTED, millis, nanos),
    );
  }

  /** @internal */
  readonly [MILLIS_OF_DAY]: number;
  /** @internal */
  readonly [NANOS]: number;

  /** The time of ISO 8601 text, or else the time now in the default zone. */
  constructor(...text: [] | [text: string]);
  /** The time with these fields. */
  constructor(hour: number, minute: number, second?: number, millis?: number);
  /** @internal */
  constructor(trusted: typeof TRUSTED, millisOfDay: number, nanos: number);
  constructor(...args: unknown[]) {
    super();
    const isTrusted = args[0] === TRUSTED;
    const made = isTrusted ? undefined : nowOrParsed(LocalTime, args.length, args[0]);
    this[MILLIS_OF_DAY] = isTrusted
      ? (args[1] as number)
      : (made?.[MILLIS_OF_DAY] ?? checkTime(args[0], args[1], args[2], args[3]));
    this[NANOS] = isTrusted ? (args[2] as number) : (made?.[NANOS] ?? 0);
  }

  /** The time now in a zone, by default the default zone. */
  static now(zone?: ZoneLike): LocalTime {
    return DateTime.now(zone).toLocalTime();
  }

  /** Reads ISO 8601 text, or text in a format. */
  static parse<const F>(
    text: string,
    format?: Checked<F, PatternOrName | Formatter | ParseOptions>,
    options?: ParseOptions,
  ): LocalTime {
    return localTimeOf(mustRead(Target.LocalTime, text, format, options));
  }

  /** The time of `{ hour, minute, second, millisecond }`, or of a Temporal `PlainTime`, `PlainDateTime` or `ZonedDateTime`. */
  static from(value: TimeFields | TemporalTime): LocalTime;
  /** The time that a `Date`, or a Temporal `Instant` or `ZonedDateTime`, has in a zone. */
  static from(date: Date | TemporalInstant, zone: ZoneLike): LocalTime;
  static from(given: unknown, zone?: ZoneLike): LocalTime {
    const fields = plainFieldsOf(given, TIME_KEYS, zone);
    if (fields) return new LocalTime(TRUSTED, checkTimeFields(fields), 0);
    const instant = instantInZone(given, zone);
    if (instant) return instant.toLocalTime();
    const value = given as TemporalTime;
    checkTemporal(value, "PlainTime", "PlainDateTime", "ZonedDateTime");
    const millisOfDay = checkTime(value.hour, value.minute, value.second, value.millisecond);
    return new LocalTime(TRUSTED, millisOfDay, value.microsecond * 1000 + value.nanosecond);
  }

  /** Orders two times, for `sort`. */
  static compare(this: void, a: LocalTime, b: LocalTime): number {
    return a.compareTo(b);
  }

  /** The earliest of one or more. */
  static min(this: void, ...values: LocalTime[]): LocalTime {
    return extremeOf("LocalTime", values, -1);
  }

  /** The latest of one or more. */
  static max(this: void, ...values: LocalTime[]): LocalTime {
    return extremeOf("LocalTime", values, 1);
  }

  get [Symbol.toStringTag](): "LocalTime" {
    return "LocalTime";
  }

  /** A `Temporal.PlainTime`, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(temporal?: T): TemporalValue<T, "PlainTime"> {
    return makeTemporal(temporal, "PlainTime", ...temporalTimeFields(this));
  }

  /** @internal */
  get [FIELD_SET](): Has {
    return Target.LocalTime.fields;
  }

  /** @internal */
  [WALL_DAY](): number {
    return 0;
  }

  /** @internal */
  [WALL_TIME](): number {
    return this[MILLIS_OF_DAY];
  }

  /** @internal */
  [ORDER_MILLIS](): number {
    return this[MILLIS_OF_DAY];
  }

  /** @internal */
  [PLUS_UNIT](unit: Unit, amount: number, nanos: number = this[NANOS]): this {
    if (unit <= Unit.Days) return this;
    const withinDay = (amount % (DAY_MILLIS / UNIT_MILLIS[unit])) * UNIT_MILLIS[unit];
    return this[WITH_WALL](0, floorMod(this[MILLIS_OF_DAY] + withinDay, DAY_MILLIS), nanos);
  }

  /** @internal */
  [WITH_WALL](_epochDay: number, millisOfDay: number, nanos: number): this {
    return new LocalTime(TRUSTED, millisOfDay | 0, nanos) as this;
  }

  /** @internal */
  [ISO_TEXT](): string {
    return isoTime(this[MILLIS_OF_DAY], this[NANOS]);
  }

  /** @internal */
  [DATA](): Data {
    return ["LocalTime", this[MILLIS_OF_DAY], this[NANOS]];
  }
}

/** @internal */
export function localTimeOf({ result, bucket }: Reading): LocalTime {
  return new LocalTime(TRUSTED, result.millisOfDay, bucket.nanos);
}
