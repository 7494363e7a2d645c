// A column's format as other tools spell it. People paste these to read their rows, so each either reads
// them to our values or comes with a sentence on what differs.

import { type PatternDialect, translatePattern } from "../../../core/dialects/translate";
import { layoutOfPattern } from "../../../core/engine/layouts/pattern/compile";
import { Try } from "../../../core/option/try";
import type { ColumnFormat } from "../../../parts/auto/columns/inference";
import { type Fit, fitOf, type SampledColumn } from "./fit";
import { JAVA, MOMENT, PYTHON, type Tool } from "./tools";

type ByTool = Partial<Record<PatternDialect | "pandas", string>>;

export interface Spelt {
  readonly spellings: ByTool;
  readonly differences: ByTool;
  /** For which tool a spelling is meant, where two that share a dialect differ. */
  readonly meantFor: ByTool;
}

/** Python reads numbers and offsets of any shape, and knows none of GNU's ways to say which. */
function forPython(gnu: string): string {
  return gnu.replace(/%%|%[-:]|%\d?N/g, (token) =>
    token === "%%" ? token : token.endsWith("N") ? "%f" : "%",
  );
}

function fitIn(tool: Tool, format: string, usual: string, column: SampledColumn): Fit {
  if (tool === PYTHON && /%[sq]/.test(usual))
    return { pattern: usual, difference: `Python has no ${/%[sq]/.exec(usual)![0]}.` };
  if (!layoutOfPattern(format)) return { pattern: usual, difference: undefined };
  return fitOf(tool, format, tool === PYTHON ? forPython(usual) : usual, column);
}

export function spellingsOf(format: ColumnFormat, column: SampledColumn): Spelt {
  const spelt: Spelt = { spellings: {}, differences: {}, meantFor: {} };
  const { spellings, differences, meantFor } = spelt;
  if (typeof format !== "string") return spelt;
  for (const tool of [PYTHON, JAVA, MOMENT]) {
    const usual = Try(() => translatePattern(format, tool.dialect)).getOrElse("");
    if (usual === "") continue;
    const { pattern, difference } = fitIn(tool, format, usual, column);
    const name = tool === PYTHON && pattern !== usual ? "pandas" : tool.dialect;
    if (name === "pandas")
      [spellings.strftime, differences.strftime] = [
        usual,
        "For printing with GNU date. To read in Python, take the one for pandas.",
      ];
    spellings[name] = pattern;
    if (difference) differences[name] = difference;
  }
  if (/(?<!%)%f/.test(spellings.strftime ?? ""))
    meantFor.strftime = "For Python. GNU date has %6N in place of %f.";
  return spelt;
}

export function linesOfSpellings({ spellings, differences, meantFor }: Spelt): string[] {
  return Object.entries(spellings).flatMap(([tool, pattern]) => {
    const remarks = [meantFor, differences].flatMap((byTool) => byTool[tool as keyof ByTool] ?? []);
    return [
      `${tool.padEnd(9)}  ${pattern}`,
      ...remarks.map((remark) => `${"".padEnd(9)}  (${remark})`),
    ];
  });
}
