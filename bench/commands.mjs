// Times `csv` and `log` on a million lines. Prints milliseconds as JSON.
import { CLI, fastest, GIVEN, logFile, tableFile } from "./files.mjs";

const [table, log] = [tableFile(), logFile()];
const JOBS = {
  "`csv`, given the pattern": ["csv", table, ...GIVEN],
  "`csv`, finding it": ["csv", table],
  "`log`": ["log", log],
};
const times = Object.entries(JOBS).map(([title, args]) => [
  title,
  fastest(process.execPath, [CLI, ...args], 1).millis,
]);
console.log(JSON.stringify(Object.fromEntries(times)));
