// The result, complaints and progress.

import type { Readable, Writable } from "node:stream";
import { clip } from "../../core/util/quote";
import type { Output } from "../shared/commands/output";
import type { Destination } from "./destination";

/** Those of a process. */
export interface Streams {
  readonly stdin: Readable & { readonly fd?: number };
  readonly stdout: Writable & { readonly fd?: number; readonly isTTY?: boolean };
  readonly stderr: Writable & { readonly isTTY?: boolean };
}

const LONGEST_MESSAGE_LINE = 1000;
const PROGRESS_MILLIS = 250;
const CLEAR_LINE = "\r\x1b[K";

export class Terminal implements Output {
  /** Set once the sources are open. */
  destination: Destination | undefined = undefined;
  hasWritten: boolean = false;
  private readonly streams: Streams;
  private shownAt: number = performance.now();
  private isProgressShown: boolean = false;

  constructor(streams: Streams) {
    this.streams = streams;
  }

  async write(data: string | Uint8Array): Promise<void> {
    if (this.streams.stdout.isTTY) this.clearProgress();
    this.hasWritten = true;
    await this.destination!.write(data);
  }

  complain(message: string): void {
    this.clearProgress();
    const lines = message.split("\n").map((line) => clip(line, LONGEST_MESSAGE_LINE));
    this.streams.stderr.write(`${lines.join("\n")}\n`);
  }

  progress(doing: string, lines: number): void {
    const { stderr } = this.streams;
    if (!stderr.isTTY || performance.now() - this.shownAt < PROGRESS_MILLIS) return;
    stderr.write(`${CLEAR_LINE}${doing}: ${lines.toLocaleString("en-US")} lines`);
    this.shownAt = performance.now();
    this.isProgressShown = true;
  }

  clearProgress(): void {
    if (this.isProgressShown) this.streams.stderr.write(CLEAR_LINE);
    this.isProgressShown = false;
  }
}
