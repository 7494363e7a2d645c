import { IllegalArgumentError } from "../errors";
import { DAY_MILLIS, HOUR_MILLIS } from "../gregorian/iso";
import { cached } from "../util/cache";
import { checkInteger, checkNothingMore, checkString, wrongType } from "../util/checks";
import { DATA, type Data, meeting, ours, releaseKey, shareClass } from "../util/copies";
import { hide } from "../util/hidden";
import { INSPECT } from "../util/inspect";
import { quote } from "../util/quote";
import { hostZoneId, isHostInUtc, knowsDate, offsetOfDate } from "./host";
import { LONGEST_ZONE_ID, nearestZoneId, properSpelling, rulesOf } from "./ids";
import { offsetOfMatch, offsetText } from "./offset-text";
import { ZoneRules } from "./rules";

/** A zone, or its id. */
export type ZoneLike = DateTimeZone | string;

const ID = "#id";
/** Of a host's zone that has no id of its own. */
const HOST_ID = "Host";
const SETTLE: unique symbol = Symbol.for(releaseKey("SETTLE"));
const RULES: unique symbol = Symbol.for(releaseKey("RULES"));

/** A region's rules for its offset from UTC, or one fixed offset. */
export class DateTimeZone {
  static {
    shareClass(this, "DateTimeZone", zoneOfData);
  }

  /** Coordinated Universal Time. */
  static readonly UTC: DateTimeZone = new DateTimeZone("UTC", 0);

  /** @internal */
  readonly [ID]: string;
  /** @internal The region's rules, or the one offset. In deep comparison the id alone decides. */
  readonly [RULES]!: ZoneRules | number;
  /** @internal Only the lazy host zone has it. It gives the real one. */
  declare readonly [SETTLE]?: () => DateTimeZone;

  /** @internal */
  constructor(id: string, rules: ZoneRules | number) {
    this[ID] = id;
    hide(this as DateTimeZone, RULES, rules);
    Object.freeze(this);
  }

  /** The zone with an IANA id such as `Europe/Berlin`, or an offset such as `+05:30`. */
  static forID(id: string): DateTimeZone {
    const zone = findZone(checkString("The zone id", id));
    if (zone) return zone;
    const meant = nearestZoneId(id);
    const advice = meant
      ? `did you mean ${meant}?`
      : "use an IANA id such as Europe/London, or an offset such as +01:00";
    throw new IllegalArgumentError(`Unknown zone ${quote(id)}: ${advice}`);
  }

  /** The zone that is always this many hours ahead of UTC. */
  static forOffsetHours(hours: number): DateTimeZone;
  static forOffsetHours(hours: number, ...more: unknown[]): DateTimeZone {
    checkNothingMore("forOffsetHours", more, 'for minutes too, call forID("+05:30")');
    return fixedZone(checkInteger("offset hours", hours, -23, 23) * HOUR_MILLIS);
  }

  /** The zone that is always this many milliseconds ahead of UTC. */
  static forOffsetMillis(millis: number): DateTimeZone {
    return fixedZone(checkInteger("offset millis", millis, 1 - DAY_MILLIS, DAY_MILLIS - 1));
  }

  /** The zone given to `configure`, or else the host's. */
  static getDefault(): DateTimeZone {
    return settled(defaultZone());
  }

  /** The id, such as `Europe/Berlin` or `+05:30`. */
  getID(): string {
    return this[ID];
  }

  /** How many milliseconds the zone is ahead of UTC at an instant. */
  getOffset(epochMillis: number): number {
    return offsetAt(this, checkInteger("The instant", epochMillis));
  }

  /** Whether the offset never changes. */
  isFixed(): boolean {
    return typeof settled(this)[RULES] === "number";
  }

  /** Whether `other` is a zone with the same id. */
  equals(other: unknown): boolean {
    return other instanceof DateTimeZone && other.getID() === this[ID];
  }

  /** The id. */
  toString(): string {
    return this[ID];
  }

  /** The id. */
  toJSON(): string {
    return this[ID];
  }

  /** Reads back the text of `toString`: the same as `forID`. */
  static parse(id: string): DateTimeZone {
    return DateTimeZone.forID(id);
  }

  /** @internal */
  [DATA](): Data {
    return ["DateTimeZone", this[ID]];
  }

  /** @internal */
  [INSPECT](): string {
    return `DateTimeZone ${this[ID]}`;
  }
}

/** `zone.getOffset`, for an instant that needs no checking. */
export function offsetAt(zone: DateTimeZone, epochMillis: number): number {
  const rules = zone[RULES];
  return typeof rules === "number" ? rules : rules.offsetAt(epochMillis);
}

/** The offset of a wall clock that is over a day from any change, or else `null`. */
export function steadyOffsetOfWall(zone: DateTimeZone, wallMillis: number): number | null {
  const rules = zone[RULES];
  if (typeof rules === "number") return rules;
  const before = rules.offsetAt(wallMillis - DAY_MILLIS);
  return before === rules.offsetAt(wallMillis + DAY_MILLIS) ? before : null;
}

const OFFSET_ID = /^([-+])(\d\d)(?::?(\d\d)(?::?(\d\d)(?:\.(\d{3}))?)?)?$/;

/** What follows from the configuration that was last seen. Each `configure` has the host asked again. */
let known: { configuration?: unknown; chosen?: DateTimeZone; ofHost?: DateTimeZone } = {};

function knownZones(): typeof known {
  const { configuration } = meeting();
  return configuration === known.configuration ? known : (known = { configuration });
}

/** The host's zone. It may be lazy, and then has to be `settled` before a user gets it. */
export function zoneOfHost(): DateTimeZone {
  return (knownZones().ofHost ??= isHostInUtc() ? DateTimeZone.UTC : lazyHostZone());
}

function chooseDefaultZone(): DateTimeZone {
  const { zone } = (known.configuration ?? {}) as { zone?: ZoneLike };
  return zone === undefined ? zoneOfHost() : toZone(zone);
}

/** The configured zone, or else that of `zoneOfHost`. */
export function defaultZone(): DateTimeZone {
  return (knownZones().chosen ??= chooseDefaultZone());
}

/** The zone that another release has given by its id. */
export function zoneOfData(id: string): DateTimeZone {
  return id === HOST_ID ? hostZone() : DateTimeZone.forID(id);
}

export function settled(zone: DateTimeZone): DateTimeZone {
  return zone[SETTLE]?.() ?? zone;
}

/** `Intl` takes many milliseconds to start, so it is left alone for as long as `Date` will do. */
function lazyHostZone(): DateTimeZone {
  let real: DateTimeZone | undefined;
  const settle = (): DateTimeZone => (real ??= hostZone());
  const rules = new ZoneRules("", (at) =>
    !real && knowsDate(at) ? offsetOfDate(at) : offsetAt(settle(), at),
  );
  const lazyZone = Object.create(DateTimeZone.prototype, {
    [ID]: { get: () => settle()[ID], enumerable: true },
    [RULES]: { value: rules },
    [SETTLE]: { value: settle },
  }) as DateTimeZone;

  return Object.freeze(lazyZone);
}

/** With `TZ` set to `JST` or `GMT-8`, the zone that `Intl` reports is not the one that `Date` uses. */
function hostZone(): DateTimeZone {
  const seasons = [Date.UTC(2024, 0), Date.UTC(2024, 6), Date.UTC(2000, 0), Date.UTC(2000, 6)];
  const offsets = seasons.map(offsetOfDate);
  const reported = findZone(hostZoneId());
  if (reported && seasons.every((at, n) => offsetAt(reported, at) === offsets[n])) return reported;
  if (new Set(offsets).size === 1) return fixedZone(offsets[0]);
  return new DateTimeZone(HOST_ID, new ZoneRules(HOST_ID, offsetOfDate));
}

export const fixedZone: (offsetMillis: number) => DateTimeZone = cached(256, (offset: number) =>
  offset === 0 ? DateTimeZone.UTC : new DateTimeZone(offsetText(offset), offset | 0),
);

const zoneWithId: (id: string) => DateTimeZone | null = cached(1024, (given: string) => {
  if (/^utc$/i.test(given)) return DateTimeZone.UTC;
  const match = OFFSET_ID.exec(given);
  const offset = match && offsetOfMatch(match);
  if (offset !== null) return fixedZone(offset);
  const rules = rulesOf(given);
  if (!rules) return null;
  const id = properSpelling(given, rules);
  return /^(Etc\/|UTC|UCT|GMT|Zulu|Universal|Greenwich)/.test(rules.canonicalId)
    ? new DateTimeZone(id, rules.offsetAt(0))
    : new DateTimeZone(id, rules);
});

/** The zone with this id in any letter case, or `null`. */
export function findZone(id: string): DateTimeZone | null {
  return id.length > LONGEST_ZONE_ID ? null : zoneWithId(id);
}

export function toZone(zone: unknown, name: string = "The zone"): DateTimeZone {
  if (typeof zone === "string") return DateTimeZone.forID(zone);
  if (zone instanceof DateTimeZone) return ours(zone);
  throw wrongType(name, "a DateTimeZone or its id", zone);
}

/** As in Joda-Time, no zone means the default one. */
export function zoneOrDefault(zone: unknown): DateTimeZone {
  return zone === undefined || zone === null ? defaultZone() : toZone(zone);
}
