import { LONGEST_TEXT } from "../../core/engine/scan";
import { unquoted } from "../shared/cells";
import type { Request } from "../shared/commands/request";
import { linesOf, withoutEnd } from "../shared/file/lines";
import { type ByteSource, TextFile } from "../shared/file/text-file";

/** The dates that `read` and `infer` are given: the arguments, or else the lines of the source. */
export class Dates {
  private readonly source: ByteSource;
  private readonly texts: readonly string[];
  private file: TextFile | undefined = undefined;
  /** The last batch as the file has it, and what stands before it. */
  private raw = { mark: "", lines: [] as readonly string[] };

  constructor(source: ByteSource, { texts }: Request) {
    this.source = source;
    this.texts = texts;
  }

  async *batches(isNeededAgain: boolean = false): AsyncGenerator<readonly string[]> {
    if (this.texts.length > 0) {
      yield this.texts.map(unquoted);
      return;
    }
    const file = (this.file = await TextFile.open(this.source, isNeededAgain));
    let { mark } = file;
    // A character has up to four bytes.
    for await (const lines of linesOf(file.pieces(), 4 * LONGEST_TEXT)) {
      [this.raw, mark] = [{ mark, lines }, ""];
      yield lines.map((line) => unquoted(file.encoding.textOf(withoutEnd(line))));
    }
  }

  /** A text in the file's encoding. Throws if that lacks a character. */
  rawOf(text: string): string {
    return this.file!.encoding.rawOf(text);
  }

  /** The bytes of the last batch with these in place of its lines, which keep their ends. */
  bytesWith(raws: readonly string[]): Uint8Array {
    const { mark, lines } = this.raw;
    const ended = raws.map(
      (raw, index) => raw + lines[index].slice(withoutEnd(lines[index]).length),
    );
    return this.file!.encoding.bytesOfRaw(mark + ended.join(""));
  }

  hintFor(line: string): string {
    return this.file?.hintFor(line) ?? "";
  }
}
