// `implicit-time csv` beside Miller, as whole processes on one file.
import { spawnSync } from "node:child_process";
import { CLI, fastest, GIVEN, tableFile } from "./files.mjs";

if (spawnSync("mlr", ["--version"]).error) {
  console.log("Miller (mlr) is not installed, so the table is not timed.");
} else {
  const path = tableFile();
  const rewrite = `$booked=strftime(strptime($booked,"%d/%m/%Y %H:%M"),"%Y-%m-%dT%H:%M:%3S")`;
  const miller = fastest("mlr", ["--csv", "put", rewrite, path]);

  for (const flags of [GIVEN, []]) {
    const ours = fastest(process.execPath, [CLI, "csv", path, ...flags]);
    if (!ours.stdout.equals(miller.stdout)) throw new Error("The two tables differ");
    const ratio = (miller.millis / ours.millis).toFixed(1);
    console.log(
      `A million rows, ${flags.length > 0 ? "given" : "finding"} the pattern: ${ratio}x Miller`,
    );
  }
}

const plain = fastest(process.execPath, [CLI, "csv", tableFile()]);
const joined = fastest(process.execPath, [CLI, "csv", tableFile(","), "--join", "booked,time"]);
if (!joined.stdout.equals(plain.stdout)) throw new Error("The joined table differs");
console.log(`A joined column takes ${(joined.millis / plain.millis).toFixed(1)}x a plain one`);
