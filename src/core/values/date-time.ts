import type { Duration } from "../../parts/amounts/duration";
import type { Formatter } from "../engine/layouts/formatter";
import { isoDateTime, isoOffset } from "../engine/layouts/iso/print";
import type { Layout } from "../engine/layouts/layout";
import type { PatternOrName } from "../engine/layouts/name";
import type { Checked } from "../engine/layouts/pattern/checked";
import { printInstant } from "../engine/print";
import { isOptions } from "../engine/read";
import type { Reading } from "../engine/reading/reading";
import { Target } from "../engine/reading/target";
import { currentMillis } from "../engine/settings/clock";
import type { ParseOptions } from "../engine/settings/options";
import { optionsGiven, type Settings } from "../engine/settings/settings";
import { IllegalArgumentError } from "../errors";
import type { Has } from "../gregorian/field-set";
import type { FieldId } from "../gregorian/fields";
import { DAY_MILLIS, floorMod, NANOS_PER_MILLI, SECOND_MILLIS } from "../gregorian/iso";
import { carried, totalNanos, type Unit } from "../gregorian/units";
import { type IntlOptions, type Locales, type Printer, textInZone } from "../locale/intl-text";
import { checkInteger, checkNothingMore, isDate, wrongType } from "../util/checks";
import { DATA, type Data, ours, shareClass } from "../util/copies";
import { INSPECT } from "../util/inspect";
import {
  EPOCH_MILLIS,
  FIELD_SET,
  ISO_TEXT,
  NANOS,
  ORDER_MILLIS,
  PLUS_UNIT,
  PRINT,
  TIME_ZONE,
  WALL_DAY,
  WALL_TIME,
  WITH_FIELD,
  WITH_WALL,
} from "../util/members";
import { tagOf } from "../util/quote";
import {
  DateTimeZone,
  defaultZone,
  offsetAt,
  settled,
  type ZoneLike,
  zoneOfData,
  zoneOrDefault,
} from "../zone/date-time-zone";
import { isInstantInRange, nearbyInstant, plusUnit, wallDayOf } from "../zone/wall-clock";
import { plusAmount } from "./arithmetic";
import { extremeOf } from "./boundaries";
import { fieldOf } from "./date-or-time";
import { DatedAndTimed } from "./dated-and-timed";
import { checkZoneOfDate, type DateFields, outOfYears, type TimeFields } from "./field-checks";
import { LocalDate } from "./local-date";
import { LocalDateTime } from "./local-date-time";
import { LocalTime } from "./local-time";
import { mustRead, readOrThrow } from "./reading";
import {
  checkTemporal,
  type GlobalTemporal,
  makeTemporal,
  type TemporalInstant,
  type TemporalLike,
  type TemporalValue,
} from "./temporal";
import type { AmountOf } from "./units";
import { TRUSTED } from "./value";

const IN_ZONE = "for another zone, call withZone first";

type Fields = [year: number, month: number, day: number, hour: number, minute: number];

/** @internal */
export function dateTimeAt(epochMillis: number, nanos: number, zone: DateTimeZone): DateTime {
  if (isInstantInRange(zone, epochMillis))
    return new DateTime(TRUSTED, epochMillis + 0, nanos, zone);
  throw outOfYears();
}

/** @internal */
export function checkInstant(name: string, value: unknown): DateTime {
  if (value instanceof DateTime) return ours(value);
  if (typeof value === "number") return new DateTime(value);
  throw wrongType(name, "a DateTime or epoch milliseconds", value);
}

/** What the public constructor makes of its arguments, the last of which may be a zone. */
function fromArguments(args: unknown[]): DateTime {
  if (args.length === 0 || (args.length === 1 && args[0] instanceof DateTimeZone))
    return DateTime.now(args[0] as ZoneLike);
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  const zone = (args.length > 1 && typeof args.at(-1) !== "number" ? args.pop() : undefined) as
    ZoneLike | null | undefined;
  if (args.length > 1) return new LocalDateTime(...(args as Fields)).toDateTime(zone ?? undefined);
  const [first] = args;
  if (typeof first === "string")
    return dateTimeOf(readOrThrow(Target.DateTime, first, undefined, { zone: zone ?? undefined }));
  if (isDate(first)) return DateTime.from(first, zone ?? undefined);
  return dateTimeAt(checkInteger("The epoch millis", first), 0, zoneOrDefault(zone));
}

/** An instant and the zone that it is seen in, such as 2023-12-25T10:30:00.000+01:00. */
export class DateTime extends DatedAndTimed {
  static {
    shareClass(this, "DateTime", (millis: number, nanos: number, zone: string) =>
      dateTimeAt(millis, nanos, zoneOfData(zone)),
    );
  }

  /** @internal */
  readonly [EPOCH_MILLIS]: number;
  /** @internal */
  readonly [NANOS]: number;
  /** @internal */
  override readonly [TIME_ZONE]: DateTimeZone;

  /** This instant, by default in the default zone. */
  constructor(zone?: DateTimeZone);
  /** The instant of ISO 8601 text or of a `Date`, by default in the default zone. */
  constructor(value: string | Date, zone?: ZoneLike);
  /** The instant so many milliseconds after 1970-01-01T00:00Z, by default in the default zone. */
  constructor(epochMillis: number, zone?: ZoneLike);
  /** The instant at which a zone's clocks show these fields. Throws if they skip that time. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second?: number,
    millis?: number,
    zone?: ZoneLike,
  );
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    ...rest: [zone: ZoneLike] | [second: number, zone: ZoneLike]
  );
  /** @internal */
  constructor(trusted: typeof TRUSTED, epochMillis: number, nanos: number, zone: DateTimeZone);
  constructor(
    first?: unknown,
    second?: unknown,
    third?: unknown,
    fourth?: unknown,
    ...rest: unknown[]
  ) {
    super();
    // `new DateTime(millis)` is too usual to go the long way.
    const isMillis =
      arguments.length === 1 && Number.isInteger(first) && Math.abs(first as number) < 8e15;
    const made =
      isMillis || first === TRUSTED
        ? null
        : fromArguments([first, second, third, fourth, ...rest].slice(0, arguments.length));
    this[EPOCH_MILLIS] = made
      ? made[EPOCH_MILLIS]
      : isMillis
        ? (first as number) + 0
        : (second as number);
    this[NANOS] = made ? made[NANOS] : isMillis ? 0 : (third as number);
    this[TIME_ZONE] = made ? made[TIME_ZONE] : isMillis ? defaultZone() : (fourth as DateTimeZone);
  }

  /** This instant, by default in the default zone. */
  static now(zone?: ZoneLike): DateTime {
    return new DateTime(currentMillis(), zone);
  }

  /** Reads text in a format, or ISO 8601 text, which keeps its zone or offset unless the options say otherwise. */
  static parse<const F>(
    text: string,
    format?: Checked<F, PatternOrName | Formatter | ParseOptions>,
    options?: ParseOptions,
  ): DateTime {
    if (isOptions(format, options)) return DateTime.parse(text, undefined, format);
    const choosesZone = options?.zone !== undefined || options?.offsetParsed === false;
    if (format !== undefined || choosesZone)
      return dateTimeOf(mustRead(Target.DateTime, text, format, options));
    const { result, bucket } = readOrThrow(Target.DateTime, text, undefined, {
      ...(options !== undefined && optionsGiven("The options", options)),
      offsetParsed: true,
    });
    return dateTimeAt(result.epochMillis, bucket.nanos, bucket.zone ?? result.zone);
  }

  /** The instant of a `Date`, or of a Temporal `Instant` or `ZonedDateTime`, whose zone is kept. Or that of `{ year, month, day, hour }` and so on in a zone. */
  static from(
    given: Date | TemporalInstant | (DateFields & TimeFields),
    zone?: ZoneLike,
  ): DateTime {
    if (tagOf(given) === "Object") return LocalDateTime.from(given as DateFields).toDateTime(zone);
    const value = given as Date | TemporalInstant;
    if (isDate(value)) {
      const millis = value.getTime();
      if (Number.isNaN(millis)) throw new IllegalArgumentError("The Date is an Invalid Date");
      return new DateTime(millis, zone);
    }
    checkTemporal(value, "Instant", "ZonedDateTime");
    const { epochNanoseconds, timeZoneId } = value;
    const perMilli = BigInt(NANOS_PER_MILLI);
    const nanos = ((epochNanoseconds % perMilli) + perMilli) % perMilli;
    const millis = Number((epochNanoseconds - nanos) / perMilli);
    return dateTimeAt(millis, Number(nanos), zoneOrDefault(zone ?? timeZoneId));
  }

  /** The instant so many seconds after 1970-01-01T00:00Z. A fraction is rounded to the microsecond. */
  static fromEpochSeconds(seconds: number, zone?: ZoneLike): DateTime {
    if (typeof seconds !== "number") throw wrongType("The epoch seconds", "a number", seconds);
    if (!Number.isFinite(seconds))
      throw new IllegalArgumentError(`The epoch seconds must be finite, not ${seconds}`);
    const whole = Math.floor(seconds);
    const micros = Math.round((seconds - whole) * 1e6);
    return dateTimeAt(...carried(whole * SECOND_MILLIS, micros * 1000), zoneOrDefault(zone));
  }

  /** Orders two instants, for `sort`. */
  static compare(this: void, a: DateTime, b: DateTime): number {
    return a.compareTo(b);
  }

  /** The earliest of one or more. */
  static min(this: void, ...values: DateTime[]): DateTime {
    return extremeOf("DateTime", values, -1);
  }

  /** The latest of one or more. */
  static max(this: void, ...values: DateTime[]): DateTime {
    return extremeOf("DateTime", values, 1);
  }

  get [Symbol.toStringTag](): "DateTime" {
    return "DateTime";
  }

  /** The same as `getMillis()`: since 1970. The millisecond of the second is `millisecond`. */
  get millis(): number {
    return this.getMillis();
  }

  /** The whole milliseconds since 1970-01-01T00:00Z. */
  getMillis(): number {
    return this[EPOCH_MILLIS];
  }

  /** The whole seconds since 1970-01-01T00:00Z, rounded down. */
  getEpochSeconds(): number {
    return Math.floor(this[EPOCH_MILLIS] / SECOND_MILLIS);
  }

  /** The same as `getZone()`. */
  get zone(): DateTimeZone {
    return this.getZone();
  }

  /** The zone that the fields are in. */
  getZone(): DateTimeZone {
    return settled(this[TIME_ZONE]);
  }

  /** The same instant in another zone. */
  withZone(zone: ZoneLike): DateTime;
  withZone(zone: ZoneLike, ...more: unknown[]): DateTime {
    checkNothingMore("withZone", more, "to keep the wall clock, call withZoneRetainFields");
    return dateTimeAt(this[EPOCH_MILLIS], this[NANOS], zoneOrDefault(zone));
  }

  /** The same date and time of day in another zone, and so another instant. */
  withZoneRetainFields(zone: ZoneLike): DateTime;
  withZoneRetainFields(zone: ZoneLike, ...more: unknown[]): DateTime {
    checkNothingMore("withZoneRetainFields", more);
    const inZone = zoneOrDefault(zone);
    return dateTimeAt(
      nearbyInstant(inZone, wallMillisOf(this), this[EPOCH_MILLIS]),
      this[NANOS],
      inZone,
    );
  }

  /** The first instant of this day. It is not midnight where the zone skips that. */
  withTimeAtStartOfDay(): DateTime;
  withTimeAtStartOfDay(...more: unknown[]): DateTime {
    checkNothingMore("withTimeAtStartOfDay", more, IN_ZONE);
    return this.toLocalDate().toDateTimeAtStartOfDay(this[TIME_ZONE]);
  }

  // Spelt out, so that code that is generic over `DateTime` can pass a duration.
  override plus(amount: Duration | AmountOf<this>): this {
    return plusAmount(this, amount, 1);
  }

  override minus(amount: Duration | AmountOf<this>): this {
    return plusAmount(this, amount, -1);
  }

  /** Whether this instant has passed. */
  isBeforeNow(): boolean {
    return this.isBefore(DateTime.now(this[TIME_ZONE]) as this);
  }

  /** Whether this instant is yet to come. */
  isAfterNow(): boolean {
    return this.isAfter(DateTime.now(this[TIME_ZONE]) as this);
  }

  /** Whether `other` is the same instant in the same zone. `isEqual` ignores the zone. */
  override equals(other: unknown): boolean;
  override equals(...args: [unknown]): boolean {
    const [other] = args;
    return super.equals(...args) && this[TIME_ZONE].equals((other as DateTime).getZone());
  }

  /** The date in this zone. */
  toLocalDate(): LocalDate;
  toLocalDate(...more: unknown[]): LocalDate {
    checkNothingMore("toLocalDate", more, IN_ZONE);
    return new LocalDate(TRUSTED, this[WALL_DAY]());
  }

  /** The time of day in this zone. */
  toLocalTime(): LocalTime;
  toLocalTime(...more: unknown[]): LocalTime {
    checkNothingMore("toLocalTime", more, IN_ZONE);
    return new LocalTime(TRUSTED, this[WALL_TIME](), this[NANOS]);
  }

  /** The date and time of day in this zone. */
  toLocalDateTime(): LocalDateTime;
  toLocalDateTime(...more: unknown[]): LocalDateTime {
    checkNothingMore("toLocalDateTime", more, IN_ZONE);
    return new LocalDateTime(TRUSTED, this[WALL_DAY](), this[WALL_TIME](), this[NANOS]);
  }

  /** A JavaScript `Date`, which has no zone and nothing finer than a millisecond. */
  toDate(): Date {
    return new Date(this[EPOCH_MILLIS]);
  }

  override toLocaleString(locales?: Locales, options?: IntlOptions): string {
    const print: Printer = (later, inZone) =>
      new Date(this[EPOCH_MILLIS] + later).toLocaleString(locales, inZone);
    return textInZone(print, this[EPOCH_MILLIS], this[TIME_ZONE], locales, options);
  }

  /** A `Temporal.ZonedDateTime`, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(
    temporal?: T,
  ): TemporalValue<T, "ZonedDateTime"> {
    const nanos = totalNanos(this[EPOCH_MILLIS], this[NANOS]);
    return makeTemporal(temporal, "ZonedDateTime", nanos, this[TIME_ZONE].getID());
  }

  /** @internal */
  override [INSPECT](): string {
    return super[INSPECT]() + (this[TIME_ZONE].isFixed() ? "" : ` ${this[TIME_ZONE].getID()}`);
  }

  /** @internal */
  get [FIELD_SET](): Has {
    return Target.DateTime.fields;
  }

  /** @internal */
  [WALL_DAY](): number {
    return wallDayOf(this[TIME_ZONE], this[EPOCH_MILLIS]) | 0;
  }

  /** @internal */
  [WALL_TIME](): number {
    return floorMod(wallMillisOf(this), DAY_MILLIS) | 0;
  }

  /** @internal */
  [ORDER_MILLIS](): number {
    return this[EPOCH_MILLIS];
  }

  /** @internal */
  [PLUS_UNIT](unit: Unit, amount: number, nanos: number = this[NANOS]): this {
    const zone = this[TIME_ZONE];
    return dateTimeAt(plusUnit(zone, this[EPOCH_MILLIS], unit, amount), nanos, zone) as this;
  }

  /** @internal */
  [WITH_WALL](epochDay: number, millisOfDay: number, nanos: number): this {
    const zone = this[TIME_ZONE];
    const instant = nearbyInstant(zone, epochDay * DAY_MILLIS + millisOfDay, this[EPOCH_MILLIS]);
    return dateTimeAt(instant, nanos, zone) as this;
  }

  /** @internal */
  override [WITH_FIELD](id: FieldId, value: number): this {
    const changed = super[WITH_FIELD](id, value);
    // As in Joda-Time, a skipped time moves on, unless that changes the very field being set.
    if (fieldOf(changed, id) === value) return changed;
    const wall = this.toLocalDateTime()[WITH_FIELD](id, value);
    throw new IllegalArgumentError(
      `The clocks in ${this[TIME_ZONE].getID()} skip ${wall[ISO_TEXT]()}`,
    );
  }

  /** @internal */
  [ISO_TEXT](): string {
    const offset = offsetAt(this[TIME_ZONE], this[EPOCH_MILLIS]);
    const wall = this[EPOCH_MILLIS] + offset;
    const epochDay = Math.floor(wall / DAY_MILLIS) | 0;
    return (
      isoDateTime(epochDay, (wall - epochDay * DAY_MILLIS) | 0, this[NANOS]) + isoOffset(offset)
    );
  }

  /** @internal */
  override [PRINT](layout: Layout, settings: Settings): string {
    return printInstant(layout, settings, this, this[EPOCH_MILLIS], this[NANOS], this[TIME_ZONE]);
  }

  /** @internal */
  [DATA](): Data {
    return ["DateTime", this[EPOCH_MILLIS], this[NANOS], this[TIME_ZONE].getID()];
  }
}

function wallMillisOf(value: DateTime): number {
  return value[EPOCH_MILLIS] + offsetAt(value[TIME_ZONE], value[EPOCH_MILLIS]);
}

/** @internal */
export function dateTimeOf({ result, bucket }: Reading): DateTime {
  return new DateTime(TRUSTED, result.epochMillis, bucket.nanos, result.zone);
}

/** @internal The instant of a `Date`, or of a Temporal value that has one, in the zone that was passed beside it. */
export function instantInZone(value: unknown, zone: unknown): DateTime | undefined {
  if (isDate(value)) return DateTime.from(value, checkZoneOfDate(zone));
  const isAsked = typeof zone === "string" || zone instanceof DateTimeZone;
  return isAsked && /^Temporal\.(Zoned|Instant)/.test(tagOf(value))
    ? DateTime.from(value as TemporalInstant, zone)
    : undefined;
}
