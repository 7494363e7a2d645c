// The formats that have a name. All but "iso" are added by a part.

import { cached } from "../../util/cache";
import { missingPart, importedParts } from "../parts";
import { ISO_LAYOUT } from "./iso/layout";
import type { Layout } from "./layout";
import type { FormatName } from "./name";
import { layoutOfPattern, LONGEST_PATTERN } from "./pattern/compile";

const PARTS: Record<FormatName, "auto" | "formats" | "relative" | undefined> = {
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

/** Whether it is the name of a format whose part has not been imported. */
export function isMissing(format: string): boolean {
  const part = Object.hasOwn(PARTS, format) ? PARTS[format as FormatName] : undefined;
  return part !== undefined && importedParts()[part] === undefined;
}

const layoutOfName: (name: string) => Layout | null = cached(64, (name: string) => {
  if (!Object.hasOwn(PARTS, name)) return null;
  const part = PARTS[name as FormatName];
  if (part === undefined) return ISO_LAYOUT;
  const make = importedParts()[part];
  if (!make) throw missingPart(`The format "${name}"`, part);
  return make(name as never);
});

/** The layout of a pattern or of a format's name, or `null` if it is neither. */
export function layoutOfText(format: string): Layout | null {
  return layoutOfPattern(format) ?? (format.length > LONGEST_PATTERN ? null : layoutOfName(format));
}
