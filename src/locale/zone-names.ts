// What a language calls a zone.

import { cached } from "../support/cache";
import type { DateTimeZone } from "../zone/date-time-zone";
import { intlFormat, partAt } from "./tag";

export type NameWidth = "short" | "long" | "longGeneric";

export function nameFormat(locale: string, zoneId: string, width: NameWidth): Intl.DateTimeFormat {
  return intlFormat(locale, { timeZone: zoneId, timeZoneName: width, hour: "numeric" });
}

const cachedNameFormat: (key: string) => Intl.DateTimeFormat = cached(64, (key: string) =>
  nameFormat(...(key.split(" ") as [string, string, NameWidth])),
);

export function isBareOffset(zone: DateTimeZone): boolean {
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
  const format = cachedNameFormat(`${locale} ${zone.getID()} ${width}`);
  return partAt(format, "timeZoneName", epochMillis);
}
