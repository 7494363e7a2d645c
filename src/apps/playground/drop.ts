// A file that is dropped on the page.

/** By its mark if it has one, and otherwise as UTF-8 or, failing that, Windows-1252. */
function textOfBytes(bytes: Uint8Array): string {
  const mark = bytes[0] * 256 + bytes[1];
  if (mark === 0xfffe || mark === 0xfeff)
    return new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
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
    files[0].arrayBuffer().then(
      (buffer) => {
        const text = textOfBytes(new Uint8Array(buffer));
        if (text.includes("\0")) refuse("This is no text file. Save a workbook as CSV first.");
        else take(text);
      },
      () => refuse("The file cannot be read."),
    );
  });
}
