// What a language calls a zone.

import { cached } from "../util/cache";
import type { DateTimeZone } from "../zone/date-time-zone";
import { intlFormat, partAt } from "./tag";

export type NameWidth = "short" | "long" | "longGeneric";

const cachedNameFormat: (key: string) => Intl.DateTimeFormat = cached(64, (key: string) => {
  const [locale, timeZone, width] = key.split(" ");
  return intlFormat(locale, { timeZone, timeZoneName: width as NameWidth, hour: "numeric" });
});

export function nameFormat(locale: string, zoneId: string, width: NameWidth): Intl.DateTimeFormat {
  return cachedNameFormat(`${locale} ${zoneId} ${width}`);
}

function isBareOffset(zone: DateTimeZone): boolean {
  return /^[-+]/.test(zone.getID());
}

/** A zone that is only an offset goes by its id, as in Joda-Time. */
export function zoneName(
  locale: string,
  zone: DateTimeZone,
  epochMillis: number,
  width: NameWidth,
): string {
  if (isBareOffset(zone)) return zone.getID();
  return partAt(nameFormat(locale, zone.getID(), width), "timeZoneName", epochMillis);
}
