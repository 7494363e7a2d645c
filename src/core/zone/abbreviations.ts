// The world's common zone abbreviations. `Intl` knows only those of a locale's own region.

import { HOUR_MILLIS, MONTH_MILLIS } from "../gregorian/iso";
import { lazy } from "../util/cache";
import { Char, codeAt, isAsciiLetter } from "../util/characters";
import { DateTimeZone, offsetAt } from "./date-time-zone";
import type { ZoneName } from "./zone-name";

/** The names that Joda-Time knows, with their zones and their offsets in hours. */
const JODAS: Record<string, readonly [id: string, hours: number]> = {
  UT: ["UTC", 0],
  UTC: ["UTC", 0],
  GMT: ["UTC", 0],
  EST: ["America/New_York", -5],
  EDT: ["America/New_York", -4],
  CST: ["America/Chicago", -6],
  CDT: ["America/Chicago", -5],
  MST: ["America/Denver", -7],
  MDT: ["America/Denver", -6],
  PST: ["America/Los_Angeles", -8],
  PDT: ["America/Los_Angeles", -7],
};

/** Names for a region's time in any season. */
const REGIONS: Record<string, string | undefined> = {
  ET: JODAS.EST[0],
  CT: JODAS.CST[0],
  MT: JODAS.MST[0],
  PT: JODAS.PST[0],
};

/** Names with one meaning. */
// prettier-ignore
const HOURS: Record<string, number> = {
  HST: -10, HAST: -10, HDT: -9, HADT: -9, AKST: -9, AKDT: -8, COT: -5, PET: -5, BOT: -4, CLT: -4,
  PYT: -4, VET: -4, NST: -3.5, ADT: -3, ART: -3, BRT: -3, CLST: -3, PYST: -3, UYT: -3, NDT: -2.5,
  BRST: -2, AZOT: -1, CVT: -1, AZOST: 0, WET: 0, CET: 1, MET: 1, MEZ: 1, WAT: 1, WEST: 1, CAT: 2,
  CEDT: 2, CEST: 2, EET: 2, MEST: 2, MESZ: 2, SAST: 2, EAT: 3, EEST: 3, IDT: 3, MSK: 3, TRT: 3,
  IRST: 3.5, AZT: 4, MSD: 4, MUT: 4, AFT: 4.5, IRDT: 4.5, PKT: 5, UZT: 5, YEKT: 5, NPT: 5.75,
  MMT: 6.5, ICT: 7, WIB: 7, AWST: 8, HKT: 8, MYT: 8, PHT: 8, SGT: 8, WITA: 8, AWDT: 9, JST: 9,
  KST: 9, WIT: 9, ACST: 9.5, AEST: 10, CHST: 10, PGT: 10, VLAT: 10, ACDT: 10.5, AEDT: 11, FJT: 12,
  NZST: 12, NZDT: 13,
};

/** Those of them whose offset has changed, and the zone whose standard time they name. */
const CHANGED: Record<string, string | undefined> = {
  KST: "Asia/Seoul",
  MSK: "Europe/Moscow",
  MYT: "Asia/Kuala_Lumpur",
  NPT: "Asia/Katmandu",
  SGT: "Asia/Singapore",
  VET: "America/Caracas",
};

/** An offset in hours, and the ids of the zones that use the name for it. */
type Use = readonly [hours: number, usedIn: RegExp];

const CHINA = /Shanghai|Chongqing|Chungking|Harbin|Taipei|Maca[ou]|^PRC|^ROC/;
const CUBA = /Havana|Cuba/;

/** Names with several meanings. Joda-Time's have these beside their American ones. */
// prettier-ignore
const USES: Record<string, readonly Use[]> = {
  AMT: [[-4, /^America|^Brazil/], [4, /Yerevan/]],
  AST: [[-4, /^America|^Atlantic|^Canada/], [3, /Aden|Baghdad|Bahrain|Kuwait|Qatar|Riyadh/]],
  BST: [[1, /London|Belfast|Guernsey|Isle_of|Jersey|^GB/], [6, /Dhaka|Dacca/], [11, /Bougainville/]],
  CDT: [[9, CHINA], [-4, CUBA]],
  CST: [[8, CHINA], [-5, CUBA]],
  ECT: [[-5, /Guayaquil/], [1, /^Europe/]],
  GST: [[4, /Dubai|Muscat/], [-2, /South_Georgia/]],
  IST: [[5.5, /Kolkata|Calcutta/], [2, /Jerusalem|Tel_Aviv|Israel/], [1, /Dublin|Eire/]],
  PDT: [[9, /Manila/]],
  PST: [[8, /Manila/]],
  SST: [[-11, /Midway|Pago|Samoa/], [8, /Singapore/]],
};

/** Summer time is what is ahead of some time both within the year before and the year after. */
function standardOffset(zone: DateTimeZone, at: number): number {
  const least = (sign: number): number =>
    Math.min(...[0, 3, 6, 9].map((months) => offsetAt(zone, at + sign * months * MONTH_MILLIS)));
  return Math.max(least(-1), least(1));
}

export class Abbreviation implements ZoneName {
  readonly text: string;
  /** The id of the zone that Joda-Time takes it for, if Joda-Time knows it. */
  readonly jodasId: string | undefined;
  /** The id of the zone that it stands for as a whole, if it has no offset of its own. */
  readonly regionId: string | undefined;
  /** The usual meaning, if it has one. */
  private readonly usual: readonly number[];
  private readonly uses: readonly Use[];
  private readonly changed: string | undefined;
  private home: DateTimeZone | undefined = undefined;

  constructor(text: string, uses: readonly Use[] = USES[text] ?? []) {
    const [id, hours] = JODAS[text] ?? [undefined, HOURS[text]];
    this.text = text;
    this.jodasId = id;
    this.regionId = REGIONS[text];
    this.usual = hours === undefined ? [] : [hours * HOUR_MILLIS];
    this.uses = uses;
    this.changed = CHANGED[text];
  }

  offsetsAt(wallMillis: number): readonly number[] {
    const { changed } = this;
    if (changed) return [standardOffset(DateTimeZone.forID(changed), wallMillis - this.usual[0])];
    if (this.uses.length === 0) return this.usual;
    return [...this.usual, ...this.uses.map(([hours]) => hours * HOUR_MILLIS)];
  }

  offsetsIn(inUse: DateTimeZone, wallMillis: number, trustsZone: boolean): readonly number[] {
    const own =
      this.uses.length > 0 ? this.uses.find(([, usedIn]) => usedIn.test(inUse.getID())) : undefined;
    if (own) return [own[0] * HOUR_MILLIS, ...(trustsZone ? [] : this.usual)];
    return this.jodasId ? this.usual : this.offsetsAt(wallMillis);
  }

  homeFor(inUse: DateTimeZone): DateTimeZone {
    return this.jodasId ? (this.home ??= DateTimeZone.forID(this.jodasId)) : inUse;
  }
}

/** The abbreviations that are not also words, as ART and WEST are. */
export const SURE_NAME = /^(?!WEST)(?:UTC?|GMT|[CE]ET|MSK|.+[SD]T)$/;

const LONGEST = 5;

/** Five bits for each letter, in either case, so that a look-up makes no string. */
function withLetter(key: number, code: number): number {
  return (key << 5) | (code & 31);
}

const byKey: () => ReadonlyMap<number, Abbreviation> = lazy(
  () =>
    new Map(
      Object.keys({ ...JODAS, ...REGIONS, ...HOURS, ...USES }).map((text) => [
        [...text].reduce((key, letter) => withLetter(key, letter.charCodeAt(0)), 0),
        new Abbreviation(text),
      ]),
    ),
);

/** The longest abbreviation at `position`. Only Joda-Time's may run into other letters. */
export function abbreviationAt(
  text: string,
  position: number,
  inAnyCase: boolean,
): Abbreviation | undefined {
  let key = 0;
  let length = 0;
  let code = codeAt(text, position);
  for (
    ;
    length < LONGEST && isAsciiLetter(code) && (code <= Char.Z || inAnyCase);
    code = codeAt(text, position + ++length)
  ) {
    key = withLetter(key, code);
  }
  for (let isWhole = !isAsciiLetter(code); length > 1; length--, key >>= 5, isWhole = false) {
    const known = byKey().get(key);
    if (known && (isWhole || known.jodasId)) return known;
  }
  return undefined;
}
