import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** The path of the packed package. CI packs it once, and names it in `TARBALL`. */
export function tarballIn(folder: string) {
  if (process.env.TARBALL) return process.env.TARBALL;
  const args = ["pack", "--silent", "--ignore-scripts", join(__dirname, "../..")];
  return join(folder, execFileSync("npm", args, { cwd: folder, encoding: "utf8" }).trim());
}
