// The offsets of a region. Asking `Intl` takes microseconds, so time is cut into cells, and what
// was learnt about each cell is kept in one fixed-size table that all zones share.

import { DAY_MILLIS, SECOND_MILLIS } from "../gregorian/iso";
import { countFormatter } from "../util/allowance";
import { offsetOfMatch } from "./offset-text";

// No zone has changed its offset twice within six days (Recife, in October 2000, came closest), so
// the two ends of a cell tell whether it holds a change.
const CELL_MILLIS = 6 * DAY_MILLIS;
const SLOTS = 1 << 16;
// The golden section of the table: zones that are used together get slots far apart.
const ZONE_SPACING = 40_503;
export const LAST_DATE_MILLIS = 8.64e15;

const enum Column {
  Zone,
  Cell,
  OffsetBefore,
  OffsetAfter,
  ChangeMillis,
  Count,
}

let table: Int32Array | undefined;
let zoneCount = 0;

/** The offset at an instant that a `Date` can hold. */
export type OffsetSource = (epochMillis: number) => number;

export class ZoneRules {
  /** What `Intl` calls the zone, which may be an alias of the id that was asked for. */
  readonly canonicalId: string;
  private readonly source: OffsetSource;
  private readonly number: number;
  private readonly table: Int32Array;

  constructor(canonicalId: string, source: OffsetSource) {
    this.canonicalId = canonicalId;
    this.source = source;
    this.number = ++zoneCount;
    this.table = table ??= new Int32Array(SLOTS * Column.Count);
  }

  offsetAt(epochMillis: number): number {
    const { table, number } = this;
    const cell = Math.floor(epochMillis / CELL_MILLIS) | 0;
    const row = ((cell + number * ZONE_SPACING) & (SLOTS - 1)) * Column.Count;
    if (table[row + Column.Zone] !== number || table[row + Column.Cell] !== cell) {
      this.fill(row, cell);
    }
    const changed = epochMillis - cell * CELL_MILLIS >= table[row + Column.ChangeMillis];
    return table[row + (changed ? Column.OffsetAfter : Column.OffsetBefore)];
  }

  private fill(row: number, cell: number): void {
    const start = cell * CELL_MILLIS;
    const end = start + CELL_MILLIS;
    const before = this.ask(start);
    const after = this.ask(end);
    const change = before === after ? end : findChange((at) => this.ask(at), start, end);
    this.table.set([this.number, cell, before, after, change - start], row);
  }

  private ask(epochMillis: number): number {
    return this.source(Math.max(-LAST_DATE_MILLIS, Math.min(LAST_DATE_MILLIS, epochMillis)));
  }
}

/** Throws a `RangeError` if `Intl` does not know the zone. */
export function rulesOfIntl(id: string): ZoneRules {
  countFormatter();
  const format = new Intl.DateTimeFormat("en-US", {
    timeZone: id,
    timeZoneName: "longOffset",
    // Left with no field to show, `Intl` would work out a whole date.
    second: "numeric",
  });
  return new ZoneRules(format.resolvedOptions().timeZone, (epochMillis) => {
    const match = /([-+\u2212])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(epochMillis));
    return match ? offsetOfMatch(match)! : 0;
  });
}

/** When the offset changes between two whole seconds that have different offsets. */
export function findChange(offsetAt: (at: number) => number, low: number, high: number): number {
  const before = offsetAt(low);
  while (high - low > SECOND_MILLIS) {
    const middle = low + Math.floor((high - low) / 2 / SECOND_MILLIS) * SECOND_MILLIS;
    if (offsetAt(middle) === before) low = middle;
    else high = middle;
  }
  return high;
}
