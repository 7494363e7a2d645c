// `implicit-time csv` beside Miller, as whole processes on one file.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROWS = 1_000_000;
const CLI = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));

function rowOf(index) {
  const two = (modulus, first = 0) => String((index % modulus) + first).padStart(2, "0");
  const booked = `${two(28, 1)}/${two(12, 1)}/20${two(25)} ${two(24)}:${two(60)}`;
  return `${index},${booked},${index % 5 ? `Shop ${index % 977}` : '"Coffee, large"'},${index % 9973}\n`;
}

function fastest(command, args) {
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    const { stdout } = spawnSync(command, args, { maxBuffer: 2 ** 28 });
    return { millis: performance.now() - start, stdout };
  });
  return runs.sort((a, b) => a.millis - b.millis)[0];
}

if (spawnSync("mlr", ["--version"]).error) {
  console.log("Miller (mlr) is not installed, so the table is not timed.");
} else {
  const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
  const path = join(folder, "table.csv");
  const rows = Array.from({ length: ROWS }, (_, index) => rowOf(index));
  writeFileSync(path, `id,booked,text,amount\n${rows.join("")}`);
  const rewrite = `$booked=strftime(strptime($booked,"%d/%m/%Y %H:%M"),"%Y-%m-%dT%H:%M:%3S")`;
  const miller = fastest("mlr", ["--csv", "put", rewrite, path]);
  const given = ["--column", "booked", "--format", "dd/MM/yyyy HH:mm"];
  for (const flags of [given, []]) {
    const ours = fastest(process.execPath, [CLI, "csv", path, ...flags]);
    if (!ours.stdout.equals(miller.stdout)) throw new Error("The two tables differ");
    const ratio = (miller.millis / ours.millis).toFixed(1);
    console.log(
      `A million rows, ${flags.length > 0 ? "given" : "finding"} the pattern: ${ratio}x Miller`,
    );
  }
  rmSync(folder, { recursive: true });
}
