import { isBlank } from "../../core/engine/scan";
import { givesYear } from "../../core/engine/settings/settings";
import { quote } from "../../core/util/quote";
import { explanationOf } from "../../parts/auto/columns/explain";
import type { FormatInference } from "../../parts/auto/columns/inference";
import { MOST_MISFITS } from "../../parts/auto/columns/rows";
import { converterFor } from "../shared/commands/convert";
import { Exit, type Output } from "../shared/commands/output";
import { reasonOfPrinting } from "../shared/commands/print";
import { MOST_REPORTED, NOT_ZONED } from "../shared/commands/report";
import type { Request } from "../shared/commands/request";
import { differenceAt, IN_FLAGS, strayInFlags } from "../shared/commands/wording";
import type { ByteSource } from "../shared/file/text-file";
import { type LineReader, readerOfFormats, readerOfFound } from "../shared/line-reader";
import { Dates } from "./dates";
import { inferFrom, verdictOf } from "./infer";
import { pointOnward } from "./onward";

/** The first line that the candidates read differently, and what each makes of it. */
async function firstDifference(
  dates: Dates,
  inference: FormatInference,
  request: Request,
): Promise<string> {
  if (inference.status !== "ambiguous") return "";
  let number = 0;
  for await (const batch of dates.batches()) {
    for (const line of batch) {
      number++;
      const difference = differenceAt(line, inference, request.options);
      if (difference) return `\nIn that order, line ${number}, ${difference}.`;
    }
  }
  return "";
}

/** The reader of the lines, or `null` after saying why they cannot be read. */
async function readerFor(
  dates: Dates,
  request: Request,
  output: Output,
): Promise<LineReader | null> {
  const { formats, texts, options } = request;
  if (formats || texts.length > 0) return readerOfFormats(formats ?? ["auto"], options);
  const inference = await inferFrom(dates.batches(true), request, output);
  const explanation = explanationOf(inference, IN_FLAGS);
  if (inference.status === "none") {
    // Read one by one, numbers that the other rows show to be no dates would come out as dates.
    if (explanation.objection) {
      output.complain(`${explanation.verdict} To read them all the same, give --format.`);
      return null;
    }
    if (inference.counts.stray > 0)
      output.complain("Most lines are no dates, so each is read on its own.");
    return readerOfFormats(["auto"], options);
  }
  if (inference.status === "found" && (!inference.lacksYear || givesYear(options))) {
    for (const doubt of explanation.doubts) output.complain(`Doubt: ${doubt}`);
    return readerOfFound(inference, options);
  }
  output.complain(verdictOf(inference) + (await firstDifference(dates, inference, request)));
  return null;
}

/** With `isInPlace`, the result keeps the encoding and the line ends of the source. */
export async function read(
  source: ByteSource,
  request: Request,
  output: Output,
  isInPlace: boolean,
): Promise<Exit> {
  const { options } = request;
  const converted = converterFor(request);
  const dates = new Dates(source, request);
  const reader = await readerFor(dates, request, output);
  if (!reader) return Exit.NotAllRead;

  let [number, failures] = [0, 0];
  let hasZoned: boolean | undefined;
  const strays: string[] = [];
  const fail = (line: string, why: () => string): string => {
    if (strays.length < MOST_MISFITS) strays.push(line);
    if (++failures <= MOST_REPORTED) output.complain(`line ${number}: ${quote(line)}: ${why()}`);
    return "";
  };
  const convert = (line: string): string => {
    number++;
    const value = line === "" ? null : reader.read(line);
    if (value === null) {
      if (isBlank(line)) return "";
      return fail(line, () => strayInFlags(line, reader, options) + dates.hintFor(line));
    }
    try {
      const { printed, isZoned } = converted(value, line, reader);
      hasZoned ||= isZoned;
      return isInPlace ? dates.rawOf(printed) : printed;
    } catch (error) {
      const reason = reasonOfPrinting(error);
      return fail(line, () => reason);
    }
  };

  for await (const batch of dates.batches()) {
    const printed = batch.map(convert);
    await output.write(isInPlace ? dates.bytesWith(printed) : [...printed, ""].join("\n"));
    output.progress("Reading", number);
  }
  if (failures > MOST_REPORTED)
    output.complain(
      `and ${failures - MOST_REPORTED} more: ${failures} of ${number} lines could not be read`,
    );
  if (request.toZone !== undefined && hasZoned === false) output.complain(NOT_ZONED);
  if (failures * 2 > number) pointOnward(strays, request, output);
  return failures === 0 ? Exit.AllRead : Exit.NotAllRead;
}
