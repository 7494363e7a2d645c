// Drives the page in Chromium, from disk.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { source as axeSource } from "axe-core";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../support/chromium";

const ADDRESS = pathToFileURL(join(__dirname, "../../dist/playground.html")).href;
let browser: Browser;
let page: Page;
let trouble: string[];

async function textOf(selector: string) {
  await page.locator("main:not([aria-busy=true])").waitFor();
  return page.locator(selector).innerText();
}
const paste = (...rows: string[]) => page.getByLabel(/^Dates/).fill(rows.join("\n"));

beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

beforeEach(async () => {
  page = await browser.newPage({
    timezoneId: "UTC",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("console", (message) => trouble.push(message.text()));
  page.on("request", (request) => request.url().startsWith(ADDRESS) || trouble.push(request.url()));
  await page.goto(ADDRESS);
});

afterEach(async () => {
  await page.close();
  expect(trouble).toEqual([]);
});

test("a column gives its format, its values, its stray rows and code to copy", async () => {
  await paste("Booked", "03.04.2024", "25.04.2024");
  expect(await textOf("#verdict")).toMatch(/Found\s+dd.MM.yyyy/);
  expect(await textOf("#rows")).toMatch(/Booked\s+does not fit\s+2\s+03.04.2024\s+2024-04-03/);
  await page.getByRole("button", { name: "Copy code" }).click();
  expect(await page.evaluate("navigator.clipboard.readText()")).toBe(
    'text.toLocalDate("dd.MM.yyyy")',
  );
});

test("an open order shows both readings, and a click chooses", async () => {
  await paste("03/04/2024");
  expect(await textOf("#rows")).toMatch(/2024-04-03\s+2024-03-04/);
  await page.getByRole("button", { name: "4 March 2024" }).click();
  expect(await textOf("#verdict")).toMatch(/Found\s+MM\/dd\/yyyy/);
});

test("each run of letters has the colour of the text that it read", async () => {
  await paste("Dec. 25th 2023");
  await page.getByLabel(/^Pattern/).fill("MMM d yyyy");
  await textOf("#detail");
  const pieces = await page
    .locator(".anatomy li:has(.piece)")
    .evaluateAll((items) =>
      items.map(({ children: [letters, text, name] }) => [
        `${letters.textContent} ${text.textContent} ${name.textContent}`,
        new Set([letters, text].map((each) => getComputedStyle(each).backgroundColor)).size,
      ]),
    );
  expect(pieces).toEqual([
    ["MMM Dec. month", 1],
    ["d 25th day", 1],
    ["yyyy 2023 year", 1],
  ]);
});

test("an error shows its place, and a mend can be taken", async () => {
  await paste("12/25/2023");
  await page.getByLabel(/^Pattern/).fill("DD/MM/yyyy");
  expect(await textOf("#verdict mark")).toBe("DD");
  await page.getByRole("button", { name: "Use it" }).click();
  expect(await textOf("#detail mark")).toBe("25");
  await page.getByRole("button", { name: "Use it" }).first().click();
  expect(await textOf("#rows")).toContain("2023-12-25");
});

test("the address holds the state", async () => {
  await paste("3. März 2024 10:30 UTC");
  await page.getByLabel("Locale").fill("de");
  await page.getByLabel("Zone").fill("Asia/Tokyo");
  await page.waitForURL(/Tokyo/);
  const other = await browser.newPage();
  await other.goto(page.url());
  await other.getByText("2024-03-03T19:30:00.000+09:00").first().waitFor();
});

test("of ten thousand rows only a few exist, and the keyboard reaches the last", async () => {
  const rows = Array.from({ length: 10_000 }, (_, n) =>
    new Date(n * 86_400_000).toISOString().slice(0, 10),
  );
  await page.goto(`${ADDRESS}#text=${rows.join("%0A")}`);
  await page.getByText("Rows: 10,000").waitFor();
  await page.getByRole("listbox", { name: "Rows" }).press("End");
  expect(await textOf("#detail")).toMatch(/Row 10000\s*LocalDate 1997-05-18/);
  expect(await page.locator(".row").count()).toBeLessThan(50);
});

test("pasted text is only text, and a phone's width holds it", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  const markup = `<img src=x onerror=alert(1)>${"x".repeat(300)}`;
  await paste(markup);
  await page.getByLabel(/^Pattern/).fill(`'${markup}'`);
  expect(await textOf("#rows")).toContain("<img src=x");
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(340);
});

test("a link holds every row, or says that it cannot", async () => {
  const copyLink = async (rows: number) => {
    await page.evaluate((count) => {
      const area = document.querySelector("textarea")!;
      area.value = Array(count).fill("25/12/2023 10:30:00").join("\n");
    }, rows);
    await page.getByRole("button", { name: "Copy link" }).click();
  };
  await copyLink(50_000);
  await page.getByText("Copied").waitFor();
  const link: string = await page.evaluate("navigator.clipboard.readText()");
  expect(link.split("%0A")).toHaveLength(50_000);
  await copyLink(80_000);
  await page.getByText("Too long for a link").waitFor();
});

test("the span and the doubts are shown, and a stray row is not read", async () => {
  await paste("9/24/06", "3/31/55");
  expect(await textOf("#verdict")).toMatch(/earliest is 1955-03-31|latest 2055/);
  await paste("1/2", "3/16");
  expect(await textOf("#verdict")).toContain("Doubt: The rows could as well be scores");
  await paste("22:15:29:606", "22:15:29:615", "22:15:35:11");
  expect(await textOf("#rows")).toMatch(/22:15:35:11\s+does not fit/);
});

const TABLE = [
  "Id;Booked;Paid;Amount",
  "1000594757;25.04.2024;03.05.2024;3,50",
  "1000594758;26.04.2024;04.05.2024;7,00",
];

test("a table shows its columns with dates, and one can be chosen", async () => {
  await paste(...TABLE);
  expect(await textOf("#columns")).toMatch(/Id\s*it may be mere numbers\s+Booked\s+Paid$/);
  expect(await textOf("#code")).toBe('row["Booked"].toLocalDate("dd.MM.yyyy")');
  await page.getByRole("button", { name: "Paid" }).click();
  expect(await textOf("#verdict")).toContain(
    "The earliest is 2024-05-03, and the latest 2024-05-04.",
  );
  await page.waitForURL(/column=3/);
});

async function drop(name: string, bytes: Buffer) {
  await page.evaluate(
    ([name, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(content)], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [name, [...bytes]] as const,
  );
  await page.locator("#command", { hasText: name.slice(-8) }).waitFor();
}

/** What the command line that the page shows writes, given these bytes under this name. */
async function byTheCommand(name: string, bytes: Buffer, output: string) {
  const cwd = mkdtempSync(join(tmpdir(), "implicit-time-page-"));
  try {
    writeFileSync(join(cwd, name), bytes);
    const line = (await textOf("#command")).replace("implicit-time", 'node "$CLI"');
    const env = { ...process.env, TZ: "UTC", CLI: join(__dirname, "../../dist/cli.cjs") };
    execFileSync("sh", ["-c", `${line} || test $? = 1`], { cwd, env, stdio: "ignore" });
    return readFileSync(join(cwd, output));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const LOG = "Dec 31 23:59:58 web: ünï\r\n  at main\r\nJan  1 00:00:05 web: up\r\n";

test.each([
  ["bank.csv", Buffer.from(`\ufeff${TABLE.join("\r\n")}`, "utf16le"), {}, "2024-04-25;2024-05-03"],
  [
    "-Ann's bank.csv",
    Buffer.from(`${TABLE.join("\r\n")};ä\r\n`, "latin1"),
    { Pattern: "d'.'M.yyyy" },
    "2024-05-04;7,00;ä\r\n",
  ],
  [
    "mail.log",
    Buffer.from(LOG),
    { Zone: "-05:00", "Default year": "2023" },
    "  at main\r\n2024-01-01T00:00:05.000-05:00 web",
  ],
])("the download of %s is what the command writes", async (name, bytes, fields, part) => {
  await drop(name, bytes);
  for (const [label, value] of Object.entries(fields))
    await page
      .getByLabel(new RegExp(`^${label}`))
      .first()
      .fill(value);
  await textOf("#command");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  expect(readFileSync(await download.path())).toEqual(
    await byTheCommand(name, bytes, name.replace(".", "-iso.")),
  );
  await page.getByRole("button", { name: "Copy result" }).click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate("navigator.clipboard.readText()")).toContain(part);
});

test("what is converted is the text as it stands, and a column that is chosen is converted too", async () => {
  await drop("bank.csv", Buffer.from(TABLE.join("\n")));
  await paste(...TABLE.slice(0, 2), "", TABLE[2].replace("26.04", "31.04"));
  await page.getByRole("button", { name: /^Id/ }).click();
  expect(await textOf("#command")).toBe(
    "implicit-time csv table.csv --column 1 --column 2 --column 3 --output table-iso.csv",
  );
  expect(await textOf("#rows-title")).toBe("Rows: 2");
  await page.getByRole("button", { name: "Copy result" }).click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate("navigator.clipboard.readText()")).toContain(
    "Z;31.04.2024;2024-05-04",
  );
  expect(await textOf("#report")).toMatch(/line 4: "31.04.2024"/);
});

test("with an open order nothing is converted, and the page says why", async () => {
  await paste("Booked,Amount", "03/04/2024,1", "05/04/2024,2");
  await page.getByRole("button", { name: "Copy result" }).click();
  await page.getByText("Nothing to copy").waitFor();
  expect(await textOf("#report")).toContain("Nothing was written");
});

test("prose has every date marked", async () => {
  await paste(
    "We met on 4 March 2024 at 10:00 and left on 5 March 2024.",
    "It was paid on 2024-04-01.",
  );
  expect(await textOf("#verdict")).toContain("3 dates in the text");
  expect(await page.locator("mark.stamp").allInnerTexts()).toEqual([
    "4 March 2024 at 10:00",
    "5 March 2024",
    "2024-04-01",
  ]);
  expect(await textOf("#code")).toBe("findDates(text)");
  expect(await page.locator("#convert").isHidden()).toBe(true);
});

test("an entry of a log that cannot be read is stray", async () => {
  await paste(
    "2024-02-28 10:00:00 a",
    "2024-02-29 10:00:00 b",
    "2024-02-30 10:00:00 c",
    "2024-03-01 10:00:00 d",
  );
  expect(await textOf("#rows-title")).toBe("Rows: 4, of which 1 stray");
});

test("several patterns are told apart", async () => {
  await paste("25.04.2024", "26.04.2024", "27 Apr 2024", "28 Apr 2024");
  expect(await textOf("#verdict code")).toMatch(/^\S.*yyyy or \S.*yyyy$/);
  expect(
    await page
      .getByLabel(/^Pattern/)
      .first()
      .getAttribute("placeholder"),
  ).toContain(" or ");
});

test("a column's button keeps the focus", async () => {
  await paste(...TABLE);
  await page.getByRole("button", { name: "Paid" }).press("Enter");
  await page.getByRole("button", { name: "Paid", pressed: true }).waitFor();
  expect(await page.evaluate("document.activeElement.textContent")).toBe("Paid");
});

test.each([390, 1280])(
  "at %d px the result comes before the options, and axe finds nothing",
  async (width) => {
    await page.setViewportSize({ width, height: 844 });
    await textOf("#verdict");
    const top = async (selector: string) => (await page.locator(selector).boundingBox()).y;
    expect(await top("#verdict")).toBeLessThan(Math.min(await top("#zone"), 844));
    await page.evaluate(axeSource);
    for (const example of await page.locator("#examples button").all()) {
      await example.click();
      await textOf("#verdict");
      expect(
        await page.evaluate(
          "axe.run({ preload: false }).then(({ violations }) => violations.map(({ id, nodes }) => `${id} ${nodes[0].target}`))",
        ),
      ).toEqual([]);
    }
  },
);

test("a log has its timestamps marked, also while its order is open", async () => {
  await paste(
    "web | 03/04/2024 10:00:01 up since 2020-01-01",
    "  at main",
    "web | 05/04/2024 10:00:02 down",
  );
  await page.getByRole("button", { name: "3 April 2024" }).waitFor();
  expect(await page.locator("mark.stamp").allInnerTexts()).toEqual([
    "03/04/2024 10:00:01",
    "05/04/2024 10:00:02",
  ]);
  await page.getByRole("button", { name: "3 April 2024" }).click();
  await page.getByText("2024-04-05T10:00:02.000").first().waitFor();
  expect(await textOf("#code")).toBe('lines.map(inferTimestamp(lines, { dateOrder: "DMY" }).read)');
});

test("a link of the first version opens", async () => {
  await page.goto(
    `${ADDRESS}#text=3.+M%C3%A4rz+10%3A30+UTC&pattern=d.+MMMM+HH%3Amm+z&zone=Asia%2FTokyo&locale=de&mode=strict&order=DMY&year=2024`,
  );
  await page.getByText("2024-03-03T19:30:00.000+09:00").first().waitFor();
});
