// Asks GNU date, the JDK and Moment what they print, and writes test/cases/default/dialect-prints.tsv.
// It needs `date`, `java`, and `npm ci --prefix bench`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const moment = createRequire(new URL("../bench/", import.meta.url))("moment");

// The turns of years, where ways of counting weeks differ, and noon, midnight and odd offsets.
const INSTANTS = [
  ["2023-12-05T21:07:08.090Z", "America/New_York"],
  ["2024-12-30T00:00:00.000Z", "UTC"],
  ["2021-01-01T06:30:09.500Z", "Asia/Kolkata"],
  ["2023-01-01T23:59:59.999Z", "UTC"],
  ["2005-07-22T11:02:03.004Z", "America/St_Johns"],
  ["1969-08-13T03:04:05.600Z", "Asia/Tokyo"],
  ["2022-01-02T12:00:00.000Z", "Europe/Berlin"],
].map(([text, zone]) => [Date.parse(text), zone]);

const STRFTIME = [
  "%Y %y %C %G %g %q %m %b %h %B %d %e %j %V %U %W %a %A %u %w",
  "%H %k %I %l %p %P %M %S %N %3N %6N %z %:z %::z %:::z %% x",
  "%F %T %D %R %r|%c|%x|%X",
  "%-d %-m %-H %-I %-M %-S %-j %-y %-U %-V %-e %-l %_d %_m %_H %_j %_y %_W %0e %0k %3d %_5Y",
  "%^a %^B %#b %#p %^p %10A %-b %s %Y-%V",
  "%s%3N %s.%N",
];
const JAVA_TIME = [
  "G u uu uuuu y yy yyy yyyy D DD DDD M MM MMM MMMM L LL LLL LLLL d dd Q QQ QQQ QQQQ q",
  "Y YY YYYY w ww E EE EEE EEEE e ee eee eeee c ccc cccc",
  "a h hh K KK k kk H HH m mm s ss S SS SSS SSSSSS SSSSSSSSS",
  "X XX XXX XXXX XXXXX x xx xxx xxxx xxxxx Z ZZ ZZZ ZZZZ ZZZZZ O OOOO VV",
  "ppd ppH pppppMMM 'o''clock' '' uuuu[-MM[-dd]][XXX]",
];
const MOMENT = [
  "YYYY YY Y N Q Qo M Mo MM MMM MMMM D Do DD DDD DDDo DDDD d do dd ddd dddd e E",
  "w wo ww gg gggg W Wo WW GG GGGG",
  "A a H HH h hh k kk m mm s ss S SS SSS SSSSSS Z ZZ X x [at] \\Y YYYY-MM-DDTHHmm",
  "LT|LTS|L|LL|LLL|LLLL|l|ll|lll|llll",
];

const run = (command, args, env) =>
  execFileSync(command, args, {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", ...env },
  }).slice(0, -1);

function byGnu(pattern, millis, zone) {
  return run("date", ["-d", `@${millis / 1000}`, `+${pattern}`], { TZ: zone });
}

function byMoment(pattern, millis, zone) {
  return moment(millis)
    .utcOffset(byGnu("%:z", millis, zone))
    .format(pattern);
}

function byJdk(calls) {
  const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
  const source = join(folder, "Print.java");
  writeFileSync(
    source,
    `import java.time.*; import java.time.format.*;
    class Print { public static void main(String[] a) { for (int i = 0; i < a.length; i += 3)
      System.out.println(DateTimeFormatter.ofPattern(a[i], java.util.Locale.US)
        .format(Instant.ofEpochMilli(Long.parseLong(a[i + 1])).atZone(ZoneId.of(a[i + 2])))); } }`,
  );
  const lines = run("java", [source, ...calls.flat().map(String)]).split("\n");
  rmSync(folder, { recursive: true });
  return lines;
}

function rowsOf(name, patterns, printAll) {
  const calls = patterns.flatMap((pattern) => INSTANTS.map((instant) => [pattern, ...instant]));
  return printAll(calls).map((text, index) => {
    const [pattern, millis, zone] = calls[index];
    return `UTC\t${name}(${JSON.stringify(pattern)}).print(new DateTime(${millis}, "${zone}"))\t= ${text}\n`;
  });
}

writeFileSync(
  new URL("../test/cases/default/dialect-prints.tsv", import.meta.url),
  [
    ...rowsOf("fromStrftime", STRFTIME, (calls) => calls.map((call) => byGnu(...call))),
    ...rowsOf("fromJavaTime", JAVA_TIME, byJdk),
    ...rowsOf("fromMoment", MOMENT, (calls) => calls.map((call) => byMoment(...call))),
  ].join(""),
);
