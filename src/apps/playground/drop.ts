// A file that is dropped on the page.

import { type HeldFile, textOf } from "./file";

/** A text area cannot take much more. */
const MOST_BYTES = 20_000_000;

async function contentOf(dropped: File): Promise<[text: string, HeldFile]> {
  if (dropped.size > MOST_BYTES)
    throw new Error("The file has over 20 MB. Use implicit-time csv or implicit-time log.");
  const file = { name: dropped.name, bytes: new Uint8Array(await dropped.arrayBuffer()) };
  const text = await textOf(file);
  if (text.includes("\0")) throw new Error("This is no text file. Save a workbook as CSV first.");
  return [text, file];
}

export function onDrop(
  take: (text: string, file: HeldFile) => void,
  refuse: (reason: string) => void,
): void {
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    const files = event.dataTransfer?.files;
    if (!files?.length) return;
    event.preventDefault();
    if (files.length > 1) return refuse("Drop one file at a time.");
    contentOf(files[0]).then(
      (content) => take(...content),
      (error: Error) => refuse(error.message),
    );
  });
}
