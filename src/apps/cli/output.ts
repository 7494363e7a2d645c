// Standard output, complaints and progress.

import { once } from "node:events";
import { clip } from "../../core/util/quote";

export const enum Exit {
  AllRead,
  NotAllRead,
  WrongUse,
}

const LONGEST_MESSAGE_LINE = 1000;
const PROGRESS_MILLIS = 250;
const CLEAR_LINE = "\r\x1b[K";

let shownAt = performance.now();
let isProgressShown = false;

/** Waits while the reader of a pipe is behind, so that output does not pile up in memory. */
export async function write(text: string | Buffer): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function complain(message: string): void {
  clearProgress();
  const lines = message.split("\n").map((line) => clip(line, LONGEST_MESSAGE_LINE));
  process.stderr.write(`${lines.join("\n")}\n`);
}

export function showProgress(doing: string, lines: number): void {
  if (!process.stderr.isTTY || performance.now() - shownAt < PROGRESS_MILLIS) return;
  process.stderr.write(`${CLEAR_LINE}${doing}: ${lines.toLocaleString("en-US")} lines`);
  shownAt = performance.now();
  isProgressShown = true;
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

export function writeJson(data: unknown): Promise<void> {
  // `JSON.stringify` leaves some characters as they are that a terminal acts on.
  const json = JSON.stringify(data, null, 2).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return write(`${json}\n`);
}
