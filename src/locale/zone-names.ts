// What a language calls a zone, and the way back from a short name.

import { cached } from "../support/cache";
import { DateTimeZone, offsetAt } from "../zone/date-time-zone";
import { listedZoneIds } from "../zone/ids";
import { intlFormat, partAt } from "./tag";

/** What a zone's name stands for. Without an offset, the zone's rules decide. */
export interface NamedZone {
  readonly zone: DateTimeZone | null;
  readonly offset: number | null;
}

type Width = "short" | "long";

function nameFormat(locale: string, zoneId: string, width: Width): Intl.DateTimeFormat {
  return intlFormat(locale, { timeZone: zoneId, timeZoneName: width, hour: "numeric" });
}

const cachedNameFormat: (key: string) => Intl.DateTimeFormat = cached(64, (key: string) =>
  nameFormat(...(key.split(" ") as [string, string, Width])),
);

function isBareOffset(zone: DateTimeZone): boolean {
  return /^[-+]/.test(zone.getID());
}

/** A zone that is only an offset goes by its id, as in Joda-Time. */
export function zoneName(
  locale: string,
  zone: DateTimeZone,
  epochMillis: number,
  width: Width,
): string {
  if (isBareOffset(zone)) return zone.getID();
  const format = cachedNameFormat(`${locale} ${zone.getID()} ${width}`);
  return partAt(format, "timeZoneName", epochMillis);
}

// Winter and summer, in years chosen to meet names that have since changed their offset or lapsed.
const SAMPLES: readonly number[] = [2024, 2012, 1975].flatMap((year) => [
  Date.UTC(year, 0, 15),
  Date.UTC(year, 6, 15),
]);

function collectShortNames(locale: string, zoneIds: readonly string[]): Map<string, NamedZone> {
  const names = new Map<string, NamedZone>();
  for (const id of zoneIds) {
    const zone = DateTimeZone.forID(id);
    if (isBareOffset(zone)) continue;
    const format = nameFormat(locale, id, "short");
    for (const at of SAMPLES) {
      const name = partAt(format, "timeZoneName", at);
      const offset = offsetAt(zone, at);
      const known = names.get(name);
      if (!known) names.set(name, { zone: null, offset });
      else if (known.offset !== null && known.offset !== offset) {
        names.set(name, { zone, offset: null });
      }
    }
  }
  return names;
}

const cachedShortNames: (key: string) => ReadonlyMap<string, NamedZone> = cached(
  64,
  (key: string) => {
    const [locale, zoneId] = key.split(" ");
    return collectShortNames(locale, zoneId ? [zoneId] : listedZoneIds());
  },
);

/** The short names that a locale prints for one zone or, more slowly, for them all. */
export function shortZoneNames(
  locale: string,
  zone: DateTimeZone | null,
): ReadonlyMap<string, NamedZone> {
  return cachedShortNames(`${locale} ${zone?.getID() ?? ""}`);
}
