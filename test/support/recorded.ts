import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type * as Library from "../../src/entries";

const FOLDER = join(__dirname, "../cases");

const filesIn = (folder: string) =>
  readdirSync(join(FOLDER, folder)).map((name) => `${folder}/${name}`);

export const RECORDED_FILES = ["default", "joda"].flatMap(filesIn);
/** These need the parts that the main entry lacks. */
export const PART_FILES = filesIn("parts");

export interface RecordedCase {
  mode: "joda" | "smart";
  zone: string;
  call: string;
  answer: string;
}

export function recordedCases(file: string): RecordedCase[] {
  const lines = readFileSync(join(FOLDER, file), "utf8").split("\n").filter(Boolean);
  return lines.map((line) => {
    const [zone, call, answer] = line.split("\t");
    return { mode: file.startsWith("joda") ? "joda" : "smart", zone, call, answer };
  });
}

/** The cases that come out wrong. It refers to nothing outside itself, so a browser can run it. */
export function wrongAnswers(
  library: typeof Library,
  cases: RecordedCase[],
  calls: (() => unknown)[],
) {
  return cases.flatMap(({ mode, zone, call, answer }, index) => {
    library.configure({ zone, mode, now: () => Date.UTC(2026, 5, 15, 12) });
    let got,
      code,
      message = "";
    try {
      const value = calls[index]();
      got = `= ${String(value)}${value instanceof library.DateTime ? ` ${value.getZone().getID()}` : ""}`;
    } catch (error) {
      got = `! ${error instanceof library.IllegalArgumentError ? "IllegalArgumentError" : (error as Error).name}`;
      ({ code, message } = error as Library.ParseError);
    }
    const fits = (choice: string) => {
      const [wanted, cause = ""] = choice.startsWith("!") ? choice.split(" ~ ") : [choice];
      return (got === wanted || `! ${code}` === wanted) && new RegExp(cause).test(message);
    };
    return answer.split(" OR ").some(fits) ? [] : [{ zone, call, answer, got, code, message }];
  });
}
