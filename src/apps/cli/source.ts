// Where the bytes come from: a file or standard input.

import { randomUUID } from "node:crypto";
import { fstatSync } from "node:fs";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { quote } from "../../core/util/quote";
import type { ByteSource } from "../shared/file/text-file";
import type { Streams } from "./terminal";

const CHUNK_BYTES = 65_536;

function causeOf({ message }: Error): string {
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

function standardInput(stdin: Streams["stdin"]): AsyncIterable<Buffer> {
  if (stdin.fd !== undefined && fstatSync(stdin.fd).isDirectory())
    throw new Error("Cannot read standard input: it is a folder");
  return stdin;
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
  private readonly stdin: Streams["stdin"];
  private file: FileHandle | undefined;

  private constructor(path: string, stdin: Streams["stdin"], file: FileHandle | undefined) {
    this.path = path;
    this.name = path === "-" ? "standard input" : quote(path, 200);
    this.stdin = stdin;
    this.file = file;
  }

  static async open(path: string, stdin: Streams["stdin"]): Promise<Source> {
    return new Source(path, stdin, path === "-" ? undefined : await openFile(path));
  }

  /** With `isNeededAgain`, what cannot be read twice is kept in a temporary file. */
  async *chunks(isNeededAgain: boolean): AsyncGenerator<Buffer> {
    const chunks = this.file ? chunksOf(this.file) : standardInput(this.stdin);
    const isKept = !isNeededAgain || (await this.file?.stat())?.isFile();
    yield* isKept ? chunks : this.spooled(chunks);
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  private async *spooled(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const spool = await openSpool();
    for await (const chunk of chunks) {
      await spool.appendFile(chunk);
      yield chunk;
    }
    await this.close();
    this.file = spool;
  }
}
