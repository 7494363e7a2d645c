// The formats that have a name. All but "iso" are added by a part.

import { cached } from "../../util/cache";
import { missingPart, type PartName } from "../parts";
import { ISO_LAYOUT } from "./iso/layout";
import type { Layout } from "./layout";
import type { FormatName } from "./name";
import { layoutOfPattern, LONGEST_PATTERN } from "./pattern/compile";

const PARTS: Record<FormatName, PartName | undefined> = {
  auto: "auto",
  iso: undefined,
  rfc3339: "formats",
  rfc9557: "formats",
  rfc2822: "formats",
  http: "formats",
  unix: "formats",
  "unix-ms": "formats",
  "unix-us": "formats",
  "unix-ns": "formats",
  excel: "formats",
  "excel-1904": "formats",
  relative: "relative",
};

export const FORMAT_NAMES = Object.keys(PARTS) as readonly FormatName[];

const makers = new Map<PartName | undefined, (name: never) => Layout>([
  [undefined, () => ISO_LAYOUT],
]);

/** `make` is called when one of the part's formats is first used. */
export function addFormats(part: PartName, make: (name: never) => Layout): void {
  makers.set(part, make);
}

/** Whether it is the name of a format whose part has not been imported. */
export function isMissing(format: string): boolean {
  return Object.hasOwn(PARTS, format) && !makers.has(PARTS[format as FormatName]);
}

const layoutOfName: (name: string) => Layout | null = cached(64, (name: string) => {
  if (!Object.hasOwn(PARTS, name)) return null;
  const part = PARTS[name as FormatName];
  if (isMissing(name)) throw missingPart(`The format "${name}"`, part!);
  return makers.get(part)!(name as never);
});

/** The layout of a pattern or of a format's name, or `null` if it is neither. */
export function layoutOfText(format: string): Layout | null {
  return layoutOfPattern(format) ?? (format.length > LONGEST_PATTERN ? null : layoutOfName(format));
}
