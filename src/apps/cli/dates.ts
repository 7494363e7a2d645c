import { LONGEST_TEXT } from "../../core/engine/scan";
import { unquoted } from "../shared/cells";
import type { Request } from "../shared/commands/request";
import { type ByteSource, TextFile } from "../shared/file/text-file";

/** The dates that `read` and `infer` are given, in batches: the arguments, or else the lines of the source. */
export async function* datesOf(
  source: ByteSource,
  { texts }: Request,
  isNeededAgain: boolean = false,
): AsyncGenerator<readonly string[]> {
  const batches =
    texts.length > 0 ? [texts] : (await TextFile.open(source, isNeededAgain)).lines(LONGEST_TEXT);
  for await (const lines of batches) yield lines.map(unquoted);
}
