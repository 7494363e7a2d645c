// Two real bundles in one process, as Next.js makes them.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import * as library from "../../src/entries";
import { PART_FILES, RECORDED_FILES, recordedCases, wrongAnswers } from "../support/recorded";

const ROOT = join(__dirname, "../..");

const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
afterAll(() => rmSync(folder, { recursive: true }));

function bundle(name: string, minify: boolean, ...entries: string[]) {
  const contents = entries
    .map((entry) => `export * from "implicit-time${entry}"; import "implicit-time${entry}";`)
    .join("");
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: "cjs",
    minify,
    outfile: join(folder, `${name}.js`),
    logLevel: "error",
  });
}

function node(input: string) {
  const { stdout, stderr } = spawnSync(process.execPath, {
    input,
    cwd: folder,
    encoding: "utf8",
    env: { TZ: "Europe/Berlin" },
  });
  return (stdout + stderr).trim();
}

beforeAll(() => {
  bundle("full", false, "");
  bundle("small", true, "");
  bundle("core", true, "/core");
  bundle("pure", true, "/pure");
  bundle("parts", true, "/relative", "/calendars");
});

describe.each([
  ["full", "small"],
  ["small", "full"],
])("%s and then %s", (first, second) => {
  test("share their configuration, and take each other's objects", () => {
    const code = `const assert = require("node:assert");
      const a = require("./${first}"); a.configure({ zone: "Asia/Tokyo" });
      const b = require("./${second}");
      assert.equal("2023-12-25T10:30".toDateTime().toString(), "2023-12-25T10:30:00.000+09:00");
      for (const [one, other] of [[a, b], [b, a]]) {
        one.configure({ zone: undefined, locale: "de", now: () => 86400000 });
        assert.equal(other.DateTime.now().toString("d MMMM ZZZ"), "2 Januar Europe/Berlin");
        assert.equal(one.DateTime.now().getZone().getID(), "Europe/Berlin");
        const error = one.Try(() => one.toLocalDate("x")).error;
        assert(error instanceof other.ParseError && !(error instanceof other.PatternError));
        assert(!(error instanceof class extends other.ParseError {}));
        for (const [type, text] of Object.entries({ DateTime: "2023", LocalDate: "2023", LocalTime: "10:30", LocalDateTime: "2023", Period: "P1D", Duration: "PT1S", Interval: "2023/2024", DateTimeZone: "UTC" })) {
          const value = one[type].parse(text);
          assert(value instanceof other[type] && other[type].parse(text).equals(value), type);
        }
        assert(one.Some(1).equals(other.Some(1)) && one.None === other.None);
        assert(new one.LocalDate(2023, 1, 1).plus(other.Period.days(1)).isAfter(new other.LocalDate(2023, 1, 1)));
      }
      console.log("agreed");`;
    expect(node(code)).toBe("agreed");
  });

  // Each name in a case comes from the copy that did not give the one before.
  test.each([
    [RECORDED_FILES, "", 0],
    [RECORDED_FILES, "", 1],
    [PART_FILES, 'require("./parts");', 0],
    [PART_FILES, 'require("./parts");', 1],
  ])("answer the recorded cases between them: %#", (files, parts, firstTurn) => {
    const cases = files.flatMap(recordedCases);
    const names = new RegExp(
      `"(?:\\\\.|[^"])*"|(?<![.\\w])(${Object.keys(library).join("|")})\\b`,
      "g",
    );
    let turn = firstTurn;
    const calls = cases.map(({ call }) =>
      call.replace(names, (found, name) => (name ? `copies[${turn++ % 2}].${name}` : found)),
    );
    const code = `const copies = [require("./${first}"), require("./${second}")]; ${parts}
      const calls = [${calls.map((call) => `() => ${call}`).join(",\n")}];
      console.log(JSON.stringify((${String(wrongAnswers)})(copies[0], ${JSON.stringify(cases)}, calls).slice(0, 5)));`;
    expect(node(code)).toBe("[]");
  });
});

test.each(["full core parts", "parts core full", "core parts full", "full parts core"])(
  "no copy takes anything away: %s",
  (order) => {
    const loads = order.split(" ").map((name) => `require("./${name}");`);
    const calls = `["Dec 25, 2023".toLocalDate("auto"), "P1D".toPeriod(), "2566".toLocalDate("yyyy", { calendar: "buddhist" }),
    "now".toDateTimeOption("relative").isDefined, require("./core").toLocalDate("45285", "excel").toInterval().millis]`;
    expect(node(`${loads.join("")} console.log(${calls}.join())`)).toBe(
      "2023-12-25,P1D,2023-01-01,true,86400000",
    );
  },
);

test("importing the pure entry touches no global, and its configuration is that of all copies", () => {
  const code = `const keys = () => [globalThis, String, String.prototype].flatMap(Reflect.ownKeys).length, before = keys();
    const pure = require("./pure"); pure.toLocalDate("1 May 2023", "auto");
    const added = keys() - before; pure.configure({ locale: "de" });
    const full = require("./full"); full.configure({ zone: "Asia/Tokyo" });
    console.log(added, full.toDateTime("1 Mai 2023", "auto").toString(), pure.DateTimeZone.getDefault().getID());`;
  expect(node(code)).toBe("0 2023-05-01T00:00:00.000+09:00 Asia/Tokyo");
});
