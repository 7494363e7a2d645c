import { explanations, sentencesOf } from "../engine/explain/adviser";
import { isBlank } from "../engine/scan";
import { IllegalArgumentError } from "../errors";
import type { FormatInference } from "../guess/columns/inference";
import { quote } from "../support/quote";
import { readAnyValue, whyNotRead } from "../toolkit/any-value";
import type { Request } from "./arguments";
import { inferFrom, MOST_REPORTED, verdictOf } from "./infer";
import { clearProgress, complain, Exit, showProgress, write } from "./output";
import { printerFor } from "./print";
import type { Source } from "./source";
import { IN_FLAGS } from "./wording";

/** The first line that the candidates read differently, and what each makes of it. */
async function firstDifference(
  source: Source,
  inference: FormatInference,
  { options }: Request,
): Promise<string> {
  if (inference.status !== "ambiguous") return "";
  let number = 0;
  for await (const batch of source.lines()) {
    for (const line of batch) {
      number++;
      const values = inference.candidates.map((format) =>
        String(readAnyValue(line, [format].flat(), options)),
      );
      if (new Set(values).size > 1)
        return `\nIn that order, line ${number}, ${quote(line)}, is ${values.join(" or ")}.`;
    }
  }
  return "";
}

/** The formats to read with, or `null` after saying why the lines cannot be read. */
async function formatsFor(source: Source, request: Request): Promise<readonly string[] | null> {
  if (request.formats || request.texts.length > 0) return request.formats ?? ["auto"];
  const inference = await inferFrom(source.lines(true), request);
  if (inference.status === "none") {
    if (inference.counts.stray > 0)
      complain("Most lines are no dates, so each is read on its own.");
    return ["auto"];
  }
  if (
    inference.status === "found" &&
    (!inference.lacksYear || request.options.defaultYear !== undefined)
  )
    return [inference.format].flat();
  complain(verdictOf(inference) + (await firstDifference(source, inference, request)));
  return null;
}

export async function read(source: Source, request: Request): Promise<Exit> {
  const { options } = request;
  const print = printerFor(request);
  const formats = await formatsFor(source, request);
  if (!formats) return Exit.NotAllRead;

  let [number, failures] = [0, 0];
  const fail = (line: string, why: () => string): string => {
    if (++failures <= MOST_REPORTED) complain(`line ${number}: ${quote(line)}: ${why()}`);
    return "";
  };
  const convert = (line: string): string => {
    const value = line === "" ? null : readAnyValue(line, formats, options);
    if (value === null) {
      if (isBlank(line)) return "";
      return fail(line, () => {
        const { reason, mends } = explanations.get(whyNotRead(line, formats, options))!;
        return [`${reason}.`, ...sentencesOf(mends, IN_FLAGS)].join(" ");
      });
    }
    try {
      return print(value);
    } catch (error) {
      if (error instanceof IllegalArgumentError)
        return fail(line, () => error.message.split("\n")[0]);
      throw error;
    }
  };

  for await (const batch of source.lines()) {
    let output = "";
    for (const line of batch) {
      number++;
      output += `${convert(line)}\n`;
    }
    await write(output);
    showProgress("Reading", number);
  }
  clearProgress();
  if (failures > MOST_REPORTED)
    complain(
      `and ${failures - MOST_REPORTED} more: ${failures} of ${number} lines could not be read`,
    );
  return failures === 0 ? Exit.AllRead : Exit.NotAllRead;
}
