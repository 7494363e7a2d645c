// Fills in what never changes: the tables of letters, and the suggestions in the form.

import { FORMAT_NAMES } from "../../../core/engine/layouts/table";
import { toDateTime } from "../../../core/strings/functions";
import { EXAMPLE, type ReferenceRow, referenceTables } from "../../shared/reference";
import { DateTimeZone } from "../../../core/zone/date-time-zone";
import { listedZoneIds } from "../../../core/zone/ids";
import { byId, element } from "./dom";
import { coloured } from "./highlights";

const LOCALES = "en-GB de fr es it pt nl pl ru tr ar hi ja ko zh".split(" ");

function table(title: string, rows: readonly ReferenceRow[]): HTMLElement {
  const head = element(
    "tr",
    "",
    ...[title, "Meaning", "Example"].map((name) => element("th", "", name)),
  );
  const body = rows.map(([written, meaning, example]) => {
    const code =
      title === "Letters" ? coloured("code", written, written) : element("code", "", written);
    return element("tr", "", ...[code, meaning, example].map((cell) => element("td", "", cell)));
  });
  return element("table", "", element("thead", "", head), element("tbody", "", ...body));
}

export function showHelp(): void {
  const example = toDateTime(EXAMPLE);
  const [letters, names] = referenceTables((format) => example.toString(format));
  const half = Math.ceil(letters.length / 2);
  byId("tables").append(
    table("Letters", letters.slice(0, half)),
    table("Letters", letters.slice(half)),
    table("Name", names),
  );
  for (const [id, values] of Object.entries({
    names: FORMAT_NAMES,
    zones: listedZoneIds(),
    locales: LOCALES,
  })) {
    byId(id).append(...values.map((value) => new Option("", value)));
  }
  byId<HTMLInputElement>("zone").placeholder = DateTimeZone.getDefault().getID();
}
