import { cached } from "../../../support/cache";
import { autoLayout } from "../guess/auto";
import type { Layout } from "../layout";
import { layoutOfPattern, LONGEST_PATTERN } from "../pattern/compile";
import { excelLayout } from "./excel";
import { internetLayout } from "./internet";
import { ISO_LAYOUT, rfc3339Layout, rfc9557Layout } from "./iso";
import type { FormatName } from "./name";
import { unixLayout } from "./unix";

const MAKERS: { readonly [Name in FormatName]: (name: Name) => Layout } = {
  auto: autoLayout,
  iso: () => ISO_LAYOUT,
  rfc3339: rfc3339Layout,
  rfc9557: rfc9557Layout,
  rfc2822: internetLayout,
  http: internetLayout,
  unix: unixLayout,
  "unix-ms": unixLayout,
  "unix-us": unixLayout,
  "unix-ns": unixLayout,
  excel: excelLayout,
  "excel-1904": excelLayout,
};

export const FORMAT_NAMES = Object.keys(MAKERS) as readonly FormatName[];

const layoutOfName: (name: string) => Layout | null = cached(64, (name: string) =>
  Object.hasOwn(MAKERS, name) ? MAKERS[name as "iso"](name as "iso") : null,
);

/** The layout of a pattern or of a format's name, or `null` if it is neither. */
export function layoutOfText(format: string): Layout | null {
  return layoutOfPattern(format) ?? (format.length > LONGEST_PATTERN ? null : layoutOfName(format));
}
