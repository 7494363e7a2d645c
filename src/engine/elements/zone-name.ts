import { DAY_MILLIS, HOUR_MILLIS } from "../../calendar/iso";
import { type NamedZone, shortZoneNames, zoneName } from "../../locale/zone-names";
import { lazy } from "../../support/cache";
import { Char, codeAt, isSign, matchAt } from "../../support/characters";
import { DateTimeZone } from "../../zone/date-time-zone";
import { offsetOfMatch } from "../../zone/offset-text";
import type { Bucket } from "../bucket";
import type { Element } from "../element";
import { UNKNOWN_ZONE } from "../failure";
import type { View } from "../view";
import { standsAt } from "./literal";

/** A zone's id and its offset in hours. */
type Abbreviation = readonly [id: string, hours: number];

/** The names that Joda-Time knows. */
const abbreviations: () => ReadonlyMap<string, Abbreviation> = lazy(
  () =>
    new Map<string, Abbreviation>([
      ...["UT", "UTC", "GMT"].map((name) => [name, ["UTC", 0]] as const),
      ...["New_York", "Chicago", "Denver", "Los_Angeles"].flatMap((city, index) =>
        [0, 1].map(
          (summer) =>
            [`${"ECMP"[index]}${"SD"[summer]}T`, [`America/${city}`, summer - 5 - index]] as const,
        ),
      ),
    ]),
);

// The offset in GMT+8 or UTC−3.30, as `Intl` writes it in one locale or another.
const GMT_OFFSET = /([-+\u2212])(\d\d?)(?:[:.]?(\d\d)(?:[:.]?(\d\d)(?:\.(\d{3}))?)?)?(?!\d)/y;

export type ZoneLookup = ReadonlyMap<string, DateTimeZone>;

/** The longest of the names that stands at `position`, or "". */
function longestAt(
  names: Iterable<string>,
  { mode }: Bucket,
  text: string,
  position: number,
): string {
  let longest = "";
  for (const name of names) {
    if (name.length > longest.length && standsAt(name, text, position, mode === "smart"))
      longest = name;
  }
  return longest;
}

/** An abbreviation means its own offset, except to Joda-Time. */
function meaningOf(name: string, given: DateTimeZone | undefined, { mode }: Bucket): NamedZone {
  const known = abbreviations().get(name);
  const zone = given ?? DateTimeZone.forID(known![0]);
  const hasOwnOffset = mode !== "joda" && known?.[0] === zone.getID();
  return { zone, offset: hasOwnOffset ? known[1] * HOUR_MILLIS : null };
}

function save(bucket: Bucket, { zone, offset }: NamedZone, position: number, end: number): number {
  if (zone && (offset === null || !bucket.zone)) {
    bucket.zone = zone;
    bucket.zoneBindsOffset = offset === null;
    bucket.zonePosition = position;
  }
  return offset === null ? end : bucket.saveOffset(offset, position, end);
}

/**
 * Reads a name from `zoneNames` or `lookup` (by default Joda-Time's), or outside mode joda also
 * `GMT+8` or what the locale calls the zone in use or, with `anyZone`, any zone.
 */
export function readZoneName(
  bucket: Bucket,
  text: string,
  position: number,
  lookup?: ZoneLookup,
  anyZone: boolean = false,
): number {
  const { zoneNames = {}, locale } = bucket.settings;
  const names = [...Object.keys(zoneNames), ...(lookup ?? abbreviations()).keys()];
  const name = longestAt(names, bucket, text, position);
  const given = Object.hasOwn(zoneNames, name) ? zoneNames[name] : lookup?.get(name);
  let meaning = name ? meaningOf(name, given, bucket) : null;
  let end = position + name.length;

  if (bucket.mode !== "joda" && (!meaning || bucket.mayStretch)) {
    const takesOffset = meaning ? meaning.offset === 0 : isSign(codeAt(text, end));
    const match = takesOffset ? matchAt(GMT_OFFSET, text, end) : null;
    const offset = match && offsetOfMatch(match);
    if (offset !== null) {
      meaning = { zone: null, offset };
      end = bucket.stretchTo(end + match![0].length);
    }
    if (!lookup && (!meaning || codeAt(text, end) >= Char.A || (anyZone && !name))) {
      const local = shortZoneNames(locale, anyZone ? null : bucket.wallZone());
      const localName = longestAt(local.keys(), bucket, text, position);
      if (position + localName.length > end) {
        meaning = local.get(localName)!;
        end = bucket.stretchTo(position + localName.length);
      }
    }
  }
  return meaning ? save(bucket, meaning, position, end) : bucket.fail(UNKNOWN_ZONE, position);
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

  parse(bucket: Bucket, text: string, position: number): number {
    return readZoneName(bucket, text, position, this.lookup, this.anyZone);
  }
}
