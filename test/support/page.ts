// Drives the page in Chromium, from disk. Each test gets a new page, and fails if that makes a request or an error.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "./chromium";

export const ROOT = join(__dirname, "../..");
export const ADDRESS = pathToFileURL(join(ROOT, "dist/playground.html")).href;
export let browser: Browser;
export let page: Page;

export function openPageForEachTest() {
  let trouble: string[];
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
    page.on(
      "request",
      (request) => request.url().startsWith(ADDRESS) || trouble.push(request.url()),
    );
    await page.goto(ADDRESS);
  });

  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
}

export async function textOf(selector: string) {
  await page.locator("main[aria-busy=false]").waitFor();
  return page.locator(selector).innerText();
}

export const paste = (...rows: string[]) => page.locator("#text").fill(rows.join("\n"));
export const press = (name: string | RegExp) => page.getByRole("button", { name }).first().click();
export const field = (label: string) =>
  page.getByLabel(label === "Pattern" ? /^Pattern/ : label, { exact: true }).first();
export const clipboard = (): Promise<string> => page.evaluate("navigator.clipboard.readText()");

/** Runs in the page, in either browser. */
export function dropInPage([name, content, type]: [string, number[], string?]) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(content)], name, { type }));
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
}

export async function drop(name: string, bytes: Buffer, type?: string) {
  await page.evaluate(dropInPage, [name, [...bytes], type] as never);
  await textOf("#verdict");
}

export async function downloaded() {
  await textOf("#command");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  return readFileSync(await download.path());
}

/** What a command line that the page shows writes, given these bytes under this name. */
export function byTheCommand(commandLine: string, name: string, bytes: Buffer, output: string) {
  const cwd = mkdtempSync(join(tmpdir(), "implicit-time-page-"));
  try {
    writeFileSync(join(cwd, name), bytes);
    const line = commandLine.replace("implicit-time", 'node "$CLI"');
    const env = { ...process.env, TZ: "UTC", CLI: join(ROOT, "dist/cli.cjs") };
    execFileSync("sh", ["-c", `${line} || test $? = 1`], { cwd, env, stdio: "ignore" });
    return readFileSync(join(cwd, output));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
