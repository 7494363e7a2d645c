// A file that is dropped on the page.

import { quote } from "../../core/util/quote";

export function onDrop(take: (file: File) => void, refuse: (reason: string) => void): void {
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    const { files, items } = event.dataTransfer ?? {};
    if (!files?.length) return;
    event.preventDefault();
    if (files.length > 1) refuse("Drop one file at a time.");
    else if (Array.from(items!).some((item) => item.webkitGetAsEntry()?.isDirectory))
      refuse(`${quote(files[0].name)} is a folder. Drop one of its files.`);
    else take(files[0]);
  });
}
