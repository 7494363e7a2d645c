import { LONGEST_TEXT } from "../../core/engine/scan";
import { unquoted } from "../shared/cells";
import type { Request } from "../shared/commands/request";
import { type ByteSource, TextFile } from "../shared/file/text-file";

/** The dates that `read` and `infer` are given: the arguments, or else the lines of the source. */
export class Dates {
  private readonly source: ByteSource;
  private readonly texts: readonly string[];
  private file: TextFile | undefined = undefined;

  constructor(source: ByteSource, { texts }: Request) {
    this.source = source;
    this.texts = texts;
  }

  async *batches(isNeededAgain: boolean = false): AsyncGenerator<readonly string[]> {
    if (this.texts.length === 0) this.file = await TextFile.open(this.source, isNeededAgain);
    for await (const lines of this.file?.lines(LONGEST_TEXT) ?? [this.texts])
      yield lines.map(unquoted);
  }

  hintFor(line: string): string {
    return this.file?.hintFor(line) ?? "";
  }
}
