import type { Layout } from "../../core/engine/layouts/layout";
import type { FormatName } from "../../core/engine/layouts/name";
import { excelLayout } from "./excel";
import { internetLayout } from "./internet";
import { rfc3339Layout, rfc9557Layout } from "./rfc";
import { unixLayout } from "../../core/engine/layouts/unix";

/** The layout of one of the formats that `implicit-time/formats` adds. */
export function namedLayout(name: Exclude<FormatName, "auto" | "iso" | "relative">): Layout {
  switch (name) {
    case "rfc3339":
      return rfc3339Layout();
    case "rfc9557":
      return rfc9557Layout();
    case "rfc2822":
    case "http":
      return internetLayout(name);
    case "excel":
    case "excel-1904":
      return excelLayout(name);
    default:
      return unixLayout(name);
  }
}
