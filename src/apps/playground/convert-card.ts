// The card from which a converted table or log is downloaded or copied.

import type { Request } from "../shared/commands/request";
import { messageInFlags } from "../shared/commands/wording";
import { commandLineOf, convert, requestOf } from "./convert";
import { byId, copyOnClick, element } from "./dom";
import { type HeldFile, textOf } from "./file";
import type { Sheet } from "./sheet";

/** A browser has begun to save a file long before this. */
const KEPT_MILLIS = 60_000;

function save({ name, bytes }: HeldFile): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(element("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLIS);
}

export class ConvertCard {
  private job: { request: Request; input: HeldFile | string } | undefined = undefined;

  constructor() {
    byId("download").addEventListener(
      "click",
      () => void this.converted().then((file) => file && save(file)),
    );
    copyOnClick(
      byId("copy-result"),
      () => this.converted().then((file) => file && textOf(file)),
      "Nothing to copy",
    );
  }

  /** `input` is the dropped file, while the text is still that file's, or else the text. */
  show(sheet: Sheet | undefined, input: HeldFile | string): void {
    const request = sheet && requestOf(sheet, typeof input === "string" ? undefined : input.name);
    this.job = request && { request, input };
    byId("convert").hidden = !request;
    byId("report").textContent = "";
    if (!request) return;
    byId("convert-title").textContent = `The ${sheet.kind} with ISO dates`;
    byId("command").textContent = commandLineOf(request);
  }

  private async converted(): Promise<HeldFile | undefined> {
    const { request, input } = this.job!;
    const { file, report } = await convert(
      typeof input === "string" ? new TextEncoder().encode(input) : input.bytes,
      request,
    ).catch((error: Error) => ({ file: undefined, report: messageInFlags(error) }));
    byId("report").textContent = report;
    return file;
  }
}
