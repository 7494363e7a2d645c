// The format "iso", which is also what is read when no format is given.

import { has, Has } from "../../../gregorian/field-set";
import type { Reader } from "../../elements/element";
import type { View } from "../../elements/view";
import { ExactIso } from "../../fast/exact-iso";
import type { IsoSyntax } from "../../reading/iso-syntax";
import type { Target } from "../../reading/target";
import { type Layout, layoutOfWhole } from "../layout";
import { isoParser } from "./parsers";
import { isoDate, isoOffset, isoTime } from "./print";

export function printIso(view: View): string {
  const { epochDay, millisOfDay, nanos, zone, offset } = view;
  const halves = [
    has(view.fields, Has.Date) && isoDate(epochDay),
    has(view.fields, Has.Time) && isoTime(millisOfDay, nanos),
  ];
  return halves.filter(Boolean).join("T") + (zone ? isoOffset(offset) : "");
}

export function readIsoFor(syntaxOf: (target: Target) => IsoSyntax): Reader["parse"] {
  return (reading, text, position) =>
    reading.target.readOwnIso?.(reading, text, position) ??
    isoParser(syntaxOf(reading.target)).parser!.parse(reading, text, position);
}

/** Made at once, since it is the format of most calls. Its parsers are made on first use. */
export const ISO_LAYOUT: Layout = layoutOfWhole(
  readIsoFor((target) => target.iso),
  printIso,
  { name: "iso", exact: new ExactIso() },
);
