// The page on dates and prose.
import { execFileSync } from "node:child_process";
import { source as axeSource } from "axe-core";
import {
  ADDRESS,
  browser,
  clipboard,
  field,
  openPageForEachTest,
  page,
  paste,
  press,
  ROOT,
  textOf,
} from "../support/page";

openPageForEachTest();

const kind = () => textOf("#kinds label:has(:checked)");

test("a column gives its format, its values, its stray rows and code to copy", async () => {
  await paste("03.04.2024", "Pending", "25.04.2024");
  expect(await textOf("#verdict")).toMatch(/Found\s+dd.MM.yyyy/);
  expect(await textOf("#rows")).toMatch(/03.04.2024\s+2024-04-03\s+2\s+Pending\s+does not fit/);
  await page.getByRole("button", { name: "Copy code" }).click();
  expect(await clipboard()).toBe(
    'import "implicit-time";\n\n"03.04.2024".toLocalDate("dd.MM.yyyy");',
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
  await field("Zone").fill("Asia/Tokyo");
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
  expect(await textOf("#detail")).toMatch(/Line 10000\s*LocalDate 1997-05-18/);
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
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", Array(count).fill("25/12/2023 10:30:00").join("\n"));
      area.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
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
  expect(await textOf("#code")).toContain('findDates("We met on');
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
  expect(await textOf("#code")).toContain(
    'lines.map(inferTimestamp(lines, { dateOrder: "DMY" }).read)',
  );
});

test("a link of the first version opens", async () => {
  await page.goto(
    `${ADDRESS}#text=3.+M%C3%A4rz+10%3A30+UTC&pattern=d.+MMMM+HH%3Amm+z&zone=Asia%2FTokyo&locale=de&mode=strict&order=DMY&year=2024`,
  );
  await page.getByText("2024-03-03T19:30:00.000+09:00").first().waitFor();
});

test("the kind is guessed from the whole text, and can be changed for it", async () => {
  await paste("We met on Monday, March 4, 2024, and agreed to ship on April 5, 2024.");
  expect(await kind()).toBe("prose");
  expect(await page.locator("mark.stamp").allInnerTexts()).toEqual([
    "Monday, March 4, 2024",
    "April 5, 2024",
  ]);
  expect(await page.evaluate('getComputedStyle(document.querySelector("#text")).whiteSpace')).toBe(
    "pre-wrap",
  );
  await page.getByRole("radio", { name: "dates" }).check();
  expect(await textOf("#verdict")).toContain("No format");
  await paste("2024-03-04 10:00:00 up");
  expect(await kind()).toBe("log");
});

test("a date with the wrong weekday has the library's error", async () => {
  await paste("Tuesday, Dec 25, 2023");
  expect(await textOf("#detail")).toMatch(/cannot be read[^]*Monday/);
});

test("a typed pattern is tried on the whole line", async () => {
  await paste("Due: 25/12/2023");
  await field("Pattern").fill("'Due: 'dd/MM/yyyy");
  expect(await textOf("#verdict")).toContain("It reads 1 of 1");
});

test("with a zone a time is an instant, and one that the clocks skip is refused", async () => {
  await paste("15. März 2024 14:30", "31. März 2024 02:30");
  await field("Locale").fill("de");
  await field("Zone").fill("Europe/Berlin");
  expect(await textOf("#rows")).toMatch(/2024-03-15T14:30:00.000\+01:00[^]*does not fit/);
  expect(await textOf("#code")).toContain(".toDateTime(");
  await page.locator("#row-1").click();
  expect(await textOf("#detail")).toMatch(/skip|does not exist/);
  expect(await textOf("#detail")).not.toMatch(/--|disambiguation/);
});

test.each([
  ["text=4+มีนาคม+2567&locale=th&calendar=buddhist", "2024-03-04"],
  ["text=令和6年3月4日&locale=ja", "2024-03-04"],
  ["text=3+days+ago&pattern=relative&today=2024-03-07", "2024-03-04"],
  ["text=We+met+on+4+March+2024+here.", "2024-03-04"],
  ["text=2024-03-04+10:00:00+up%0A2024-03-04+10:00:01+down", "2024-03-04T10:00:01"],
  ["text=d,t%0A25.04.2024,10:00&joins=d,t", "2024-04-25T10:00"],
])("the code for %s runs as it is", async (link, value) => {
  await page.goto(`${ADDRESS}#${link}`);
  await page.reload();
  const program = (await textOf("#code")).replace(
    /^(.*);$(?![^])/m,
    "console.log(JSON.stringify($1));",
  );
  const options = { cwd: ROOT, encoding: "utf8" } as const;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toContain(
    value,
  );
});

test("what was picked for a text goes with it, and what was typed stays", async () => {
  await press("A wrong pattern");
  await field("Zone").fill("Asia/Tokyo");
  await paste("03/04/2024");
  await press("4 March 2024");
  await page.locator("#text").press("End");
  await page.keyboard.type(" 10:00");
  expect(await textOf("#rows")).toContain("2024-03-04T10:00:00.000+09:00");
  await paste("05/06/2024");
  expect(await textOf("#verdict")).toContain("Ambiguous");
  expect(
    await Promise.all(["Pattern", "Order", "Zone"].map((label) => field(label).inputValue())),
  ).toEqual(["", "", "Asia/Tokyo"]);
});

test("the first paste replaces the example, and Clear empties the box", async () => {
  await page.evaluate('navigator.clipboard.writeText("25/12/2023")');
  await page.locator("#text").click();
  await page.keyboard.press("Control+V");
  await page.getByText("2023-12-25").first().waitFor();
  expect(await page.locator("#text").inputValue()).toBe("25/12/2023");
  await press("Clear");
  expect(await textOf("#verdict")).toContain("Ready");
  expect(await page.locator("#text").inputValue()).toBe("");
});

test("an open order in prose has buttons, and an arrow key after one changes nothing", async () => {
  await paste("We met on 03/04/2024 and left on 5 April 2024.");
  await page.getByRole("button", { name: "3 April 2024" }).press("Enter");
  await textOf("#verdict");
  await page.keyboard.press("ArrowDown");
  expect(await page.evaluate("document.activeElement.id")).toBe("verdict");
  expect(await textOf("#rows")).toMatch(/2024-04-03[^]*2024-04-05/);
});

test("a range in prose is marked whole", async () => {
  await paste("We are closed Dec 3-5, 2024, and open again on 9 January 2025.");
  expect(await textOf("#rows")).toContain("2024-12-03/2024-12-05");
  expect(await page.locator("mark.stamp").allInnerTexts()).toEqual([
    "Dec 3-5, 2024",
    "9 January 2025",
  ]);
  expect(await textOf("#code")).toContain("{ ranges: true }");
});

test("the help has the letters that stand alone", async () => {
  expect(await page.locator("#tables td:first-child").allInnerTexts()).toEqual(
    expect.arrayContaining([..."dMhH"]),
  );
});
