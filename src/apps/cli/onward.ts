// `read` and `infer` take one date a line. Given something else, they name the command for it.

import { existsSync } from "node:fs";
import { quote } from "../../core/util/quote";
import type { Output } from "../shared/commands/output";
import type { Request } from "../shared/commands/request";
import { kindOfText } from "../shared/kind";

/** `lines` are the first of those that are no dates. */
export function pointOnward(
  lines: readonly string[],
  { texts, options }: Request,
  output: Output,
): void {
  const path = texts.find((text) => lines.includes(text) && existsSync(text));
  const kind = lines.length > 0 && kindOfText(lines.join("\n"), options);
  if (path !== undefined) {
    output.complain(
      `${quote(path)} is a file. Use implicit-time csv for a table, implicit-time log for a log, or --file for one date a line.`,
    );
  } else if (kind === "table") {
    output.complain("These are rows of a table: use implicit-time csv.");
  } else if (kind === "log") {
    output.complain("These are lines of a log: use implicit-time log.");
  }
}
