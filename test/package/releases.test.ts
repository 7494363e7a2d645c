// This release beside a later one whose insides differ, in one process.

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import * as library from "../../src/entries";
import { RECORDED_FILES, recordedCases, wrongAnswers } from "../support/recorded";

const ROOT = join(__dirname, "../..");
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Another version, other keys for the values' state, another order in the bucket, and another message. */
function changed(source: string) {
  return source
    .replace(`RELEASE = "${manifest.version}"`, 'RELEASE = "1.10.0"')
    .replace(/= "#(\w+)";/g, '= "#later-$1";')
    .replace(
      "export const enum Saved {\n  Field,\n  Value,",
      "export const enum Saved {\n  Value,\n  Field,",
    )
    .replace("Cannot read", "Unable to read");
}

async function bundleLater(name: string, entry: string) {
  await build({
    entryPoints: [join(ROOT, `src/entries/${entry}.ts`)],
    bundle: true,
    format: "cjs",
    ignoreAnnotations: true,
    mangleProps:
      /^(bucket|tries|fault|layout|printer|parser|elements|settings|rules|epochDay|millisOfDay|offsetAt)$/,
    outfile: join(folder, `${name}.js`),
    logLevel: "error",
    plugins: [
      {
        name: "later",
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path }) => ({
            contents: changed(readFileSync(path, "utf8")),
            loader: "ts",
          })),
      },
    ],
  });
}

function node(code: string) {
  const { stdout, stderr } = spawnSync(process.execPath, {
    input: `const assert = require("node:assert"); ${code}`,
    cwd: folder,
    encoding: "utf8",
    env: { TZ: "Europe/Berlin" },
  });
  return (stdout + stderr).trim();
}

beforeAll(async () => {
  for (const [name, version] of [
    ["earlier", manifest.version],
    ["later", "1.10.0"],
  ]) {
    cpSync(join(ROOT, "dist"), join(folder, "node_modules", name, "dist"), { recursive: true });
    writeFileSync(
      join(folder, "node_modules", name, "package.json"),
      JSON.stringify({ ...manifest, version }),
    );
  }
  await Promise.all([
    bundleLater("later", "index"),
    bundleLater("later-pure", "pure"),
    bundleLater("later-core", "core"),
  ]);
});

describe.each([
  ["earlier", "./later"],
  ["./later", "earlier"],
  ["earlier/pure", "./later-pure"],
  ["./later-pure", "earlier"],
])("%s and then %s", (first, second) => {
  const both = `const a = require("${first}"); a.configure({ zone: "Asia/Tokyo", reference: new a.LocalDate(2020, 5, 5) });
    const b = require("${second}");`;

  test("obey each other's configuration, also one from before the second was loaded", () => {
    const code = `${both}
      assert.equal(b.toDateTime("10:30", "HH:mm").toString(), "2020-05-05T10:30:00.000+09:00");
      for (const [one, other] of [[a, b], [b, a]]) {
        one.configure({ zone: undefined, locale: "de", now: () => 86400000, zoneNames: { XT: "+03:00" } });
        assert.equal(other.DateTime.now().toString("d MMMM ZZZ"), "2 Januar Europe/Berlin");
        assert.equal(other.toDateTime("2020 12 XT", "yyyy HH z").withZone("UTC").hour, 9);
        one.configure({ locale: undefined, now: undefined });
      }
      console.log("agreed");`;
    expect(node(code)).toBe("agreed");
  });

  test("take each other's values, options and errors", () => {
    const code = `${both}
      for (const [one, other] of [[a, b], [b, a]]) {
        const error = one.Try(() => one.toLocalDate("x")).error;
        assert(error instanceof other.ParseError && !(error instanceof other.PatternError));
        const texts = { DateTime: "2023-01-01T00:00:00.000000001[Europe/Paris]", LocalDate: "2023", LocalTime: "10:30", YearMonth: "2024-03", MonthDay: "--02-29", LocalDateTime: "2023", Period: "P1DT0.000001S", Duration: "PT1S", Interval: "2023/2024", DateTimeZone: "Asia/Tokyo" };
        for (const [type, text] of Object.entries(texts)) {
          const value = one[type].parse(text);
          assert(value instanceof other[type] && other[type].parse(text).equals(value), type);
        }
        assert(one.Some(new one.LocalDate(2023, 1, 1)).equals(other.Some(new other.LocalDate(2023, 1, 1))) && one.None.equals(other.None));
        assert.equal(String(new one.Interval(new other.DateTime(0, "UTC"), other.Period.days(1)).overlap(other.Interval.parse("1970-01-01T12Z/P1D")).toDuration().plus(new other.Duration(1))), "PT43200.001S");
      }
      console.log("agreed");`;
    expect(node(code)).toBe("agreed");
  });

  test("take each other's formatters, but not a builder's", () => {
    const code = `${both}
      for (const [one, other] of [[a, b], [b, a]]) {
        const { forPattern, forName, forStyle } = one.DateTimeFormat;
        for (const [text, formatter] of [
          ["2024-03-04", forPattern("yyyy-dd-MM")],
          ["3.4.24", forName("auto").withDateOrder("DMY")],
          ["03.04.2024", forStyle("M-").withLocale("de")],
          ["2024094", one.ISODateTimeFormat.basicOrdinalDate()],
          ["03 04 24", one.fromStrftime("%d %m %y")],
        ]) assert.equal(String(other.toLocalDate(text, formatter)), "2024-04-03");
        assert.equal(new other.DateTime(0).toString(forPattern("H").withZone("+03:00")), "3");
        const built = new one.DateTimeFormatterBuilder().appendPattern("yyyy-dd-MM").toFormatter();
        for (const name of ["toLocalDate", "toLocalDateOption", "findDates"])
          assert.throws(() => other[name]("2024-03-04", built), { name: "TypeError", message: /another release/ });
        assert.equal(built.print(new other.LocalDate(2024, 4, 3)), "2024-03-04");
      }
      console.log("agreed");`;
    expect(node(code)).toBe("agreed");
  });
});

// Each name in a case comes from the release that did not give the one before.
test.each([0, 1])("the two answer the recorded cases between them: %#", (firstTurn) => {
  const cases = RECORDED_FILES.flatMap(recordedCases).filter(
    ({ call }) => !/Builder|Bucket|forFields/.test(call),
  );
  const names = new RegExp(
    `"(?:\\\\.|[^"])*"|(?<![.\\w])(${Object.keys(library).join("|")})\\b`,
    "g",
  );
  let turn = firstTurn;
  const calls = cases.map(({ call }) =>
    call.replace(names, (found, name) => (name ? `releases[${turn++ % 2}].${name}` : found)),
  );
  const code = `const releases = [require("earlier"), require("./later")];
    const calls = [${calls.map((call) => `() => ${call}`).join(",\n")}];
    console.log(JSON.stringify((${String(wrongAnswers)})(releases[0], ${JSON.stringify(cases)}, calls).slice(0, 5)));`;
  expect(node(code)).toBe("[]");
});

test.each(["earlier ./later", "./later earlier"])(
  "the newer owns the String methods: %s",
  (order) => {
    const code = `const copies = "${order}".split(" ").map((name) => require(name));
    console.log(copies[0].Try(() => "x".toLocalDate()).error.message.slice(0, 6), copies.every(({ None }) => "x".toLocalDateOption() === None));`;
    expect(node(code)).toBe("Unable true");
  },
);

test.each(["earlier earlier/relative ./later-core", "./later-core earlier earlier/relative"])(
  "the older reads what needs a part that only it has: %s",
  (order) => {
    const code = `"${order}".split(" ").forEach((name) => require(name));
      console.log(["Dec 25, 2023".toLocalDate("auto"), "P1D".toPeriod(), "now".toDateTimeOption("relative").isDefined].join());`;
    expect(node(code)).toBe("2023-12-25,P1D,true");
  },
);

test("an option that only a later release knows is kept for it", () => {
  const code = `const { configure, toLocalDate } = require("earlier"), meeting = String[Symbol.for("implicit-time")];
    meeting.configuration = { locale: "de", novelty: 1 };
    configure({ zone: "UTC" });
    console.log(String(toLocalDate("1 Mai 2023", "auto")), meeting.configuration.novelty);`;
  expect(node(code)).toBe("2023-05-01 1");
});

test("beside 1.0.0 the import says that it cannot install, and that release's formatter is no options", () => {
  const code = `const { Try, toLocalDate } = require("earlier/pure");
    String.prototype.toLocalDate = Object.assign(() => "old", { [Symbol.for("implicit-time.method")]: "1.0.0" });
    console.log(Try(() => require("earlier")).error.message, "".toLocalDate(), Try(() => toLocalDate("2024", new (class { isParser() {} })())).error.name);`;
  expect(node(code)).toMatch(
    /release 1\.0\.0 has installed its own, and this is 1\..* old TypeError$/,
  );
});

test("the compiler lets the types of one be assigned to the other's", () => {
  const types = [
    "DateTime",
    "LocalDate",
    "LocalTime",
    "LocalDateTime",
    "Period",
    "Duration",
    "Interval",
    "DateTimeZone",
    "DateTimeFormatter",
    "DateTimeFormatterBuilder",
    "FormatInference",
    "DateMatch",
    "ParseOptions",
    "ParseError",
  ];
  const source = `import "earlier"; import "later"; import * as a from "earlier"; import * as b from "later";
    ${types.map((type) => `export const ${type} = (x: a.${type}, y: b.${type}): [b.${type}, a.${type}] => [x, y];`).join("\n")}
    export const option: a.Option<a.LocalDate> = b.toLocalDateOption("2024", a.DateTimeFormat.forPattern("yyyy"));
    export const sum: b.LocalDate = "2024".toLocalDate().plus(b.Period.days(1)).plus(a.Period.days(1));
    export const order: number = new a.LocalDate().compareTo(new b.LocalDate());`;
  writeFileSync(join(folder, "both.ts"), source);
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, "both.ts"], {
    timeout: 100_000,
    cwd: folder,
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});
