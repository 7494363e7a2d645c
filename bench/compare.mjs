// Times the built package beside another commit: node bench/compare.mjs COMMIT [everyday] [guessing] [commands]
// With no further argument it takes the main rows, in under a minute once that commit has been built.
import { execFileSync, execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SCRIPTS = {
  main: ["time-library.mjs", "implicit-time"],
  everyday: ["everyday.mjs"],
  guessing: ["guessing.mjs", "implicit-time"],
  commands: ["commands.mjs"],
};
const ROUNDS = 3;

const [commit, ...named] = process.argv.slice(2);
if (!commit || !named.every((name) => name in SCRIPTS))
  throw new Error(`Give a commit, and perhaps some of ${Object.keys(SCRIPTS).join(", ")}`);
const here = fileURLToPath(new URL("..", import.meta.url));
const hash = execFileSync("git", ["rev-parse", "--short", commit], {
  cwd: here,
  encoding: "utf8",
}).trim();
const there = join(tmpdir(), `implicit-time-${hash}`);
if (!existsSync(join(there, "dist/index.mjs"))) {
  mkdirSync(there, { recursive: true });
  execSync(`git archive ${hash} | tar -x -C "${there}"`, { cwd: here });
  execSync("npm ci", { cwd: there, stdio: "ignore" });
}
// Both are timed by today's scripts.
cpSync(join(here, "bench"), join(there, "bench"), {
  recursive: true,
  force: true,
  filter: (path) => !path.includes(".bin"),
});

function run(root, args) {
  const env = { BENCH_MILLIS: "200", ...process.env, TZ: "UTC" };
  return JSON.parse(execFileSync(process.execPath, args, { cwd: join(root, "bench"), env }));
}

console.log(`| Time | ${hash} | Now | Now is |\n| --- | --- | --- | --- |`);
for (const name of named.length > 0 ? named : ["main"]) {
  // The two take turns and the best counts, because a busy host only adds time.
  const rounds = Array.from({ length: ROUNDS }, () =>
    [there, here].map((root) => run(root, SCRIPTS[name])),
  );
  for (const row of Object.keys(rounds[0][0])) {
    const [before, now] = [0, 1].map((side) =>
      Math.min(...rounds.map((round) => round[side][row])),
    );
    console.log(
      `| ${row} | ${Math.round(before)} | ${Math.round(now)} | ${(before / now).toFixed(2)}x |`,
    );
  }
}
