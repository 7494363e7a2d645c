// Has the real Python, pandas, JDK and Moment read awkward columns with the spellings that `infer` shows,
// and writes their answers to test/cases/spellings.json. It needs a build, `java`, `npm ci --prefix bench`,
// and a `python3` with pandas, or another that PYTHON names.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const moment = createRequire(new URL("../bench/", import.meta.url))("moment");
const [FILE, COMMAND] = ["../test/cases/spellings.json", "../dist/cli.cjs"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);

const run = (command, args, input) =>
  execFileSync(command, args, {
    input,
    encoding: "utf8",
    env: { ...process.env, TZ: "UTC" },
  }).trimEnd();

// Each answer is ISO text, which ends in Z if the tool has made an instant, or else "error".
const PYTHON = `
import json, sys, warnings, pandas
from datetime import datetime, timezone
warnings.simplefilter("ignore")
def shown(value):
    return value.astimezone(timezone.utc).isoformat()[:-6] + "Z" if value.tzinfo else value.isoformat()
def attempt(read):
    try: return [shown(value) for value in read()]
    except Exception: return "error"
pattern, rows = json.load(sys.stdin)
print(json.dumps({
    "python": attempt(lambda: [datetime.strptime(row, pattern) for row in rows]),
    "pandas": attempt(lambda: pandas.to_datetime(pandas.Series(rows), format=pattern))}))`;

const JAVA = `
import java.io.*; import java.time.*; import java.time.format.*;
class Read { public static void main(String[] a) throws Exception {
  var in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
  var format = DateTimeFormatter.ofPattern(in.readLine(), java.util.Locale.US);
  try { for (String row; (row = in.readLine()) != null;) System.out.println(format.parseBest(row,
    Instant::from, LocalDateTime::from, LocalDate::from, LocalTime::from));
  } catch (DateTimeException e) { System.out.println("error"); } } }`;

const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
writeFileSync(join(folder, "Read.java"), JAVA);
run("javac", [join(folder, "Read.java")]);

function byJdk(pattern, rows) {
  const lines = run("java", ["-cp", folder, "Read"], [pattern, ...rows].join("\n")).split("\n");
  return { java: lines.includes("error") ? "error" : lines };
}

function byMoment(pattern, rows) {
  const values = rows.map((row) => moment.utc(row, pattern));
  const shown = (value) =>
    value
      .toISOString()
      .slice(0, /Z|^x$/i.test(pattern.replace(/\[.*?\]|z+/g, "")) ? undefined : -1);
  return { moment: values.every((value) => value.isValid()) ? values.map(shown) : "error" };
}

const byPython = (pattern, rows) =>
  JSON.parse(run(process.env.PYTHON ?? "python3", ["-c", PYTHON], JSON.stringify([pattern, rows])));

const columns = JSON.parse(readFileSync(FILE, "utf8")).map(({ rows, flags = [] }) => {
  const { spellings } = JSON.parse(
    run(process.execPath, [COMMAND, "infer", "--json", ...flags], rows.join("\n")),
  );
  const python = spellings.pandas ?? spellings.strftime;
  const answers = {
    ...(python && byPython(python, rows)),
    ...(spellings["java.time"] && byJdk(spellings["java.time"], rows)),
    ...(spellings.moment && byMoment(spellings.moment, rows)),
  };
  return JSON.stringify({ rows, flags, spellings, answers });
});
rmSync(folder, { recursive: true });
writeFileSync(FILE, `[\n${columns.join(",\n")}\n]\n`);
