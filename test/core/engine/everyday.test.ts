// What each mode makes of text as people write it.
import { configure, type ParseOptions } from "../../../src/entries";
import { outcome } from "../../support/errors";

type Row = [text: string, pattern: string | undefined, result: string, options?: ParseOptions];

describe("smart mode reads", () => {
  test.each<Row>([
    ["25 ARALIK 2023", "d MMMM yyyy", "2023-12-25", { locale: "tr" }],
    ["5 NİSAN 2023", "d MMMM yyyy", "2023-04-05", { locale: "tr" }],
    ["5 subat 2023", "d MMMM yyyy", "2023-02-05", { locale: "tr" }],
    ["25 ΔΕΚΕΜΒΡΙΟΥ 2023", "d MMMM yyyy", "2023-12-25", { locale: "el" }],
    ["ΜΑΪΟΣ 2023", "MMMM yyyy", "2023-05-01", { locale: "el" }],
    ["3 fe\u0301vrier 2022", "d MMMM yyyy", "2022-02-03", { locale: "fr" }],
    ["3 AOUT 2022", "d MMM yyyy", "2022-08-03", { locale: "fr" }],
    ["poniedzialek, 25 grudnia 2023", "EEEE, d MMMM yyyy", "2023-12-25", { locale: "pl" }],
    ["٢٥ ديسمبر ٢٠٢٣", "d MMMM yyyy", "2023-12-25", { locale: "ar" }],
    ["۲۰۲۳/۱۲/۲۵", "yyyy/MM/dd", "2023-12-25"],
    ["२०२३-१२-२५", undefined, "2023-12-25"],
    ["25 thang 12 2023", "d MMMM yyyy", "2023-12-25", { locale: "vi" }],
    ["Dec. 25", "MMM. d", "2000-12-25"],
    ["25. Dez. 2023", "d. MMM. yyyy", "2023-12-25", { locale: "de" }],
    ["SEPT. 1ST 2023", "MMM d yyyy", "2023-09-01"],
    ["4th", "d'th'", "2000-01-04"],
    ["6Thu", "dEEE", "2000-01-06"],
    ["25 12 2023", "dd  MM\u00a0yyyy ", "2023-12-25"],
    ["2023359", undefined, "2023-12-25"],
    ["2023-12-25[u-ca=iso8601]", undefined, "2023-12-25"],
    ["2021-01-01 W53 5", "yyyy-MM-dd 'W'ww e", "2021-01-01"],
    ["25/12/2023", "dd/MM/yy", "2023-12-25"],
    ["15 March 0044 BC", "d MMMM YYYY G", "-0043-03-15"],
  ])("the date %j as %s", (...[text, pattern, result, options]) => {
    expect(outcome(() => text.toLocalDate(pattern, options))).toBe(result);
  });

  test.each<Row>([
    ["4 SepT10 GMT+1", "d MMM'T'HH z", "2000-09-04T09:00:00.000Z"],
    ["2023-12-25 10:30 GMT+0100", "yyyy-MM-dd HH:mm zZ", "2023-12-25T09:30:00.000Z"],
    ["2023-12-25 10:30 utc\u22123:30", "yyyy-MM-dd HH:mm Z", "2023-12-25T14:00:00.000Z"],
    ["2023-12-25 10:30 -0500 (EST)", "yyyy-MM-dd HH:mm Z (z)", "2023-12-25T10:30:00.000-05:00"],
    ["2023-12-25 10:30 ASIA/KOLKATA", "yyyy-MM-dd HH:mm ZZZ", "2023-12-25T10:30:00.000+05:30"],
    [
      "2023-07-01 10:00 cet",
      "yyyy-MM-dd HH:mm Z",
      "2023-07-01T10:00:00.000+01:00",
      { zoneNames: { CET: "+01:00" } },
    ],
    [
      "2023-07-01 10:00 MESZ",
      "yyyy-MM-dd HH:mm z",
      "2023-07-01T10:00:00.000+02:00",
      { zone: "Europe/Berlin", locale: "de" },
    ],
    [
      "25 Dec 2023 10:30 GMT",
      "d MMM yyyy HH:mm 'GMT'",
      "2023-12-25T19:30:00.000+09:00",
      { zone: "Asia/Tokyo" },
    ],
    ["[25/Dec/2023:10:30:00 +0100]", "[dd/MMM/yyyy:HH:mm:ss Z]", "2023-12-25T09:30:00.000Z"],
    ["2023-12-25 9:15 a. m.", "yyyy-MM-dd h:mm a", "2023-12-25T09:15:00.000Z", { locale: "ja" }],
    ["2023-12-25 10:30:00.1 +0000 UTC", undefined, "2023-12-25T10:30:00.100Z"],
    ["2023-12-25T10:30Z[Europe/Berlin]", undefined, "2023-12-25T11:30:00.000+01:00"],
    ["2023-10-29T02:30+01:00[!Europe/Berlin][x=y]", undefined, "2023-10-29T02:30:00.000+01:00"],
    ["1880-01-01T00:00+00:53[Europe/Berlin]", undefined, "1880-01-01T00:00:00.000+00:53:28"],
    ["2023-12-31T24:00", undefined, "2024-01-01T00:00:00.000Z"],
    ["2023-12-25T10,5", undefined, "2023-12-25T10:30:00.000Z"],
    ["1919-03-31", undefined, "1919-03-31T00:30:00.000-04:00", { zone: "America/Toronto" }],
  ])("the instant %j as %s", (...[text, pattern, result, options]) => {
    expect(outcome(() => text.toDateTime(pattern, options))).toBe(result);
  });

  test.each([
    ["2007-11-13T09:00/15T17:00", "2007-11-13T09:00:00.000Z/2007-11-15T17:00:00.000Z"],
    ["2008-02-15/16", "2008-02-15T00:00:00.000Z/2008-02-16T00:00:00.000Z"],
    ["20080215/0314", "2008-02-15T00:00:00.000Z/2008-03-14T00:00:00.000Z"],
    ["20080215T1000/1530", "2008-02-15T10:00:00.000Z/2008-02-15T15:30:00.000Z"],
    ["2023-W05-1/W06-3", "2023-01-30T00:00:00.000Z/2023-02-08T00:00:00.000Z"],
    ["2023-01-01/2024", "2023-01-01T00:00:00.000Z/2024-01-01T00:00:00.000Z"],
    [" 2023-12-25 10:00 +01:00/15:30\n", "2023-12-25T09:00:00.000Z/2023-12-25T14:30:00.000Z"],
    [
      "2023-03-25T12:00[Europe/Berlin]/P1D",
      "2023-03-25T12:00:00.000+01:00/2023-03-26T12:00:00.000+02:00",
    ],
    ["2023-12-25T10:00/15", "! unexpected-text"],
    ["P1D/P2D", "! unexpected-text"],
  ])("the interval %j", (text, result) => {
    expect(outcome(() => text.toInterval())).toBe(result);
  });
});

describe("smart mode refuses", () => {
  test.each<Row>([
    ["2023-12-25 358", "yyyy-MM-dd DDD", "conflict"],
    ["2023 2024", "yyyy yyyy", "conflict"],
    ["0044 BC", "yyyy G", "conflict"],
    ["10:00 +0100 PST", "HH:mm Z z", "conflict"],
    ["2023-07-01 10:00 +01:00 Europe/Berlin", "yyyy-MM-dd HH:mm ZZ ZZZ", "conflict"],
    ["1/2/3", "d/M/yy", "short-year"],
    ["2023125", "yyyyMMdd", "digit-count"],
    ["130", "HHmm", "digit-count"],
    ["202312-05", undefined, "bare-digits"],
    ["2023 12", undefined, "trailing-text"],
    ["2023-12-25 10-15", undefined, "trailing-text"],
    ["2023-12-25 10.30", undefined, "ambiguous-time"],
    ["2023-12-25T24:00:01", undefined, "out-of-range"],
    ["2023-12-25T10:30[u-ca=hebrew]", undefined, "unsupported-annotation"],
    ["2023-12-25T10:30[!x=y]", undefined, "unsupported-annotation"],
    ["2023-12-25T10:30 PST", undefined, "trailing-text"],
    ["2011-12-30", undefined, "skipped-time", { zone: "Pacific/Apia" }],
    ["275760-01-01", undefined, "out-of-range"],
    ["275759-12-31T23:00Z", undefined, "out-of-range", { zone: "+02:00" }],
  ])("%j as %s", (...[text, pattern, code, options]) => {
    expect(outcome(() => text.toDateTime(pattern, options))).toBe(`! ${code}`);
  });
});

describe("strict mode", () => {
  beforeEach(() => configure({ mode: "strict" }));

  test.each<[string, string | undefined]>([
    ["5/12/2023", "d/M/yyyy"],
    ["2023-12-25 10:30:00.123456", "yyyy-MM-dd HH:mm:ss.S"],
    ["20231225T103000+0100", undefined],
    ["2023-W52-1T10:30,5Z", undefined],
    ["2023-12-25T10:30+01:00[Europe/Berlin]", undefined],
    ["-0044-03-15T00:00:00.000+00:53:28", undefined],
  ])("accepts %j as %s", (text, pattern) => {
    expect(text.toDateTime(pattern)).toEqual(text.toDateTime(pattern, { mode: "smart" }));
  });

  test.each<[string, string | undefined]>([
    ["25/12/2023", "dd/MM/yy"],
    ["25/12/20233", "dd/MM/yyyy"],
    [" 25/12/2023", "dd/MM/yyyy"],
    ["25 AT 10", "dd 'at' HH"],
    ["25th", "dd"],
    ["10:30:00.12", "HH:mm:ss.SSS"],
    ["10:30:00.1234", "HH:mm:ss.SSS"],
    ["4:05\u202fPM", "h:mm a"],
    ["2023-1-5", undefined],
    ["2023-12T10:30", undefined],
    ["2023-12-25T", undefined],
    ["2023-12-25t10:30z", undefined],
    ["2023-12-25T103000", undefined],
    ["2023-12-25T10:30:00+0100", undefined],
  ])("refuses %j as %s, which smart reads", (text, pattern) => {
    expect(text.toDateTimeOption(pattern).isDefined).toBe(false);
    expect(text.toDateTimeOption(pattern, { mode: "smart" }).isDefined).toBe(true);
  });
});

describe("a file of dates gives the same results however it was saved", () => {
  const file =
    "2023-12-25T10:30:00Z\nMon, 25 Dec 2023 10:30:00 GMT\n25/12/2023 11:30 AM Europe/Berlin\n";
  const formats = [
    "yyyy-MM-dd'T'HH:mm:ssZZ",
    "EEE, dd MMM yyyy HH:mm:ss Z",
    "dd/MM/yyyy hh:mm a ZZZ",
  ];

  test.each([
    ["as it is", file],
    ["with CRLF", file.replaceAll("\n", "\r\n")],
    ["with a byte-order mark", `\ufeff${file}`],
    ["padded", file.replace(/^.+$/gm, "  $&\t")],
    ["in capitals", file.toUpperCase()],
    ["in small letters", file.toLowerCase()],
  ])("%s", (_how, saved) => {
    const lines = saved.split("\n").filter(Boolean);
    expect(lines.map((line) => line.toDateTime(formats).getMillis())).toEqual(
      Array(3).fill(1703500200000),
    );
  });
});
