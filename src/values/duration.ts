import { DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from "../calendar/iso";
import { nominalMillis, Unit } from "../calendar/units";
import { DurationReader } from "../engine/1-format/iso/period";
import { isoSeconds } from "../engine/1-format/iso/print";
import { IllegalArgumentError } from "../errors";
import { checkInteger, wrongType } from "../support/checks";
import { scanOrThrow } from "./reading";
import {
  type GlobalTemporal,
  makeTemporal,
  partsOfTemporal,
  type TemporalDuration,
  type TemporalLike,
  type TemporalValue,
} from "./temporal";
import { Value } from "./value";

const MILLIS = "#millis";

function millisOf(duration: unknown): number {
  if (duration instanceof Duration) return duration.getMillis();
  throw wrongType("The other value", "a Duration", duration);
}

/** An exact length of time, in milliseconds. */
export class Duration extends Value {
  /** @internal */
  readonly [MILLIS]: number;

  /** A duration of so many milliseconds. */
  constructor(millis: number) {
    super();
    this[MILLIS] = checkInteger("millis", millis);
    Object.freeze(this);
  }

  /** Reads ISO 8601 text such as `PT72.345S`. */
  static parse(text: string): Duration {
    return new Duration(scanOrThrow(new DurationReader(), text).millis);
  }

  /** The length of a `Temporal.Duration`, cut to milliseconds. A day is 24 hours. */
  static from(duration: TemporalDuration): Duration {
    const parts = partsOfTemporal(duration);
    if (!parts.slice(0, Unit.Days).some(Boolean)) return new Duration(nominalMillis(parts));
    throw new IllegalArgumentError(
      "A Duration cannot have years, months or weeks: use Period.from",
    );
  }

  get [Symbol.toStringTag](): "Duration" {
    return "Duration";
  }

  /** The length in milliseconds. */
  getMillis(): number {
    return this[MILLIS];
  }

  /** The length in whole days of 24 hours. */
  getStandardDays(): number {
    return wholeUnits(this, DAY_MILLIS);
  }

  /** The length in whole hours. */
  getStandardHours(): number {
    return wholeUnits(this, HOUR_MILLIS);
  }

  /** The length in whole minutes. */
  getStandardMinutes(): number {
    return wholeUnits(this, MINUTE_MILLIS);
  }

  /** The length in whole seconds. */
  getStandardSeconds(): number {
    return wholeUnits(this, SECOND_MILLIS);
  }

  /** The sum. */
  plus(other: Duration): Duration {
    return new Duration(this[MILLIS] + millisOf(other));
  }

  /** The difference. */
  minus(other: Duration): Duration {
    return new Duration(this[MILLIS] - millisOf(other));
  }

  /** -1, 0 or 1 as this is shorter than, as long as or longer than `other`. */
  compareTo(other: Duration): number {
    return Math.sign(this[MILLIS] - millisOf(other));
  }

  /** A `Temporal.Duration` of seconds and milliseconds, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(temporal?: T): TemporalValue<T, "Duration"> {
    const seconds = [this.getStandardSeconds(), this[MILLIS] % SECOND_MILLIS];
    return makeTemporal(temporal, "Duration", 0, 0, 0, 0, 0, 0, ...seconds);
  }

  /** Whether `other` is a duration of the same length. */
  equals(other: unknown): boolean {
    return other instanceof Duration && other[MILLIS] === this[MILLIS];
  }

  /** The ISO 8601 text in seconds, which `Duration.parse` reads back. */
  toString(): string {
    return `PT${isoSeconds(this[MILLIS])}`;
  }
}

function wholeUnits({ [MILLIS]: millis }: Duration, unitMillis: number): number {
  return (millis - (millis % unitMillis)) / unitMillis;
}
