// `implicit-time log`: the lines of one or more logs, merged by time, with their timestamps rewritten.

import type { ParseOptions } from "../../../../core/engine/settings/options";
import { ParseError } from "../../../../core/errors";
import { toDateTime } from "../../../../core/strings/functions";
import { quote } from "../../../../core/util/quote";
import type { DateTime } from "../../../../core/values/date-time";
import { bytesOfString, stringOfCodes } from "../../file/bytes";
import { withoutEnd } from "../../file/lines";
import { type ByteSource, TextFile } from "../../file/text-file";
import { readerOfFormats } from "../../line-reader";
import { Exit, type Output, writeJson } from "../output";
import { printerFor } from "../print";
import type { Request } from "../request";
import { strayInFlags } from "../wording";
import { LogFile, type LogLine } from "./file";

const FLUSH_CHARACTERS = 65_536;

/** A log's lines, and how far they have been written. */
interface Cursor {
  readonly log: LogFile;
  readonly batches: AsyncIterator<LogLine[]>;
  lines: readonly LogLine[];
  at: number;
}

function boundOf(
  flag: string,
  text: string | undefined,
  options: ParseOptions,
): DateTime | undefined {
  if (text === undefined) return undefined;
  try {
    return toDateTime(text, ["auto"], options);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new Error(
      `${flag} ${quote(text)}: ${strayInFlags(text, readerOfFormats(["auto"], options), options)}`,
      { cause: error },
    );
  }
}

function isBefore(a: DateTime | undefined, b: DateTime | undefined): boolean {
  return b !== undefined && (a === undefined || a.isBefore(b));
}

/** Whether the cursor has a line, after fetching more if need be. */
async function refill(cursor: Cursor): Promise<boolean> {
  while (cursor.at === cursor.lines.length) {
    const next = await cursor.batches.next();
    if (next.done) return false;
    [cursor.lines, cursor.at] = [next.value, 0];
  }
  return true;
}

async function merge(
  logs: readonly LogFile[],
  request: Request,
  output: Output,
  isKept: (line: LogLine) => boolean,
): Promise<void> {
  const cursors: Cursor[] = [];
  for (const log of logs) {
    const cursor = { log, batches: log.entries(), lines: [], at: 0 };
    if (await refill(cursor)) cursors.push(cursor);
  }
  // One file keeps its encoding. Among several, UTF-16 becomes UTF-8.
  const alone = logs.length === 1 ? logs[0].file : undefined;
  let raw = alone?.mark ?? "";
  let isLineOpen = false;
  const flush = async (): Promise<void> => {
    if (!request.json) await output.write(alone?.encoding.bytesOfRaw(raw) ?? bytesOfString(raw));
    raw = "";
  };

  let last: DateTime | undefined;
  for (let cursor = cursors.at(0); cursor;) {
    const head = ({ lines, at }: Cursor): DateTime | undefined => lines[at].instant;
    // A line with no timestamp has the very instant of the entry above, and stays with it.
    if (last === undefined || head(cursor) !== last)
      cursor = cursors.reduce((a, b) => (isBefore(head(b), head(a)) ? b : a));
    const next = cursor.lines[cursor.at++];
    const line = next.raw;
    last = next.instant;
    if (isKept(next)) {
      const isWide = !alone && cursor.log.file.isUtf16;
      raw +=
        (isLineOpen ? "\n" : "") + (isWide ? stringOfCodes(new TextEncoder().encode(line)) : line);
      isLineOpen = withoutEnd(line) === line;
    }
    // The next lines may be long in coming, as from `tail -f`.
    if (raw.length > FLUSH_CHARACTERS || cursor.at === cursor.lines.length) await flush();
    if (cursor.at === cursor.lines.length && !(await refill(cursor))) {
      cursors.splice(cursors.indexOf(cursor), 1);
      [cursor, last] = [cursors.at(0), undefined];
    }
  }
  await flush();
}

export async function log(
  sources: readonly ByteSource[],
  request: Request,
  output: Output,
): Promise<Exit> {
  const { options } = request;
  printerFor(request);
  const [since, until] = [
    boundOf("--since", request.since, options),
    boundOf("--until", request.until, options),
  ];
  if (isBefore(until ?? since, since)) throw new Error("--until is before --since");

  const logs: LogFile[] = [];
  for (const source of sources) {
    const file = await TextFile.open(source, !request.formats || options.defaultYear === "recent");
    if (file.sample === "") continue;
    logs.push(new LogFile(file, request, output));
    await logs.at(-1)!.prepare();
  }
  const open = logs.filter(({ obstacle }) => obstacle);
  const ready = logs.filter(({ obstacle }) => !obstacle);
  if (open.length === 0 || request.json)
    await merge(
      ready,
      request,
      output,
      // An entry whose time is not known may lie in the span.
      ({ instant, isStray }) =>
        isStray || (!isBefore(instant, since) && (until === undefined || isBefore(instant, until))),
    );

  if (request.json) {
    await writeJson(output, {
      files: logs.map((log) => ({
        file: log.file.source.path,
        ...(log.obstacle?.data ?? log.report.toJSON()),
      })),
    });
  } else if (open.length > 0) {
    output.complain(
      [
        ...open.map(({ name, obstacle }) => `${name}: ${obstacle!.lines.join("\n  ")}`),
        "Nothing was written.",
      ].join("\n"),
    );
  } else if (logs.length > 0) {
    output.complain(logs.flatMap(({ name, report }) => report.lines(name, "line")).join("\n"));
  }
  const backward = ready.length > 1 ? ready.filter(({ runsNewestFirst }) => runsNewestFirst) : [];
  for (const { name } of backward)
    output.complain(
      `${name} runs newest first, so the merged lines are not in order. Reverse it first, as with tac.`,
    );
  const isAllRead =
    open.length === 0 &&
    backward.length === 0 &&
    ready.every(({ report: { counts } }) => counts.stray === 0 && counts.read > 0);
  return isAllRead ? Exit.AllRead : Exit.NotAllRead;
}
