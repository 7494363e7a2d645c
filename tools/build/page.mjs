import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** Puts the script and the styles into the page, under a policy that allows only those two. */
export const page = {
  name: "page",
  generateBundle(_, bundle) {
    const source = (name) =>
      readFileSync(`src/apps/playground/${name}`, "utf8").replaceAll("\r\n", "\n");
    const [script, style] = [bundle["playground.js"].code, source("style.css")];
    const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
    const parts = {
      "%POLICY%": `default-src 'none'; img-src data:; script-src ${hash(script)}; style-src ${hash(style)}`,
      "<style></style>": `<style>${style}</style>`,
      "<script></script>": `<script>${script}</script>`,
    };
    const html = source("index.html").replace(
      new RegExp(Object.keys(parts).join("|"), "g"),
      (slot) => parts[slot],
    );
    delete bundle["playground.js"];
    this.emitFile({ type: "asset", fileName: "playground.html", source: html });
  },
};
