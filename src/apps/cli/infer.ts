import { quote } from "../../core/util/quote";
import { explanationOf, linesOfExplanation } from "../../parts/auto/columns/explain";
import { FormatInferrer } from "../../parts/auto/columns/infer";
import type { FormatInference } from "../../parts/auto/columns/inference";
import { codeFor } from "../shared/code";
import { Exit, type Output, writeJson } from "../shared/commands/output";
import { MOST_REPORTED } from "../shared/commands/report";
import type { Request } from "../shared/commands/request";
import { doubtsInFlags, IN_FLAGS } from "../shared/commands/wording";
import type { ByteSource } from "../shared/file/text-file";
import { Samples } from "../shared/spellings/samples";
import { linesOfSpellings, spellingsOf, type Spelt } from "../shared/spellings/spell";
import { Dates } from "./dates";
import { pointOnward } from "./onward";

export async function inferFrom(
  lines: AsyncIterable<readonly string[]>,
  { options }: Request,
  output: Output,
  samples?: Samples,
): Promise<FormatInference> {
  const inferrer = new FormatInferrer(options);
  let count = 0;
  for await (const batch of lines) {
    for (const line of batch) {
      inferrer.add(line);
      samples?.add(line);
    }
    output.progress("Finding the format", (count += batch.length));
  }
  return inferrer.result();
}

/** The library's explanation, in the command's words. */
export function verdictOf(inference: FormatInference): string {
  return linesOfExplanation(explanationOf(inference, IN_FLAGS)).join("\n");
}

function report(
  inference: FormatInference,
  spelt: Spelt | undefined,
  { options }: Request,
): string {
  const lines = [verdictOf(inference)];
  if (inference.status === "found") {
    const defaultYear =
      options.defaultYear ?? (inference.lacksYear && !options.prefer ? "recent" : undefined);
    lines.push("", `  ${codeFor(inference.type, inference.format, { ...options, defaultYear })}`);
    const spellings = linesOfSpellings(spelt!);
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

export async function infer(source: ByteSource, request: Request, output: Output): Promise<Exit> {
  const samples = new Samples();
  const inference = await inferFrom(new Dates(source, request).batches(), request, output, samples);
  const misfits = inference.misfits.map(({ index, text }) => ({ index, line: index + 1, text }));
  const spelt =
    inference.status === "found"
      ? spellingsOf(inference.format, {
          rows: samples.rows.filter((row) => inference.read(row).orNull()),
          ends: [inference.earliest, inference.latest],
          options: request.options,
        })
      : undefined;
  if (request.json)
    await writeJson(output, { ...inference, ...spelt, doubts: doubtsInFlags(inference), misfits });
  else await output.write(`${report(inference, spelt, request)}\n`);
  pointOnward(
    inference.status === "none" ? inference.misfits.map(({ text }) => text) : [],
    request,
    output,
  );
  return inference.status === "found" && inference.counts.stray === 0
    ? Exit.AllRead
    : Exit.NotAllRead;
}
