// Runs the command in this process, on files in a folder of its own.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { run as runCommand } from "../../src/apps/cli/run";

export const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export function file(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function collector(chunks: Buffer[]) {
  return new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
}

/** An array is standard input in those chunks. */
export async function run(args: string[], input: string | Buffer | Buffer[] = "") {
  const [out, err]: Buffer[][] = [[], []];
  const stdin = Readable.from(Array.isArray(input) ? input : [Buffer.from(input)]);
  const status = await runCommand(args, { stdin, stdout: collector(out), stderr: collector(err) });
  const bytes = Buffer.concat(out);
  return { status, bytes, out: bytes.toString(), err: Buffer.concat(err).toString() };
}
