// The file of `--output`. It is written under another name, and takes the old one's place only when it is whole.

import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Try } from "../../core/option/try";
import { quote } from "../../core/util/quote";
import { type Destination, sourceAt, writeAll, writing } from "./destination";
import { causeOf, type Source } from "./source";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Whether the mode says all about who may use these files. Node cannot see an ACL, but `ls` marks one. */
function haveNoAcl(...paths: string[]): boolean {
  const { status, stdout } = spawnSync("ls", ["-ld", "--", ...paths], { encoding: "latin1" });
  return process.platform !== "win32" && status === 0 && !/^\S{10}[+@]/m.test(stdout);
}

function copySpan(from: number, to: number, start: number, end: number): void {
  const buffer = Buffer.allocUnsafe(1 << 20);
  for (let at = start; at < end;)
    at += writeSync(
      to,
      buffer,
      0,
      readSync(from, buffer, 0, Math.min(buffer.length, end - at), at),
      at,
    );
}

export class OutputFile implements Destination {
  readonly isInput: boolean;
  private readonly what: string;
  private readonly path: string;
  private readonly temporary: string;
  private readonly before: Stats | undefined;
  private descriptor: number | undefined;
  /** Whether the temporary file is all that is whole. */
  private isKept: boolean = false;

  /** `path` is no link, and `what` names it in messages. */
  constructor(path: string, what: string, sources: readonly Source[]) {
    this.path = path;
    this.what = what;
    const before = (this.before = statSync(path, { throwIfNoEntry: false }));
    if (before) accessSync(path, constants.W_OK);
    this.isInput = sourceAt(before, sources) !== undefined;
    this.temporary = join(dirname(path), `.implicit-time-${randomUUID()}`);
    this.descriptor = openSync(this.temporary, "wx+", before ? 0o600 : 0o666);
    for (const signal of SIGNALS) process.once(signal, this.onSignal);
  }

  write(data: string | Uint8Array): void {
    writing(this.what, () => writeAll(this.descriptor!, data));
  }

  close(isWhole: boolean): void {
    try {
      if (isWhole) writing(this.what, () => this.replace());
    } finally {
      for (const signal of SIGNALS) process.off(signal, this.onSignal);
      this.release();
      if (!this.isKept) rmSync(this.temporary, { force: true });
    }
  }

  private release(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private replace(): void {
    const { before, path, temporary } = this;
    const descriptor = this.descriptor!;
    fsyncSync(descriptor);
    if (before) {
      const now = statSync(path);
      if (this.isInput && (now.size !== before.size || now.mtimeMs !== before.mtimeMs))
        throw new Error("it changed while it was being read");
      // A new file would lack the old one's other names and its ACL, and only some users may give it the old owner.
      const canStandIn =
        now.nlink === 1 &&
        haveNoAcl(path, temporary) &&
        Try(() => fchownSync(descriptor, now.uid, now.gid)).isSuccess;
      if (!canStandIn) return this.copyInto(now);
      fchmodSync(descriptor, now.mode);
    }
    this.release();
    renameSync(temporary, path);
  }

  /** Writes over the old file's bytes. It grows first, so that a full disk leaves it as it was. */
  private copyInto(old: Stats): void {
    const from = this.descriptor!;
    const { size } = fstatSync(from);
    const to = openSync(this.path, constants.O_WRONLY);
    try {
      copySpan(from, to, old.size, size);
      this.isKept = true;
      copySpan(from, to, 0, Math.min(size, old.size));
      ftruncateSync(to, size);
      fsyncSync(to);
      this.isKept = false;
    } catch (cause) {
      if (this.isKept)
        throw new Error(
          `${causeOf(cause as Error)}. The whole result is in ${quote(this.temporary, 300)}`,
          { cause },
        );
      ftruncateSync(to, old.size);
      throw cause;
    } finally {
      closeSync(to);
    }
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.close(false);
    process.kill(process.pid, signal);
  };
}
