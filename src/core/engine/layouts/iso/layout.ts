// The format "iso", which is also what is read when no format is given.

import type { Reader } from "../../elements/element";
import type { View } from "../../elements/view";
import type { IsoPart, Target } from "../../reading/target";
import { type Layout, layoutOfWhole } from "../layout";
import { isoParser } from "./parsers";
import { isoDate, isoOffset, isoTime } from "./print";

export function printIso({
  hasDate,
  hasTime,
  epochDay,
  millisOfDay,
  nanos,
  zone,
  offset,
}: View): string {
  const halves = [hasDate && isoDate(epochDay), hasTime && isoTime(millisOfDay, nanos)];
  return halves.filter(Boolean).join("T") + (zone ? isoOffset(offset) : "");
}

export function readIsoFor(parts: (target: Target) => IsoPart): Reader["parse"] {
  return (reading, text, position) =>
    isoParser(parts(reading.target)).parser!.parse(reading, text, position);
}

/** Made at once, since it is the format of most calls. Its parsers are made on first use. */
export const ISO_LAYOUT: Layout = layoutOfWhole(
  readIsoFor((target) => target as number),
  printIso,
  { name: "iso" },
);
