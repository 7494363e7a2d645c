// The way back from what a language calls a zone.

import { cached } from "../util/cache";
import { DateTimeZone, offsetAt } from "../zone/date-time-zone";
import { listedZoneIds, rulesOf } from "../zone/ids";
import { offsetsAroundWall } from "../zone/wall-clock";
import type { ZoneName } from "../zone/zone-name";
import { partAt } from "./tag";
import { nameFormat, type NameWidth, zoneName } from "./zone-names";
import { zonesWithShortNames } from "./zone-samples";

/** A zone that had a name at an instant, and its offset then. */
interface Observation {
  readonly zone: DateTimeZone;
  readonly at: number;
  readonly offset: number;
}

/** How many characters of `name` lie in pieces of three that `other` has too. */
function sharedLength(name: string, other: string): number {
  return [...name].filter((_, at) =>
    other.toLowerCase().includes(name.slice(at, at + 3).toLowerCase()),
  ).length;
}

class LocalName implements ZoneName {
  readonly text: string;
  /** Ids and instants. A zone's rules cost a formatter, so they wait until a text has the name. */
  readonly places: (readonly [id: string, at: number])[] = [];
  private observations: Observation[] | undefined = undefined;
  private readonly nameAt: (zone: DateTimeZone, at: number) => string;
  /** If it was found among the names of the zone in use, which may have lost it since, the name at large. */
  private readonly amongAllZones: (() => ZoneName | undefined) | undefined;
  private readonly isForAllYear: boolean;

  constructor(
    text: string,
    nameAt: LocalName["nameAt"],
    amongAllZones: LocalName["amongAllZones"],
    isForAllYear: boolean,
  ) {
    this.isForAllYear = isForAllYear;
    this.text = text;
    this.nameAt = nameAt;
    this.amongAllZones = amongAllZones;
  }

  offsetsAt(wallMillis: number): readonly number[] {
    const observations = (this.observations ??= this.places.map(([id, at]) => {
      const zone = DateTimeZone.forID(id);
      return { zone, at, offset: offsetAt(zone, at) };
    }));
    const usual = observations[0].offset;
    const isUsual =
      !this.isForAllYear &&
      observations.every(({ offset }) => offset === usual) &&
      observations.some(({ zone }) => offsetAt(zone, wallMillis - usual) === usual);
    if (isUsual) return [usual];

    const offsets = new Set<number>();
    for (const zone of new Set(observations.map((observation) => observation.zone))) {
      const named = offsetsAroundWall(zone, wallMillis).find(
        (offset) =>
          offsetAt(zone, wallMillis - offset) === offset &&
          this.nameAt(zone, wallMillis - offset) === this.text,
      );
      if (named !== undefined) offsets.add(named);
    }
    if (offsets.size > 0) return [...offsets];
    // No zone has the name then, as with a winter name in July.
    const distance = ({ at }: Observation): number => Math.abs(at - wallMillis);
    if (!this.isForAllYear)
      return [observations.reduce((a, b) => (distance(b) < distance(a) ? b : a)).offset];
    return (
      this.amongAllZones?.()?.offsetsAt(wallMillis) ?? this.offsetsOfHeirs(observations, wallMillis)
    );
  }

  /**
   * `Intl` says "Moscow Time" only of the years with summer time, and "Moscow Standard Time" since. So
   * the name means what the zones have that still bear its fuller form. Others, as Saratov, have left.
   */
  private offsetsOfHeirs(observations: readonly Observation[], wallMillis: number): number[] {
    const shared = ({ zone }: Observation): number =>
      sharedLength(this.text, this.nameAt(zone, wallMillis));
    const lengths = observations.map(shared);
    const heirs = observations.filter((_, index) => lengths[index] === Math.max(...lengths));
    return [...new Set(heirs.map(({ zone }) => offsetsAroundWall(zone, wallMillis)[0]))];
  }

  offsetsIn(_inUse: DateTimeZone, wallMillis: number): readonly number[] {
    return this.offsetsAt(wallMillis);
  }

  homeFor(inUse: DateTimeZone): DateTimeZone | null {
    return this.amongAllZones ? inUse : null;
  }
}

/** Winter and summer of every so many years since 1970, when `Intl`'s names begin. */
function seasons(step: number): number[] {
  const instants = [];
  for (let year = 2026; year >= 1970; year -= step)
    instants.push(Date.UTC(year, 0, 15), Date.UTC(year, 6, 15));
  return instants;
}

function collectNames(locale: string, width: NameWidth, zoneId: string): ZoneName[] {
  const names = new Map<string, LocalName>();
  const nameAt = (zone: DateTimeZone, at: number): string => zoneName(locale, zone, at, width);
  const instants = seasons(zoneId ? 1 : 7);
  for (const id of zoneId
    ? [zoneId]
    : width === "short"
      ? zonesWithShortNames(locale)
      : listedZoneIds()) {
    const format = nameFormat(locale, id, width);
    for (const at of instants) {
      const text = partAt(format, "timeZoneName", at);
      // `offsetNameOf` reads those that are an offset.
      if (/\d/.test(text)) continue;
      const atLarge = (): ZoneName | undefined =>
        localZoneNames(locale, width, null).find((name) => name.text === text);
      if (!names.has(text))
        names.set(
          text,
          new LocalName(text, nameAt, zoneId ? atLarge : undefined, width === "longGeneric"),
        );
      names.get(text)!.places.push([id, at]);
    }
  }
  return [...names.values()];
}

const cachedNames: (key: string) => readonly ZoneName[] = cached(64, (key: string) =>
  collectNames(...(key.split(" ") as [string, NameWidth, string])),
);

/** The names that a locale prints for one zone or for them all. Long ones for all take tenths of a second. */
export function localZoneNames(
  locale: string,
  width: NameWidth,
  zone: DateTimeZone | null,
): readonly ZoneName[] {
  if (zone && !rulesOf(zone.getID())) return [];
  return cachedNames(`${locale} ${width} ${zone?.getID() ?? ""}`);
}

/** The offset in GMT+8 or UTC−3.30, as `Intl` writes it in one locale or another. */
export const SHORT_OFFSET =
  /([-+\u2212\u2013])\p{Cf}?(\d\d?)(?:[:.]?(\d\d)(?:[:.]?(\d\d)(?:\.(\d{3}))?)?)?(?!\d)/uy;

/** Matches an offset as the locale puts it in a name, as in `GMT −5`, with the groups of `SHORT_OFFSET`. */
export const offsetNameOf: (locale: string) => RegExp = cached(64, (locale: string) => {
  const sample = partAt(nameFormat(locale, "Etc/GMT+5", "short"), "timeZoneName", 0).replace(
    /\p{Cf}/gu,
    "",
  );
  const [before, after = ""] = sample
    .split(/.0?5/)
    .map((words) => words.replace(/[^\p{L}\p{M}]/gu, ".?"));
  return new RegExp(["", before, SHORT_OFFSET.source, after, ""].join("\\p{Cf}*"), "iuy");
});
