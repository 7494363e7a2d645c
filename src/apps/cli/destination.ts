// Where the result goes, so that no file is lost.

import { once } from "node:events";
import { fstatSync, type Stats, writeSync } from "node:fs";
import { causeOf, type Source } from "./source";
import type { Streams } from "./terminal";

export interface Destination {
  write(data: string | Uint8Array): Promise<void> | void;
  /** `isWhole` says that all of the result has been written. */
  close(isWhole: boolean): void;
  /** Whether it replaces a file that is being read. */
  readonly isInput: boolean;
}

/** Node's own stream for a file takes a short write for a whole one. */
export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes, at);
}

export function writing<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`Cannot write${what}: ${causeOf(cause as Error)}`, { cause });
  }
}

export function sourceAt(
  target: Stats | undefined,
  sources: readonly Source[],
): Source | undefined {
  return sources.find(
    ({ stats }) => target?.isFile() && stats?.ino === target.ino && stats.dev === target.dev,
  );
}

export function checkNoInput(stats: Stats | undefined, sources: readonly Source[]): void {
  const same = sourceAt(stats, sources);
  if (!same) return;
  const what =
    stats!.size === 0 ? "The shell has emptied it before it could be read" : "Nothing was written";
  throw new Error(
    `${same.name} is both the input and the output. ${what}. To rewrite a file in place, use --output.`,
  );
}

export function standardOutput(stdout: Streams["stdout"], sources: readonly Source[]): Destination {
  const stats = stdout.fd === undefined ? undefined : fstatSync(stdout.fd);
  checkNoInput(stats, sources);
  const isFile = stats?.isFile() || (stats?.isCharacterDevice() && !stdout.isTTY);
  return {
    isInput: false,
    async write(data) {
      if (isFile) writing("", () => writeAll(stdout.fd!, data));
      // Waits while the reader of a pipe is behind, so that output does not pile up in memory.
      else if (!stdout.write(data)) await once(stdout, "drain");
    },
    close() {},
  };
}
