import { file, run } from "../../support/command";

test.each([
  [
    ["read", "Dec 25, 2023 4:05pm", "4pm", "1703500200"],
    "",
    "2023-12-25T16:05:00.000\n16:00:00.000\n2023-12-25T10:30:00.000Z\n",
  ],
  [["read"], "03/04/2024\n\n25/04/2024", "2024-04-03\n\n2024-04-25\n"],
  [["read", "--date-order", "mdy", "--print", "d MMM"], "03/04/2024\n", "4 Mar\n"],
  [
    ["read", "--zone", "Europe/Berlin", "--print", "unix"],
    "2024-01-01\n2024-01-01 01:00\n",
    "1704063600\n1704067200\n",
  ],
  [
    ["read", "--format", "excel", "--format", "iso"],
    "45285.5\n2024-01-01\n10:30\n",
    "2023-12-25T12:00:00.000\n2024-01-01\n10:30:00.000\n",
  ],
  [
    ["read", "--zone-names", "IST=+05:30", "--print", "http", "1 Jan 2024 10:00 IST"],
    "",
    "Mon, 01 Jan 2024 04:30:00 GMT\n",
  ],
  [["read"], "", ""],
])("%j reads %j", async (args, input, out) => {
  expect(await run(args, input)).toMatchObject({ status: 0, out, err: "" });
});

const saved = '"3. März 2024"\n\n4. Mai 2024\n';
test.each([
  ["CR", Buffer.from(saved.replaceAll("\n", "\r"))],
  ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${saved.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${saved}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(saved, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(saved, "latin1")],
])("reads a file saved as %s", async (_how, bytes) => {
  expect((await run(["read", "--locale", "de", "--file", file("dates.txt", bytes)])).out).toBe(
    "2024-03-03\n\n2024-05-04\n",
  );
});

test("keeps rows aligned, and reports the first 20 that it cannot read", async () => {
  const lines = [
    "\u001b[2J",
    "9".repeat(200_000),
    ...Array(23).fill("x"),
    ...Array(30).fill("2024-01-01"),
  ];
  const { status, out, err } = await run(["read"], lines.join("\n"));
  expect([status, out]).toEqual([1, "\n".repeat(25) + "2024-01-01\n".repeat(30)]);
  expect(err).toMatch(
    /^line 1: "\\u001b\[2J": .*\nline 2: .*limit.*\n(line .*\n){18}and 5 more.*\n$/,
  );
});

test.each([
  ["03/04/2024\n", /--date-order DMY for "dd\/MM\/yyyy"[^]*2024-04-03 or 2024-03-04/],
  ["25/04/2024\n04/26/2024\n", /Line 2, "04\/26\/2024", needs the month first/],
  ["Dec 25 10:30:00\n", /--default-year/],
])("writes nothing for %j", async (input, advice) => {
  expect(await run(["read"], input)).toMatchObject({
    status: 1,
    out: "",
    err: expect.stringMatching(advice),
  });
});

test("does not read a stray line with the column's pattern, and says what is doubtful", async () => {
  expect(await run(["read"], "22:15:29:606\n22:15:29:615\n22:15:35:11\n")).toMatchObject({
    status: 1,
    out: "22:15:29.606\n22:15:29.615\n\n",
  });
  expect((await run(["read"], "9/24/06\n3/31/45\n")).err).toMatch(/^Doubt: .*--pivot-year/);
  expect(await run(["read"], "3292879998\n3292879538\n")).toMatchObject({ status: 1, out: "" });
});

test("infers, in words and as data", async () => {
  const input = "Booked\n25.04.2024\n26.04.2024\n";
  expect((await run(["infer"], input)).out).toMatch(
    /Line 1, "Booked"[^]*text.toLocalDate\("dd.MM.yyyy"\)/,
  );
  expect(JSON.parse((await run(["infer", "--json"], input)).out)).toMatchObject({
    format: "dd.MM.yyyy",
    misfits: [{ line: 1, text: "Booked" }],
  });
});

test.each([
  "nope",
  "read --nope",
  "read --file nope",
  "read --file .",
  "read --zone Nope",
  "read --format DD.MM.YYYY",
  "read --print auto",
  "infer --print iso",
])("%s is wrong use, with no stack trace", async (args) =>
  expect(await run(args.split(" "))).toMatchObject({
    status: 2,
    out: "",
    err: expect.stringMatching(/^(?![^]*\n\s+at )./),
  }),
);

test("the command has the relative dates and the calendars", async () => {
  const relative = ["read", "3 days ago", "--format", "relative", "--reference", "2020-03-01"];
  expect((await run([...relative, "--print", "yyyy-MM-dd"])).out).toBe("2020-02-27\n");
  expect((await run(["csv", "--calendar", "roc"], "a,b\n113/02/29,1\n")).out).toBe(
    "a,b\n2024-02-29,1\n",
  );
});

test("read and infer point to the command for a file, a table or a log", async () => {
  const rows = "id,day,text\n1,25/04/2024,Rent\n2,26/04/2024,Tea\n";
  const lines = "2024-04-25 10:00:00 INFO up\n2024-04-25 10:00:01 WARN down\n";
  expect((await run(["read", file("rows.csv", rows)])).err).toContain("implicit-time csv");
  expect((await run(["infer"], rows)).err).toContain("use implicit-time csv");
  expect((await run(["read"], lines)).err).toContain("use implicit-time log");
});

test("a line end may be cut between two chunks", async () => {
  const chunks = ["2024-01-01\r", "\n2024-01-02\r", "2024-01-03\r"].map((text) =>
    Buffer.from(text),
  );
  expect((await run(["read"], chunks)).out).toBe("2024-01-01\n2024-01-02\n2024-01-03\n");
});

test.each(["\n", "\r\n", "\r"])(
  "%j ends a line for every command, also among other ends",
  async (end) => {
    const text = (a: string, b: string, c: string) => `${a}${end}${b}\n${c}\r`;
    const [before, after] = [
      (day: number) => `${day}/04/2024`,
      (day: number) => `2024-04-${day}`,
    ].map((form) => [25, 26, 27].map(form) as [string, string, string]);
    expect((await run(["read"], text(...before))).out).toBe(`${after.join("\n")}\n`);
    expect((await run(["csv"], text(...before))).out).toBe(text(...after));
    expect((await run(["log", "--print", "yyyy-MM-dd"], text(...before))).out).toBe(text(...after));
  },
);
