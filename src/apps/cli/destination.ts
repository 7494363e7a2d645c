// Where the result goes, so that no file is lost: standard output, or the file of `--output`.

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { Try } from "../../core/option/try";
import { quote } from "../../core/util/quote";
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
function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes, at);
}

function writing<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`Cannot write${what}: ${causeOf(cause as Error)}`, { cause });
  }
}

function sourceAt(target: Stats | undefined, sources: readonly Source[]): Source | undefined {
  return sources.find(
    ({ stats }) => target?.isFile() && stats?.ino === target.ino && stats.dev === target.dev,
  );
}

export function standardOutput(stdout: Streams["stdout"], sources: readonly Source[]): Destination {
  const stats = stdout.fd === undefined ? undefined : fstatSync(stdout.fd);
  const same = sourceAt(stats, sources);
  if (same) {
    const what =
      stats!.size === 0
        ? "The shell has emptied it before it could be read"
        : "Nothing was written";
    throw new Error(
      `${same.name} is both the input and the output. ${what}. To rewrite a file in place, use --output.`,
    );
  }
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

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Written under another name beside the file, whose place it takes only when it is whole. */
export class OutputFile implements Destination {
  readonly isInput: boolean;
  private readonly what: string;
  private readonly path: string;
  private readonly temporary: string;
  private readonly descriptor: number;
  private readonly before: Stats | undefined;

  constructor(given: string, sources: readonly Source[]) {
    this.what = ` ${quote(given, 200)}`;
    const before = (this.before = writing(this.what, () =>
      statSync(given, { throwIfNoEntry: false }),
    ));
    if (before && !before.isFile())
      throw new Error(`Cannot write${this.what}: it is not an ordinary file`);
    if (before) writing(this.what, () => accessSync(given, constants.W_OK));
    this.isInput = sourceAt(before, sources) !== undefined;
    // A link stays a link.
    this.path = before ? realpathSync(given) : given;
    this.temporary = join(dirname(this.path), `.implicit-time-${randomUUID()}`);
    this.descriptor = writing(this.what, () =>
      openSync(this.temporary, "wx", before ? 0o600 : 0o666),
    );
    for (const signal of SIGNALS) process.once(signal, this.onSignal);
  }

  write(data: string | Uint8Array): void {
    // Packed pieces in a row are one gzip file.
    writing(this.what, () =>
      writeAll(this.descriptor, this.path.endsWith(".gz") ? gzipSync(data) : data),
    );
  }

  close(isWhole: boolean): void {
    try {
      if (isWhole) writing(this.what, () => this.replace());
    } finally {
      for (const signal of SIGNALS) process.off(signal, this.onSignal);
      closeSync(this.descriptor);
      rmSync(this.temporary, { force: true });
    }
  }

  private replace(): void {
    const { before, descriptor } = this;
    if (before) {
      const now = statSync(this.path);
      if (this.isInput && (now.size !== before.size || now.mtimeMs !== before.mtimeMs))
        throw new Error("it changed while it was being read");
      // Only some users may give a file away.
      Try(() => fchownSync(descriptor, before.uid, before.gid));
      fchmodSync(descriptor, before.mode);
    }
    fsyncSync(descriptor);
    renameSync(this.temporary, this.path);
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.close(false);
    process.kill(process.pid, signal);
  };
}
