// The columns that look like the parts of one date, as values for `--join`.

import { fieldNamed, FIELDS_IN_ORDER } from "../../table/names";
import type { SurveyedColumn } from "../../table/survey";

/** The name, if `--join` would find the column by it. */
function spelt(index: number, names: readonly string[]): string {
  const name = names[index] ?? "";
  return /^[^,=]+$/.test(name) && names.filter((other) => other === name).length === 1
    ? name
    : String(index + 1);
}

export function joinsAmong(columns: readonly SurveyedColumn[], names: readonly string[]): string[] {
  const ofType = (type: string): number[] =>
    columns.flatMap(({ index, inference }) =>
      inference.status !== "none" && inference.type === type ? index : [],
    );
  const dates = ofType("LocalDate");
  const zoneAfter = (index: number): number[] =>
    /^(?:tz|(?:time.?)?zone|(?:utc.?)?offset)$/i.test(names[index + 1] ?? "") ? [index + 1] : [];
  const joins = ofType("LocalTime").flatMap((time) => {
    // Of two dates that are as near, the time goes with the one before it.
    const [date] = dates
      .sort((a, b) => Math.abs(a - time) - Math.abs(b - time) || a - b)
      .splice(0, 1) as (number | undefined)[];
    return date === undefined ? [] : [[date, time, ...zoneAfter(time)]];
  });
  const named = names.map(fieldNamed);
  const parts = FIELDS_IN_ORDER.map((field) => named.indexOf(field));
  const count = [...parts, -1].indexOf(-1);
  if (count >= 3) joins.push(parts.slice(0, count));
  return joins.map((indexes) => indexes.map((index) => spelt(index, names)).join(","));
}
