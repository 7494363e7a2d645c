import { DAY_MILLIS, HOUR_MILLIS } from "../../calendar/iso";
import { DEFAULT_LOCALE } from "../../locale/tag";
import { type NamedZone, shortZoneNames, zoneName } from "../../locale/zone-names";
import { Char, codeAt, isSign, matchAt } from "../../support/characters";
import { DateTimeZone } from "../../zone/date-time-zone";
import { offsetOfMatch } from "../../zone/offset-text";
import { UNKNOWN_ZONE } from "../2-scan/failure";
import type { Reading } from "../2-scan/reading";
import { Stretch } from "../2-scan/tries";
import type { Element } from "./element";
import { standsAt } from "./literal";
import type { View } from "./view";

/** A zone's id and its offset in hours. */
type Abbreviation = readonly [id: string, hours: number];

/** The names that Joda-Time knows. */
const ABBREVIATIONS: ReadonlyMap<string, Abbreviation> = new Map([
  ["UT", ["UTC", 0]],
  ["UTC", ["UTC", 0]],
  ["GMT", ["UTC", 0]],
  ["EST", ["America/New_York", -5]],
  ["EDT", ["America/New_York", -4]],
  ["CST", ["America/Chicago", -6]],
  ["CDT", ["America/Chicago", -5]],
  ["MST", ["America/Denver", -7]],
  ["MDT", ["America/Denver", -6]],
  ["PST", ["America/Los_Angeles", -8]],
  ["PDT", ["America/Los_Angeles", -7]],
]);

// The offset in GMT+8 or UTC−3.30, as `Intl` writes it in one locale or another.
const GMT_OFFSET = /([-+\u2212])(\d\d?)(?:[:.]?(\d\d)(?:[:.]?(\d\d)(?:\.(\d{3}))?)?)?(?!\d)/y;

export type ZoneLookup = ReadonlyMap<string, DateTimeZone>;

/** The longest of the names that stands at `position`, or "". */
function longestAt(
  names: Iterable<string>,
  { rules }: Reading,
  text: string,
  position: number,
): string {
  let longest = "";
  for (const name of names) {
    if (name.length > longest.length && standsAt(name, text, position, rules.readsLooseZones))
      longest = name;
  }
  return longest;
}

/** A name in the text: what it stands for, and where it ends. */
interface Found extends NamedZone {
  readonly end: number;
}

function findGivenName(
  reading: Reading,
  text: string,
  position: number,
  lookup: ZoneLookup | undefined,
): Found | null {
  const { zoneNames = {} } = reading.settings;
  const names = [...Object.keys(zoneNames), ...(lookup ?? ABBREVIATIONS).keys()];
  const name = longestAt(names, reading, text, position);
  if (!name) return null;
  const known = ABBREVIATIONS.get(name);
  const given = Object.hasOwn(zoneNames, name) ? zoneNames[name] : lookup?.get(name);
  const zone = given ?? DateTimeZone.forID(known![0]);
  // An abbreviation means its own offset, except to Joda-Time.
  const hasOwnOffset = reading.rules.namesMeanOffsets && known?.[0] === zone.getID();
  return {
    zone,
    offset: hasOwnOffset ? known[1] * HOUR_MILLIS : null,
    end: position + name.length,
  };
}

function findGmtOffset(text: string, position: number): Found | null {
  const match = matchAt(GMT_OFFSET, text, position);
  const offset = match && offsetOfMatch(match);
  return offset === null ? null : { zone: null, offset, end: position + match![0].length };
}

function findLocalName(
  reading: Reading,
  text: string,
  position: number,
  anyZone: boolean,
): Found | null {
  const names = shortZoneNames(reading.settings.locale, anyZone ? null : reading.wallZone());
  const name = longestAt(names.keys(), reading, text, position);
  return name ? { ...names.get(name)!, end: position + name.length } : null;
}

function save(
  reading: Reading,
  { zone, offset, end }: Found,
  text: string,
  position: number,
): number {
  // In "GMT+0100" under zZ, the name only leads in to the offset that the next element reads.
  const isLeadIn =
    offset === 0 && reading.tries.stretch === Stretch.Never && isSign(codeAt(text, end));
  if (zone && (offset === null || !reading.bucket.zone)) {
    reading.bucket.zone = zone;
    reading.bucket.zoneBindsOffset = offset === null;
    reading.bucket.zonePosition = position;
  }
  return offset === null || isLeadIn ? end : reading.saveOffset(offset, position, end);
}

/**
 * Reads a name from `zoneNames` or `lookup` (by default Joda-Time's), or outside mode joda also
 * `GMT+8` or what the locale calls the zone in use or, with `anyZone`, any zone.
 */
export function readZoneName(
  reading: Reading,
  text: string,
  position: number,
  lookup?: ZoneLookup,
  anyZone: boolean = false,
): number {
  const given = findGivenName(reading, text, position, lookup);
  let found = given;
  if (reading.rules.readsPrintedZones && (!given || reading.tries.stretch !== Stretch.Never)) {
    if (!given || given.offset === 0) found = findGmtOffset(text, given?.end ?? position) ?? given;
    // Asking `Intl` for names is slow, so it is done only where they could read more.
    const mayBeLocal =
      !found ||
      codeAt(text, found.end) >= Char.A ||
      (anyZone && reading.settings.locale !== DEFAULT_LOCALE);
    const local = mayBeLocal && !lookup ? findLocalName(reading, text, position, anyZone) : null;
    if (local && local.end > (found?.end ?? position)) found = local;
    if (found && found !== given) reading.tries.stretchTo(found.end);
  }
  return found ? save(reading, found, text, position) : reading.fail(UNKNOWN_ZONE, position);
}

/** The zone's name in the locale. */
export class ZoneNameElement implements Element {
  readonly width: number;
  readonly isZone: boolean = true;
  private readonly isLong: boolean;
  private readonly lookup: ZoneLookup | undefined;
  private readonly anyZone: boolean;

  constructor(isLong: boolean, lookup?: ZoneLookup, anyZone: boolean = false) {
    this.width = isLong ? 20 : 4;
    this.isLong = isLong;
    this.lookup = lookup;
    this.anyZone = anyZone;
  }

  print({ settings, zone, epochDay, millisOfDay, offset }: View): string {
    const epochMillis = epochDay * DAY_MILLIS + millisOfDay - offset;
    return zone ? zoneName(settings.locale, zone, epochMillis, this.isLong ? "long" : "short") : "";
  }

  parse(reading: Reading, text: string, position: number): number {
    return readZoneName(reading, text, position, this.lookup, this.anyZone);
  }
}
