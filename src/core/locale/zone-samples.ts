// `Intl` tells a zone's name only through a formatter for that zone, and there are over 400 zones.
// A few of them are asked first, to tell which others are worth asking.

import { cached } from "../util/cache";
import { partAt } from "./tag";
import { nameFormat, type NameWidth } from "./zone-names";

function namesOfZone(locale: string, id: string, width: NameWidth): string[] {
  const format = nameFormat(locale, id, width);
  return [0, 6]
    .map((month) => partAt(format, "timeZoneName", Date.UTC(2026, month, 15)))
    .filter((name) => !/\d/.test(name));
}

/** Languages have short names for all of such a group or for none, so its first zone speaks for it. */
const GROUPS: readonly string[] = [
  "Europe/Berlin London Dublin Lisbon Athens Moscow",
  "America/New_York Chicago Denver Los_Angeles Anchorage Adak Halifax St_Johns Miquelon Havana Scoresbysund",
  "America/Sao_Paulo Campo_Grande Rio_Branco",
  "America/Buenos_Aires",
  "Australia/Sydney Adelaide Perth Eucla Lord_Howe",
  "Africa/Nairobi Lagos Maputo Johannesburg Windhoek",
  "Asia/Singapore Kuala_Lumpur",
  "Asia/Dubai",
  "Asia/Calcutta",
  "Pacific/Honolulu",
];
const MOST_OF_A_COUNTRY = 4;

interface WithZones {
  readonly timeZones?: string[];
  getTimeZones?(): string[];
}

/** A zone for each short name that the locale has: those of the groups, and of its own country. */
export function zonesWithShortNames(locale: string): string[] {
  const ofGroups = GROUPS.flatMap((group) => {
    const [area, ...cities] = group.split(/[ /]/);
    const ids = cities.map((city) => `${area}/${city}`);
    return namesOfZone(locale, ids[0], "short").length > 0 ? ids : [];
  });
  const full = new Intl.Locale(locale).maximize() as WithZones;
  const own = full.getTimeZones?.() ?? full.timeZones ?? [];
  return [
    ...new Set([
      "UTC",
      "Africa/Abidjan",
      ...ofGroups,
      ...(own.length > MOST_OF_A_COUNTRY ? [] : own),
    ]),
  ];
}

/** A name of each make: for a season, for all the year, and for a country. */
const SAMPLES: readonly (readonly [string, NameWidth])[] = [
  ["America/New_York", "long"],
  ["America/Lima", "long"],
  ["Asia/Tokyo", "long"],
  ["Africa/Nairobi", "long"],
  ["Europe/Berlin", "longGeneric"],
  ["Africa/Casablanca", "longGeneric"],
];
/** These two are worded in their own way in many languages. */
const ODD_ONES: readonly string[] = ["UTC", "Africa/Abidjan"];

/** What long names have in them, such as "time" or "zeit", and whether some are only a place. */
const marksOf: (locale: string) => [marks: string[], whole: string[], hasBare: boolean] = cached(
  64,
  (locale: string) => {
    const small = (id: string, width: NameWidth): string[] =>
      namesOfZone(locale, id, width).map((name) => name.toLowerCase());
    const marks: string[] = [];
    const odd = ODD_ONES.flatMap((id) => small(id, "long"));
    let zones = SAMPLES.map((sample) => small(...sample));
    for (;;) {
      const words = zones.join().match(/[\p{L}\p{M}]+/gu) ?? [];
      const pieces = words.flatMap((word) =>
        [...word].flatMap((_, at) => [word.slice(at), word.slice(0, at)]),
      );
      // The longest piece of a word that the most zones have in their names.
      const score = (piece: string): number =>
        piece.length < (piece > "\u2e80" ? 2 : 3)
          ? 0
          : zones.filter((names) => String(names).includes(piece)).length + piece.length / 100;
      const best = pieces.reduce((a, b) => (score(b) > score(a) ? b : a), "");
      if (score(best) < 2) return [marks, [...odd, ...zones.flat()], zones.flat().length > 0];
      marks.push(best);
      zones = zones.map((names) => names.filter((name) => !name.includes(best)));
    }
  },
);

/** Whether a long name of some zone may start here. In Russian that may be any city, as in `Красноярск`. */
export function mayStartLongName(locale: string, text: string): boolean {
  const [marks, whole, hasBare] = marksOf(locale);
  const words = /^\D*/.exec(text)![0].trim().toLowerCase();
  return (
    // "hora" alone is no name yet.
    marks.some((mark) => words.includes(mark) && words.length > mark.length + 1) ||
    whole.some((name) => words.startsWith(name)) ||
    (hasBare && /^\(?(?:\p{Lu}\p{L}{3}|\p{sc=Cyrl}+[ -]\p{L})/u.test(text))
  );
}
