// A table and a log of a million lines, and the time that a whole process takes on one.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const LINES = 1_000_000;
export const CLI = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));
export const GIVEN = ["--column", "booked", "--format", "dd/MM/yyyy HH:mm"];

const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function fileOf(name, head, lineOf) {
  writeFileSync(
    join(folder, name),
    head + Array.from({ length: LINES }, (_, n) => lineOf(n)).join(""),
  );
  return join(folder, name);
}

/** With a comma for `between`, the date and the time are two columns. */
export function tableFile(between = " ") {
  return fileOf(
    `table${between.trim()}.csv`,
    `id,booked${between === " " ? "" : ",time"},text,amount\n`,
    (n) => {
      const two = (modulus, first = 0) => String((n % modulus) + first).padStart(2, "0");
      const booked = `${two(28, 1)}/${two(12, 1)}/20${two(25)}${between}${two(24)}:${two(60)}`;
      return `${n},${booked},${n % 5 ? `Shop ${n % 977}` : '"Coffee, large"'},${n % 9973}\n`;
    },
  );
}

export function logFile() {
  return fileOf("app.log", "", (n) => {
    const stamp = new Date(Date.UTC(2024, 2, 14) + n * 1013)
      .toISOString()
      .replace("T", " ")
      .replace(".", ",");
    return `${stamp.slice(0, -1)} INFO [worker-${n % 8}] org.example.Server: closed after ${n % 977} ms\n`;
  });
}

export function fastest(command, args, times = 3) {
  const runs = Array.from({ length: times }, () => {
    const start = performance.now();
    const { stdout } = spawnSync(command, args, { maxBuffer: 2 ** 28 });
    return { millis: performance.now() - start, stdout };
  });
  return runs.sort((a, b) => a.millis - b.millis)[0];
}
