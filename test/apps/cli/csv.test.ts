import { file, run } from "../../support/command";

describe("csv", () => {
  const bank = (a: string, b: string, c: string) =>
    `Statement\r\n\r\nId;Booked;Text\r\n1;${a};"Café; ""large""\r\nto go"\r\n2;"${b}";Rent;more\r\n3; ${c} \r\n;;Total`;
  const [before, after] = [
    bank("03/04/2024", "25/04/2024", "02/05/2024"),
    bank("2024-04-03", "2024-04-25", "2024-05-02"),
  ];

  test.each<[string, (text: string) => Buffer]>([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["Windows-1252", (text) => Buffer.from(text, "latin1")],
    ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("keeps every other byte of %s", async (_, encode) => {
    const { status, bytes, err } = await run(["csv"], encode(before));
    expect(bytes).toEqual(encode(after));
    expect(err).toContain(`"Booked": "dd/MM/yyyy" reads 3 cells, from 2024-04-03 to 2024-05-02`);
    expect(status).toBe(0);
  });

  test.each([
    ["a\tb\n25/04/2024\t1\n", "a\tb\n2024-04-25\t1\n", []],
    ["sep=|\na|b\n1,5|25/04/2024\n", "sep=|\na|b\n1,5|2024-04-25\n", []],
    ["25/04/2024,1\n03/05/2024,2\n", "2024-04-25,1\n2024-05-03,2\n", []],
    ["a~b\n25/04/2024~1\n", "a~b\n2024-04-25~1\n", ["--delimiter", "~"]],
    ["a,b\n2024-04-25,1\n", 'a,b\n"Apr 25, 2024",1\n', ["--print", "MMM d, yyyy"]],
    ["a,b\n03/04/2024,25/04/2024\n", "a,b\n2024-04-03,2024-04-25\n", []],
    ["a,b\n25/04/2024,26/04/2024\n", "a,b\n25/04/2024,2024-04-26\n", ["--column", "b"]],
    ["a,b\n03/04/2024,1\n", "a,b\n2024-03-04,1\n", ["--column", "1", "--format", "MM/dd/yyyy"]],
  ])("rewrites %j", async (input, out, flags) => {
    expect(await run(["csv", ...flags], input)).toMatchObject({ status: 0, out });
  });

  test("leaves a stray cell as it is, and reports it", async () => {
    const input = "a,b\n25/04/2024,1\n26/04/2024,2\nPending,3\n";
    const { status, out, err } = await run(["csv"], input);
    expect([status, out]).toEqual([1, "a,b\n2024-04-25,1\n2024-04-26,2\nPending,3\n"]);
    expect(err).toContain('line 4: "Pending"');
    expect(JSON.parse((await run(["csv", "--json"], input)).out).columns).toMatchObject([
      { column: 1, name: "a", earliest: "2024-04-25", misfits: [{ line: 4, text: "Pending" }] },
    ]);
  });

  test("gives the format in other dialects", async () => {
    const [{ spellings }] = JSON.parse(
      (await run(["csv", "--json"], "a,b\n25/4/2024,1\n")).out,
    ).columns;
    expect(spellings).toEqual({
      strftime: "%-d/%-m/%Y",
      "java.time": "d/M/yyyy",
      moment: "D/M/YYYY",
      pandas: "%d/%m/%Y",
    });
    expect((await run(["infer", "25/04/2024"])).out).toMatch(/strftime +%d\/%m\/%Y/);
  });

  test("says which columns it leaves, and why", async () => {
    const rows = "2024-04-25,10:30,1000594757,Apr 25\n2024-04-26,11:45,1000594758,Apr 26\n";
    const { columns, left } = JSON.parse((await run(["csv", "--json"], `d,t,id,day\n${rows}`)).out);
    expect(columns).toHaveLength(1);
    expect(left).toMatchObject([
      { name: "t", reason: expect.stringContaining("times of day") },
      { name: "id", reason: expect.stringContaining("numbers") },
      { name: "day", reason: expect.stringContaining("no year") },
    ]);
  });

  test.each([
    ["a,b\n03/04/2024,1\n", [], 1, /--date-order DMY[^]*2024-04-03[^]*Nothing was written/],
    ["a,b\n2024-04-03,1\n", ["--column", "c"], 2, /no column "c".*"a", "b"/],
    [`a,b\n2024-04-03,"1\n${"2024-04-03,1\n".repeat(100_000)}`, [], 1, /line 2 .*never closes/],
  ])("writes nothing where it cannot go on: %#", async (input, flags, status, message) => {
    const result = await run(["csv", file("refused.csv", input), ...flags]);
    expect(result).toMatchObject({ status, out: "", err: expect.stringMatching(message) });
  });

  test("gives back a table without dates, and says so", async () => {
    expect(await run(["csv"], "a,b\n")).toMatchObject({
      status: 1,
      out: "a,b\n",
      err: expect.stringContaining("No column holds dates"),
    });
  });
});
