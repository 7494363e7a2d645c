// The columns and what the real tools made of them are recorded by tools/record-spellings.mjs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../support/command";

const columns = JSON.parse(readFileSync(join(__dirname, "../../cases/spellings.json"), "utf8"));
const NAMES = { python: "pandas", pandas: "pandas", java: "java.time", moment: "moment" };

/** Python and Moment put a time of day on some date, and the tools show a date with or without its midnight. */
function plain(iso: string, isTime: boolean) {
  if (isTime) return String(iso.replace(/.*T/, "").toLocalTime());
  return String(/[Z+]|T.*-/.test(iso) ? iso.toDateTime() : iso.toLocalDateTime());
}

async function verdictsOn({ rows, flags, spellings, answers }) {
  const input = rows.join("\n");
  const shown = JSON.parse((await run(["infer", "--json", ...flags], input)).out);
  expect(shown.spellings).toEqual(spellings);
  const isTime = shown.type === "LocalTime";
  const values = (await run(["read", ...flags], input)).out.trim().split("\n");
  const ours = String(values.map((iso) => plain(iso, isTime)));
  return Object.entries<string[] | "error">(answers).map(([tool, answer]) => ({
    tool,
    difference: shown.differences[NAMES[tool] in spellings ? NAMES[tool] : "strftime"],
    agrees: answer !== "error" && String(answer.map((iso) => plain(iso, isTime))) === ours,
  }));
}

test.each(columns.map((column) => [column.rows.join(" | "), column]))("%s", async (_, column) => {
  const verdicts = await verdictsOn(column);
  expect(verdicts.filter(({ agrees, difference }) => !agrees && !difference)).toEqual([]);
  // A tool that does agree is not said to fail. The sentence on Python is one for pandas too.
  const needless = verdicts.filter(
    ({ tool, difference = " may " }) =>
      !difference.includes(" may ") &&
      verdicts.every((other) => NAMES[other.tool] !== NAMES[tool] || other.agrees),
  );
  expect(needless).toEqual([]);
});

test("the sentence stands under its spelling", async () => {
  expect((await run(["infer", "31/12/99"])).out).toMatch(
    /java.time +dd\/MM\/yy\n +\(Java reads the year 1999 as 2099.\)\n/,
  );
});
