import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function programOnPath(name: string) {
  const path = process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (!path) throw new Error(`There is no ${name} on PATH`);
  return path;
}

export function launchChromium() {
  return chromium.launch({
    executablePath: programOnPath("chromium"),
    args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}
