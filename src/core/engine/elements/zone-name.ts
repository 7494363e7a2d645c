import { Has } from "../../gregorian/field-set";
import { DEFAULT_LOCALE } from "../../locale/tag";
import { localZoneNames, offsetNameOf, SHORT_OFFSET } from "../../locale/zone-lookup";
import { type NameWidth, zoneName } from "../../locale/zone-names";
import { mayStartLongName } from "../../locale/zone-samples";
import { lazy } from "../../util/cache";
import { codeAt, isSign, matchAt } from "../../util/characters";
import { Abbreviation, abbreviationAt } from "../../zone/abbreviations";
import { DateTimeZone } from "../../zone/date-time-zone";
import { offsetOfMatch } from "../../zone/offset-text";
import type { ZoneName } from "../../zone/zone-name";
import { UNKNOWN_ZONE } from "../reading/failure";
import type { Reading } from "../reading/reading";
import { tidy } from "../reading/tidy";
import { Stretch } from "../reading/tries";
import type { Element } from "./element";
import { standsAt } from "./literal";
import { epochMillisOf, type View } from "./view";

export type ZoneLookup = ReadonlyMap<string, DateTimeZone>;

/** Which names an element reads, beside those of the option `zoneNames`. */
export interface NameScope {
  /** These in place of the usual ones. */
  readonly lookup?: ZoneLookup;
  readonly isLong?: boolean;
  /** Whether the locale's name for any zone beats a common abbreviation, as it must in a style. */
  readonly isOfLocale?: boolean;
}

/** What a name in the text stands for, and where it ends. */
interface Found {
  readonly end: number;
  readonly name?: ZoneName;
  readonly zone?: DateTimeZone;
  readonly offset?: number;
}

const SHORT_WIDTHS: readonly NameWidth[] = ["short"];
const LONG_WIDTHS: readonly NameWidth[] = ["long", "longGeneric", "short"];
/** Where one name could be the start of a longer one. */
const goesOn = lazy(() => /[ -]?\(?[\p{L}\p{M}]/uy);

/** The longest of the names that stands at `position`. */
function longestAt<N extends { readonly text: string }>(
  names: readonly N[],
  { rules, tries }: Reading,
  text: string,
  position: number,
): { name: N; end: number } | undefined {
  let found: { name: N; end: number } | undefined;
  for (const name of names) {
    const written = tries.isTidied ? tidy(name.text) : name.text;
    const end = position + written.length;
    if (end > (found?.end ?? position) && standsAt(written, text, position, rules.readsLooseZones))
      found = { name, end };
  }
  return found;
}

/** The longer of the two, or the first if they are as long. */
function longer(first: Found | undefined, second: Found | undefined): Found | undefined {
  return second && second.end > (first?.end ?? -1) ? second : first;
}

function foundAs({ rules }: Reading, name: Abbreviation, end: number): Found | undefined {
  if (name.jodasId === "UTC")
    return { end, zone: DateTimeZone.UTC, offset: rules.namesMeanOffsets ? 0 : undefined };
  if (rules.namesMeanOffsets)
    return name.regionId ? { end, zone: DateTimeZone.forID(name.regionId) } : { end, name };
  return name.jodasId ? { end, zone: DateTimeZone.forID(name.jodasId) } : undefined;
}

function findGivenName(
  reading: Reading,
  text: string,
  position: number,
  lookup: ZoneLookup | undefined,
): Found | undefined {
  const { zoneNames } = reading.settings;
  if (!zoneNames && !lookup) return undefined;
  const given = [...Object.entries(zoneNames ?? {}), ...(lookup ?? [])].map(([name, zone]) => ({
    text: name,
    zone,
  }));
  const found = longestAt(given, reading, text, position);
  if (!found) return undefined;
  const { name, end } = found;
  // Given as its usual zone, one of Joda-Time's names keeps its own offset, and has no other meaning.
  const usual = new Abbreviation(name.text, []);
  return usual.jodasId === name.zone.getID()
    ? foundAs(reading, usual, end)
    : { end, zone: name.zone };
}

function findOffset(sticky: RegExp, text: string, position: number): Found | undefined {
  const match = matchAt(sticky, text, position);
  const offset = match && offsetOfMatch(match);
  return offset === null ? undefined : { offset, end: position + match![0].length };
}

/** `known`, or a longer name that the locale prints. Asking `Intl` is slow, so it is put off. */
function orLocalName(
  known: Found | undefined,
  isSettled: boolean,
  reading: Reading,
  text: string,
  position: number,
  { isLong, isOfLocale }: NameScope,
): Found | undefined {
  const { locale } = reading.settings;
  let found = longer(
    isSettled ? known : undefined,
    findOffset(offsetNameOf(locale), text, position),
  );
  const asksAll = !known || isLong || isOfLocale;
  for (const width of isLong ? LONG_WIDTHS : SHORT_WIDTHS) {
    for (const zone of asksAll ? [reading.wallZone(), null] : [reading.wallZone()]) {
      if (found && !matchAt(goesOn(), text, found.end)) return longer(found, known);
      if (!zone && width !== "short" && !mayStartLongName(locale, text.slice(position))) continue;
      found = longer(
        found,
        longestAt(localZoneNames(locale, width, zone), reading, text, position),
      );
    }
    if (found) break;
  }
  return longer(found, known);
}

function save(
  reading: Reading,
  { name, zone, offset, end }: Found,
  text: string,
  position: number,
): number {
  const { bucket } = reading;
  if (name) bucket.saveName(name, position);
  if (zone && (offset === undefined || !bucket.zone)) {
    bucket.zone = zone;
    bucket.zoneBindsOffset = offset === undefined;
    bucket.zonePosition = position;
  }
  // In "GMT+0100" under zZ, the name only leads in to the offset that the next element reads.
  const isLeadIn =
    offset === 0 && reading.tries.stretch === Stretch.Never && isSign(codeAt(text, end));
  return offset === undefined || isLeadIn ? end : reading.saveOffset(offset, position, end);
}

/** Reads a zone's name or, where the rules allow, an offset such as `GMT+8`. */
export function readZoneName(
  reading: Reading,
  text: string,
  position: number,
  scope: NameScope,
): number {
  const { rules, tries } = reading;
  const given = findGivenName(reading, text, position, scope.lookup);
  const common = scope.lookup ? undefined : abbreviationAt(text, position, rules.readsLooseZones);
  const known = longer(given, common && foundAs(reading, common, position + common.text.length));
  // Nothing can be longer, and only a locale's own name could mean something else.
  if (known?.end === text.length && reading.settings.locale === DEFAULT_LOCALE && !scope.isOfLocale)
    return save(reading, known, text, position);
  const isSettled = known !== undefined && (known === given || common!.jodasId !== undefined);

  let found = known;
  if (rules.readsPrintedZones && (!isSettled || tries.stretch !== Stretch.Never)) {
    const offsetStart = known ? (known.offset === 0 ? known.end : text.length) : position;
    if (offsetStart < text.length) found = findOffset(SHORT_OFFSET, text, offsetStart) ?? known;
    // The common abbreviations hold all the short names of the default locale.
    const mayBeLocal =
      reading.settings.locale !== DEFAULT_LOCALE ||
      scope.isLong ||
      (scope.isOfLocale && !isSettled);
    if (mayBeLocal && !scope.lookup) {
      found = orLocalName(found, isSettled, reading, text, position, scope);
    }
    if (found && found !== known) tries.stretchTo(found.end);
  }
  return found ? save(reading, found, text, position) : reading.fail(UNKNOWN_ZONE, position);
}

/** The zone's name in the locale. */
export class ZoneNameElement implements Element {
  readonly width: number;
  readonly fields: Has = Has.Zone;
  private readonly scope: NameScope;

  constructor(scope: NameScope) {
    this.width = scope.isLong ? 20 : 4;
    this.scope = scope;
  }

  print(view: View): string {
    const width = this.scope.isLong ? "long" : "short";
    return view.zone ? zoneName(view.settings.locale, view.zone, epochMillisOf(view), width) : "";
  }

  parse(reading: Reading, text: string, position: number): number {
    return readZoneName(reading, text, position, this.scope);
  }
}
