// Where the bytes come from: a file or standard input, unpacked if they are gzip.

import { randomUUID } from "node:crypto";
import { fstatSync, type Stats } from "node:fs";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { quote } from "../../core/util/quote";
import type { ByteSource } from "../shared/file/text-file";
import { unpacked } from "./gzip";
import type { Streams } from "./terminal";

const CHUNK_BYTES = 65_536;

export function causeOf({ message }: Error): string {
  return /^\w+: (.*?),/.exec(message)?.[1] ?? message;
}

async function openFile(path: string): Promise<FileHandle> {
  const cannot = (reason: string): Error => new Error(`Cannot open ${quote(path, 200)}: ${reason}`);
  const file = await open(path).catch((error: Error) => {
    throw cannot(causeOf(error));
  });
  if (!(await file.stat()).isDirectory()) return file;
  await file.close();
  throw cannot("it is a folder");
}

/** Its name is removed at once, so nothing is left however the process ends. */
async function openSpool(): Promise<FileHandle> {
  const path = join(tmpdir(), `implicit-time-${randomUUID()}`);
  const file = await open(path, "wx+", 0o600).catch((error: Error) => {
    throw new Error(
      `Cannot keep the input in a temporary file in ${quote(tmpdir(), 200)}: ${causeOf(error)}. Set TMPDIR, or give the input as a file.`,
    );
  });
  await unlink(path);
  return file;
}

/** From the start if the file has one, and otherwise from where a pipe stands. */
async function* chunksOf(file: FileHandle): AsyncGenerator<Buffer> {
  const hasStart = (await file.stat()).isFile();
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await file.read(
      Buffer.allocUnsafe(CHUNK_BYTES),
      0,
      CHUNK_BYTES,
      hasStart ? position : null,
    );
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

export class Source implements ByteSource {
  readonly path: string;
  readonly name: string;
  readonly encoding: string | undefined;
  /** As it was when it was opened. Standard input has none in a test. */
  readonly stats: Stats | undefined;
  readonly isFile: boolean;
  private readonly stdin: Streams["stdin"];
  private file: FileHandle | undefined;
  /** While the input is being copied into it. */
  private spool: FileHandle | undefined = undefined;
  /** How many bytes it is known to have had. */
  private size: number;

  private constructor(
    path: string,
    encoding: string | undefined,
    stdin: Streams["stdin"],
    file: FileHandle | undefined,
  ) {
    const descriptor = file?.fd ?? stdin.fd;
    this.path = path;
    this.name = path === "-" ? "standard input" : quote(path, 200);
    this.encoding = encoding;
    this.stats = descriptor === undefined ? undefined : fstatSync(descriptor);
    this.isFile = file !== undefined && this.stats!.isFile();
    this.stdin = stdin;
    this.file = file;
    this.size = 0;
  }

  static async open(
    path: string,
    encoding: string | undefined,
    stdin: Streams["stdin"],
  ): Promise<Source> {
    return new Source(path, encoding, stdin, path === "-" ? undefined : await openFile(path));
  }

  /** With `isNeededAgain`, what cannot be read twice is kept in a temporary file. */
  chunks(isNeededAgain: boolean): AsyncGenerator<Buffer> {
    return unpacked(this.packedChunks(isNeededAgain), this.name);
  }

  async close(): Promise<void> {
    await this.file?.close();
    await this.spool?.close();
  }

  private async *packedChunks(isNeededAgain: boolean): AsyncGenerator<Buffer> {
    if (this.stats?.isDirectory()) throw new Error(`Cannot read ${this.name}: it is a folder`);
    const stats = await this.file?.stat();
    const chunks = this.file ? chunksOf(this.file) : (this.stdin as AsyncIterable<Buffer>);
    if (stats?.isFile()) yield* this.whole(chunks, stats.size);
    else yield* isNeededAgain ? this.spooled(chunks) : chunks;
  }

  /** A log may grow while it is read, but a file that shrinks has lost what was to be written. */
  private async *whole(chunks: AsyncIterable<Buffer>, sizeNow: number): AsyncGenerator<Buffer> {
    const check = (size: number): void => {
      if (size < this.size)
        throw new Error(
          `${this.name} shrank from ${this.size} to ${size} bytes while it was being read`,
        );
    };
    // The files of /proc have bytes and no size.
    if (this.stats?.size !== 0) check(sizeNow);
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      yield chunk;
    }
    check(size);
    if (size !== sizeNow && sizeNow > 0 && (await this.file!.stat()).size < sizeNow)
      throw new Error(`${this.name} shrank while it was being read`);
    this.size = size;
  }

  private async *spooled(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const spool = (this.spool = await openSpool());
    for await (const chunk of chunks) {
      await spool.appendFile(chunk).catch((error: Error) => {
        throw new Error(
          `Cannot keep the input in a temporary file: ${causeOf(error)}. Set TMPDIR, or give the input as a file.`,
        );
      });
      yield chunk;
    }
    await this.file?.close();
    [this.file, this.spool] = [spool, undefined];
  }
}
