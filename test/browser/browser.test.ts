// Loads the <script> build in Chromium, on a page whose policy forbids eval.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import * as library from "../../src/entries";
import { launchChromium } from "../support/chromium";
import { RECORDED_FILES, recordedCases, wrongAnswers } from "../support/recorded";

// Styles, zone names and other languages' words change with the version of CLDR.
const DEPENDS_ON_CLDR =
  /forStyle|DateTimeFormat\.(short|medium|long|full)|locale:|toLocaleString|(z.*"\)|Name\(.*)\.print/;
const cases = RECORDED_FILES.flatMap(recordedCases).filter(
  ({ call }) => !DEPENDS_ON_CLDR.test(call),
);

const FILES: Record<string, string> = {
  "/": `<!doctype html><script src="/library.js"></script><script src="/cases.js"></script>`,
  "/library.js": readFileSync(join(__dirname, "../../dist/implicit-time.min.js"), "utf8"),
  "/cases.js": `{
    const { ${Object.keys(library).join(", ")} } = ImplicitTime;
    const calls = [${cases.map(({ call }) => `() => ${call}`).join(",\n")}];
    window.wrong = (${String(wrongAnswers)})(ImplicitTime, ${JSON.stringify(cases)}, calls);
    configure({ mode: undefined });
    window.evalOutcome = Try(() => eval("1")).error?.name;
  }`,
};

const server = createServer(({ url }, response) => {
  response.writeHead(url! in FILES ? 200 : 404, {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'",
    "Content-Type": `text/${url === "/" ? "html" : "javascript"}; charset=utf-8`,
  });
  response.end(FILES[url!]);
});

let browser: Browser;
let page: Page;

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test("the page forbids eval", async () => {
  expect(await page.evaluate("evalOutcome")).toBe("EvalError");
});

test("the recorded cases that do not depend on CLDR", async () => {
  expect(cases.length).toBeGreaterThan(9000);
  expect(await page.evaluate("wrong")).toEqual([]);
});

test.each([
  ["DateTime", "1969-12-25T10:30:00.123456789+05:30[Asia/Kolkata]", "ZonedDateTime"],
  ["LocalDateTime", "2023-12-25T10:30:00.123456789", "PlainDateTime"],
  ["LocalDate", "2023-12-25", "PlainDate"],
  ["LocalTime", "10:30:00.000000001", "PlainTime"],
  ["Period", "P1Y2M3W4DT5H6M7.008S", "Duration"],
  ["Duration", "PT72.345S", "Duration"],
])("a %s goes to Chromium's own Temporal and back", async (type, text, temporalType) => {
  const result = await page.evaluate(`{
    const value = ImplicitTime.${type}.parse("${text}");
    const temporal = value.toTemporal();
    [temporal instanceof Temporal.${temporalType}, String(temporal), ImplicitTime.${type}.from(temporal).equals(value)];
  }`);
  expect(result).toEqual([true, text, true]);
});
