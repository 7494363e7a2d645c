// Dropping, downloading and copying differ between browsers. Playwright drives only its own Firefox, so this uses Puppeteer.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { programOnPath } from "../support/chromium";
import { ADDRESS, byTheCommand, dropInPage } from "../support/page";

test("in Firefox, a dropped file is downloaded and copied as the command writes it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "implicit-time-firefox-"));
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: programOnPath("firefox-esr"),
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "browser.download.alwaysOpenPanel": false,
      "dom.events.testing.asyncClipboard": true,
    },
  });
  try {
    const page = await browser.newPage();
    await page.goto(ADDRESS);
    const bytes = gzipSync(Buffer.from("Booked;Text\r\n25.04.2024;Büro\r\n", "latin1"));
    await page.evaluate(dropInPage, ["bank.csv.gz", [...bytes]] as never);
    await page.waitForSelector("#command::-p-text(bank.csv.gz)");
    await page.click("#copy-result");
    await page.waitForSelector("::-p-text(Copied)");
    expect(await page.evaluate("navigator.clipboard.readText()")).toMatch(/2024-04-25;Büro/);

    await page.click("#download");
    const path = join(folder, "bank-iso.csv");
    while (!existsSync(path) || readFileSync(path).length === 0)
      await new Promise((resolve) => setTimeout(resolve, 50));
    const commandLine = await page.$eval("#command", ({ textContent }) => textContent);
    expect(readFileSync(path)).toEqual(
      byTheCommand(commandLine, "bank.csv.gz", bytes, "bank-iso.csv"),
    );
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
});
