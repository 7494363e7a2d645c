import { sentencesOf } from "../engine/explain/adviser";
import { isBlank } from "../engine/scan";
import { IllegalArgumentError } from "../errors";
import { accounts } from "../guess/columns/explain";
import type { FormatInference } from "../guess/columns/inference";
import { quote } from "../support/quote";
import { type LineReader, readerOfFormats, readerOfFound, whyStray } from "../toolkit/line-reader";
import { readAnyValue } from "../values/any-value";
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

/** The reader of the lines, or `null` after saying why they cannot be read. */
async function readerFor(source: Source, request: Request): Promise<LineReader | null> {
  const { formats, texts, options } = request;
  if (formats || texts.length > 0) return readerOfFormats(formats ?? ["auto"], options);
  const inference = await inferFrom(source.lines(true), request);
  const account = accounts.get(inference)!(IN_FLAGS);
  if (inference.status === "none") {
    // Read one by one, numbers that the other rows show to be no dates would come out as dates.
    if (account.isObjection) {
      complain(`${account.verdict} To read them all the same, give --format.`);
      return null;
    }
    if (inference.counts.stray > 0)
      complain("Most lines are no dates, so each is read on its own.");
    return readerOfFormats(["auto"], options);
  }
  if (inference.status === "found" && (!inference.lacksYear || options.defaultYear !== undefined)) {
    for (const doubt of account.doubts) complain(`Doubt: ${doubt}`);
    return readerOfFound(inference, options);
  }
  complain(verdictOf(inference) + (await firstDifference(source, inference, request)));
  return null;
}

export async function read(source: Source, request: Request): Promise<Exit> {
  const { options } = request;
  const print = printerFor(request);
  const reader = await readerFor(source, request);
  if (!reader) return Exit.NotAllRead;

  let [number, failures] = [0, 0];
  const fail = (line: string, why: () => string): string => {
    if (++failures <= MOST_REPORTED) complain(`line ${number}: ${quote(line)}: ${why()}`);
    return "";
  };
  const convert = (line: string): string => {
    const value = line === "" ? null : reader.read(line);
    if (value === null) {
      if (isBlank(line)) return "";
      return fail(line, () => {
        const { reason, mends } = whyStray(line, reader, options);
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
