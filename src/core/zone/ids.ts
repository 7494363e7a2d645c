// Which region ids exist, and how they are spelt.

import { cached, lazy } from "../util/cache";
import { rulesOfIntl, type ZoneRules } from "./rules";

export const LONGEST_ZONE_ID = 40;

// `Intl` also takes abbreviations, and surprisingly: to it BST is Dhaka. These are the only
// three-letter ids of the IANA database.
const THREE_LETTER_IDS = /^(CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)$/i;
const ID_SHAPE = /^[a-z][\w+/-]+$/i;

/**
 * One id for each zone. Aliases, some of them current names, are not among them. A runtime that
 * cannot list its zones, as Hermes cannot, has only UTC here.
 */
export const listedZoneIds: () => readonly string[] = lazy(() => [
  "UTC",
  ...(Intl.supportedValuesOf?.("timeZone") ?? []),
]);

const listedInLowerCase: () => readonly string[] = lazy(() =>
  listedZoneIds().map((id) => id.toLowerCase()),
);
const listedSet: () => Set<string> = lazy(() => new Set(listedInLowerCase()));

/** Whether the id is listed, in any letter case. Cheaper than `rulesOf` for an id that is wrong. */
export function isListedZoneId(id: string): boolean {
  return listedSet().has(id.toLowerCase());
}

/** Whether two words differ only within two characters that stand together. */
function isNear(a: string, b: string): boolean {
  const shortest = Math.min(a.length, b.length);
  let same = 0;
  while (same < shortest && a[same] === b[same]) same++;
  for (let back = 1; same < shortest && a.at(-back) === b.at(-back); back++) same++;
  return Math.max(a.length, b.length) - same <= 2;
}

/** The listed id that was probably meant: one of that city, or one with a typo. */
export function nearestZoneId(written: string): string | undefined {
  const id = written.slice(0, LONGEST_ZONE_ID).toLowerCase().replaceAll(" ", "_");
  const city = id.slice(id.lastIndexOf("/") + 1);
  const listed = listedInLowerCase();
  let index = listed.findIndex((known) => known.endsWith(`/${city}`));
  if (index < 0 && id.includes("/")) index = listed.findIndex((known) => isNear(known, id));
  return listedZoneIds()[index];
}

const rulesInLowerCase: (id: string) => ZoneRules | null = cached(1024, (id: string) => {
  try {
    return rulesOfIntl(id);
  } catch (error) {
    // Not `instanceof`: under a test runner `Intl` may throw from another realm.
    if ((error as Error).name === "RangeError") return null;
    throw error;
  }
});

/** The rules of the region with this id in any letter case, or `null`. */
export function rulesOf(id: string): ZoneRules | null {
  if (id.length > LONGEST_ZONE_ID || !ID_SHAPE.test(id)) return null;
  if (id.length === 3 && !THREE_LETTER_IDS.test(id)) return null;
  return rulesInLowerCase(id.toLowerCase());
}

/** The id with its letter case mended. An alias stays an alias. */
export function properSpelling(id: string, { canonicalId }: ZoneRules): string {
  const lowerCase = id.toLowerCase();
  if (lowerCase === canonicalId.toLowerCase()) return canonicalId;
  // `Intl` does not tell how an alias is spelt. One that looks like an id is left alone.
  if (/^[A-Z](?!.*\/[a-z])(?!.*[A-Z]{4}).*[a-z]/.test(id)) return id;
  return lowerCase.replace(/[a-z]+/g, (word) =>
    /^(us|gb|nz|w|su|chat|gmt|u..|.[sde]t|prc|ro[ck])$/.test(word)
      ? word.toUpperCase()
      : word[0].toUpperCase() + word.slice(1),
  );
}
