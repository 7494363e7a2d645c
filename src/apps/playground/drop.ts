// A file that is dropped on the page.

import { quote } from "../../core/util/quote";
import { TextFile } from "../shared/file/text-file";

async function textOfFile(dropped: File): Promise<string> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield new Uint8Array(await dropped.arrayBuffer());
  }
  const file = await TextFile.open(
    { path: dropped.name, name: quote(dropped.name), chunks },
    false,
  );
  const lines: string[][] = [];
  for await (const batch of file.lines(MOST_BYTES)) lines.push(batch);
  return lines.flat().join("\n");
}

/** A text area cannot take much more. */
const MOST_BYTES = 20_000_000;

export function onDrop(take: (text: string) => void, refuse: (reason: string) => void): void {
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    const files = event.dataTransfer?.files;
    if (!files?.length) return;
    event.preventDefault();
    if (files.length > 1) return refuse("Drop one file at a time.");
    if (files[0].size > MOST_BYTES)
      return refuse("The file has over 20 MB. Use implicit-time csv or implicit-time log.");
    textOfFile(files[0]).then(
      (text) => {
        if (text.includes("\0")) refuse("This is no text file. Save a workbook as CSV first.");
        else take(text);
      },
      (error: Error) => refuse(error.message),
    );
  });
}
