// The page on tables, logs and files.
import { gzipSync } from "node:zlib";
import {
  ADDRESS,
  byTheCommand,
  clipboard,
  downloaded,
  drop,
  field,
  openPageForEachTest,
  page,
  paste,
  press,
  textOf,
} from "../support/page";

openPageForEachTest();

const TABLE = [
  "Id;Booked;Paid;Amount",
  "1000594757;25.04.2024;03.05.2024;3,50",
  "1000594758;26.04.2024;04.05.2024;7,00",
];
const LOG = "Dec 31 23:59:58 web: ünï\r\n  at main\r\nJan  1 00:00:05 web: up\r\n";
const download = () => page.getByRole("button", { name: "Download" });

test.each([
  ["bank.csv", Buffer.from(`\ufeff${TABLE.join("\r\n")}`, "utf16le"), {}, "2024-04-25;2024-05-03"],
  [
    "-Ann's bank.csv",
    Buffer.from(`${TABLE.join("\r\n")};ä\r\n`, "latin1"),
    { Pattern: "d'.'M.yyyy" },
    "2024-05-04;7,00;ä",
  ],
  [
    "mail.log",
    Buffer.from(LOG),
    { Zone: "-05:00", "Default year": "2023" },
    "2024-01-01T00:00:05.000-05:00 web",
  ],
  ["bank.csv.gz", gzipSync(TABLE.join("\n")), { "Format to print": "d MMM yyyy" }, "25 Apr 2024"],
  [
    "trips.csv",
    Buffer.from("Date#Time\n25.04.49#10:00\n"),
    {
      Separator: "#",
      "Join columns": "Date,Time",
      Century: "1950",
      Zone: "+02:00",
      "Zone of the result": "UTC",
    },
    "1949-04-25T08:00:00.000Z",
  ],
])(
  "the download of %s is what was shown, and what the command writes",
  async (name, bytes, fields, part) => {
    await drop(name, bytes);
    await page.getByRole("radio", { name: name.includes("log") ? "log" : "table" }).check();
    await page.getByText("More", { exact: true }).click();
    for (const [label, value] of Object.entries(fields)) await field(label).fill(value);
    expect(await textOf("#preview")).toContain(part);
    const output = name.replace(".gz", "").replace(".", "-iso.");
    expect(await downloaded()).toEqual(byTheCommand(await textOf("#command"), name, bytes, output));
    await press("Copy result");
    await page.getByText("Copied").waitFor();
    expect(await clipboard()).toContain(part);
  },
);

test("each column has a checkbox and its count of stray cells, and the lines are the report's", async () => {
  await paste(...TABLE, "", "1000594759;27.04.2024;31.04.2024;1,00");
  expect(await textOf("#columns")).toMatch(
    /Id[^]*mere numbers[^]*Booked[^]*0 stray cells[^]*Paid[^]*1 stray cell/,
  );
  await page.getByRole("button", { name: "Paid" }).press("Enter");
  expect(await textOf("#rows")).toMatch(/5\s+31.04.2024\s+does not fit/);
  expect(await textOf("#report")).toContain('line 5: "31.04.2024"');
  expect(await page.evaluate("document.activeElement.textContent")).toBe("Paid");
  await field("Convert Booked").uncheck();
  await field("Convert Id").check();
  expect(await textOf("#preview")).toContain("Z;25.04.2024;2024-05-03");
  await paste("Version;Booked;Paid", "1.2.10;25.04.2024;03.05.2024");
  expect(await textOf("#preview")).toContain("1.2.10;2024-04-25;2024-05-03");
  await field("Convert Booked").uncheck();
  await field("Convert Paid").uncheck();
  expect(await textOf("#report")).toBe("No column is chosen.");
  expect(await download().isDisabled()).toBe(true);
});

test("each column has its own order, and nothing is converted while one is open", async () => {
  const text = "a,b\n03/04/2024,03/04/2024";
  await paste(text);
  expect(await textOf("#report")).toMatch(/day first in the field “Order”[^]*Nothing was written/);
  expect(await download().isDisabled()).toBe(true);
  await press("3 April 2024");
  await field("Order of b").selectOption("month first");
  expect(await textOf("#preview")).toContain("2024-04-03,2024-03-04");
  expect(await downloaded()).toEqual(
    byTheCommand(await textOf("#command"), "table.csv", Buffer.from(text), "table-iso.csv"),
  );
});

test("columns can be joined and parted, and offsets kept", async () => {
  await paste("Date,Time,TZ", "25.04.2024,10:00,+02:00");
  await press("Join Date + Time + TZ");
  expect(await textOf("#report")).toContain("give the field “Keep offsets”");
  await page.getByText("More", { exact: true }).click();
  await field("Keep offsets").selectOption("yes");
  expect(await textOf("#preview")).toBe("Date\n2024-04-25T10:00:00.000+02:00");
  await field("Convert Date + Time + TZ").click();
  expect(await textOf("#preview")).toContain("2024-04-25,10:00,+02:00");
});

test("the user's own text stays as it is in advice", async () => {
  await paste("a", "25.04.2024", "26.04.2024", "--zone x");
  expect(await textOf("#report")).toContain('line 4: "--zone x"');
});

test("one column with a header is a table", async () => {
  await paste("Booked", "25.04.2024");
  expect(String(await downloaded())).toBe("Booked\n2024-04-25");
});

test.each(["", "MMM d HH:mm:ss"])(
  "a log with no year asks for one, with the pattern %j",
  async (pattern) => {
    await paste(LOG);
    await field("Pattern").fill(pattern);
    expect(await textOf("#verdict")).toContain("Which year?");
    expect(await download().isDisabled()).toBe(true);
    await press("The last twelve months");
    const instants = (text: string) => text.match(/\d{4}-\S+Z/g);
    const shown = instants(await textOf("#rows"));
    expect(shown).toEqual(instants(String(await downloaded())));
    expect(parseInt(shown[1]) - parseInt(shown[0])).toBe(1);
  },
);

test("an empty file, an image and a folder have their own messages, and the text stays", async () => {
  await paste(...TABLE);
  await drop("a.csv", Buffer.alloc(0));
  expect(await textOf("#verdict")).toContain('"a.csv" is empty');
  await drop("a.png", Buffer.from("\x89PNG"), "image/png");
  expect(await textOf("#verdict")).toContain("is an image");
  // A drop from the desktop, which a page cannot make for itself.
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [__dirname], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", { type, x: 700, y: 20, data });
  await page.getByText("is a folder").waitFor();
  expect(await download().isVisible()).toBe(false);
  await press("Back to the text");
  expect(await textOf("#preview")).toContain("2024-04-25");
});

test("a large file is chosen with a button, stays out of the box, and is worked on in slices", async () => {
  const rows = Array.from(
    { length: 200_000 },
    (_, n) => `${n},${(n % 28) + 1}/03/2024 10:00,A text of some length,${n % 977}`,
  );
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Choose a file")]);
  await chooser.setFiles({
    name: "big.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(`id,when,text,n\n${rows.join("\n")}`),
  });
  await page.getByRole("progressbar").waitFor();
  expect(await download().isDisabled()).toBe(true);
  expect(await textOf("#rows-title")).toBe("Rows: 200,000");
  expect((await page.locator("#text").inputValue()).length).toBeLessThan(10_000);
  expect(String(await downloaded()).split("T10:00:00.000")).toHaveLength(200_001);
});

test("a link of the first version shows its column", async () => {
  await page.goto(`${ADDRESS}#${new URLSearchParams({ text: TABLE.join("\n"), column: "3" })}`);
  await page.getByRole("button", { name: "Paid", pressed: true }).waitFor();
});
