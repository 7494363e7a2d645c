// What the name after `--output` stands for: an ordinary file, or a stream, a pipe or a device.

import {
  closeSync,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { gzipSync } from "node:zlib";
import { quote } from "../../core/util/quote";
import { checkNoInput, type Destination, standardOutput, writeAll, writing } from "./destination";
import { OutputFile } from "./output-file";
import type { Source } from "./source";
import type { Streams } from "./terminal";

const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);

/** Where the links lead, which may be to no file yet. `/dev/stdout` leads to the number of an open file. */
function endOfLinks(given: string): string | number {
  const path = join(realpathSync.native(dirname(given)), basename(given));
  const descriptor = DESCRIPTOR.exec(path)?.[1];
  if (descriptor) return Number(descriptor);
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const next = readlinkSync(path);
  return endOfLinks(isAbsolute(next) ? next : `${dirname(path)}/${next}`);
}

function straightTo(descriptor: number, what: string, close: () => void): Destination {
  return {
    isInput: false,
    write: (data) => writing(what, () => writeAll(descriptor, data)),
    close,
  };
}

function opened(
  given: string,
  { stdout }: Streams,
  sources: readonly Source[],
  what: string,
): Destination {
  // This also refuses links that go round in a circle.
  const stats = statSync(given, { throwIfNoEntry: false });
  if (stats?.isDirectory() || given.endsWith("/")) throw new Error("it is a folder");
  const end = endOfLinks(given);
  if (end === 1) return standardOutput(stdout, sources);
  if (typeof end === "number") {
    checkNoInput(fstatSync(end), sources);
    return straightTo(end, what, () => {});
  }
  if (!stats || stats.isFile()) return new OutputFile(end, what, sources);
  const descriptor = openSync(given, "a");
  return straightTo(descriptor, what, () => closeSync(descriptor));
}

export function namedOutput(
  given: string,
  streams: Streams,
  sources: readonly Source[],
): Destination {
  const what = ` ${quote(given, 200)}`;
  const plain = writing(what, () => opened(given, streams, sources, what));
  if (!/\.gz$/i.test(given)) return plain;
  return {
    isInput: plain.isInput,
    // Packed pieces in a row are one gzip file.
    write: (data) => plain.write(gzipSync(data)),
    close: (isWhole) => plain.close(isWhole),
  };
}
