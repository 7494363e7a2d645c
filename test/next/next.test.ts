// Builds examples/next against the packed package, and visits it on the loopback address.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { launchChromium } from "../support/chromium";
import { tarballIn } from "../support/tarball";

const ROOT = join(__dirname, "../..");
const IN_TOKYO = "2023-12-25T10:30:00.000+09:00";
const cwd = mkdtempSync(join(tmpdir(), "implicit-time-"));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: undefined, TZ: "UTC" };
const npm = (...args: string[]) =>
  execFileSync("npm", args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
let browser: Browser;

beforeAll(async () => {
  cpSync(join(ROOT, "examples/next"), cwd, {
    recursive: true,
    filter: (path) => !/next.(node_modules|\.next)/.test(path),
  });
  npm("ci");
  npm("install", "--no-save", tarballIn(cwd));
  npm("run", "build");
  browser = await launchChromium();
}, 600_000);

afterAll(async () => {
  await browser?.close();
  rmSync(cwd, { recursive: true, force: true });
});

const VISITS: Record<string, (address: string) => Promise<void>> = {
  async server(address) {
    expect(await (await fetch(address)).text()).toContain(`>${IN_TOKYO} true<`);
  },
  async route(address) {
    const response = await fetch(`${address}/api/date?text=Dec 25, 2023 10:30`);
    expect(await response.json()).toEqual({ date: IN_TOKYO });
  },
  async client(address) {
    const page = await browser.newPage({ timezoneId: "UTC" });
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(`${address}/client`, { waitUntil: "networkidle" });
    expect(await page.locator("#date").innerText()).toBe(IN_TOKYO);
    await page.getByLabel("Date").fill("1 May 2024 4pm");
    await page.getByText("2024-05-01T16:00:00.000+09:00").waitFor();
    expect(errors).toEqual([]);
  },
};

test.each(["server client route server", "route client server route", "client server route"])(
  "a new server is visited in the order %s",
  async (order) => {
    const args = [
      "node_modules/next/dist/bin/next",
      "start",
      "--hostname",
      "127.0.0.1",
      "--port",
      "0",
    ];
    const server = spawn(process.execPath, args, {
      cwd,
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    try {
      let said = "";
      while (!said.includes("Ready")) said += await once(server.stdout, "data");
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(said)!;
      for (const name of order.split(" ")) await VISITS[name](address);
    } finally {
      server.kill("SIGKILL");
    }
  },
);
