import { accounts, linesOfExplanation } from "../../parts/auto/columns/explain";
import { FormatInferrer } from "../../parts/auto/columns/infer";
import type { FormatInference } from "../../parts/auto/columns/inference";
import { quote } from "../../core/util/quote";
import { codeFor } from "../shared/code";
import { linesOfSpellings, spellingsOf } from "../shared/spellings";
import type { Request } from "./arguments";
import { MOST_REPORTED } from "../shared/commands/report";
import { pointOnward } from "./onward";
import { clearProgress, Exit, showProgress, write, writeJson } from "./output";
import type { Source } from "./source";
import { doubtsInFlags, IN_FLAGS } from "../shared/commands/wording";

export async function inferFrom(
  lines: AsyncIterable<readonly string[]>,
  { options }: Request,
): Promise<FormatInference> {
  const inferrer = new FormatInferrer(options);
  let count = 0;
  for await (const batch of lines) {
    for (const line of batch) inferrer.add(line);
    showProgress("Finding the format", (count += batch.length));
  }
  clearProgress();
  return inferrer.result();
}

/** The library's explanation, in the command's words. */
export function verdictOf(inference: FormatInference): string {
  return linesOfExplanation(accounts.get(inference)!(IN_FLAGS)).join("\n");
}

function report(inference: FormatInference, { options }: Request): string {
  const lines = [verdictOf(inference)];
  if (inference.status === "found") {
    const defaultYear = options.defaultYear ?? (inference.lacksYear ? "recent" : undefined);
    lines.push("", `  ${codeFor(inference.type, inference.format, { ...options, defaultYear })}`);
    const spellings = linesOfSpellings(inference.format);
    if (spellings.length > 0) lines.push("", ...spellings.map((line) => `  ${line}`));
  }
  const { stray } = inference.counts;
  if (stray > 1) {
    lines.push(
      "",
      "Stray lines:",
      ...inference.misfits
        .slice(0, MOST_REPORTED)
        .map(({ index, text }) => `  line ${index + 1}: ${quote(text)}`),
    );
    if (stray > MOST_REPORTED) lines.push(`  and ${stray - MOST_REPORTED} more`);
  }
  return lines.join("\n");
}

export async function infer(source: Source, request: Request): Promise<Exit> {
  const inference = await inferFrom(source.lines(), request);
  const misfits = inference.misfits.map(({ index, text }) => ({ index, line: index + 1, text }));
  const spellings = inference.status === "found" ? spellingsOf(inference.format) : undefined;
  if (request.json)
    await writeJson({ ...inference, spellings, doubts: doubtsInFlags(inference), misfits });
  else await write(`${report(inference, request)}\n`);
  pointOnward(
    inference.status === "none" ? inference.misfits.map(({ text }) => text) : [],
    request,
  );
  return inference.status === "found" && inference.counts.stray === 0
    ? Exit.AllRead
    : Exit.NotAllRead;
}
