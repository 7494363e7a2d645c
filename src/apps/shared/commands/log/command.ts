// `implicit-time log`: the lines of one or more logs, merged by time, with their timestamps rewritten.

import { DateTime } from "../../../../core/values/date-time";
import { bytesOfString, stringOfCodes } from "../../file/bytes";
import { withoutEnd } from "../../file/lines";
import { type ByteSource, TextFile } from "../../file/text-file";
import { Exit, type Output, writeJson } from "../output";
import { printerFor } from "../print";
import type { Request } from "../request";
import { flagOf } from "../wording";
import { Bound, spanFrom } from "./bounds";
import { LogFile, type LogLine, mayLackYear, type Watcher } from "./file";

const FLUSH_CHARACTERS = 65_536;

/** A log's lines, and how far they have been written. */
interface Cursor {
  readonly log: LogFile;
  readonly batches: AsyncIterator<LogLine[]>;
  lines: readonly LogLine[];
  at: number;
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

/** Which lines `--since` and `--until` keep. */
function filterOf(
  bounds: readonly (Bound | undefined)[],
  ends: readonly DateTime[],
): (line: LogLine) => boolean {
  const known = ends.length > 0 ? ends : [DateTime.now()];
  const [since, until] = bounds.map((bound) =>
    bound?.instantIn([DateTime.min(...known), DateTime.max(...known)]),
  );
  if (since && until?.isBefore(since)) throw new Error("--until is before --since");
  // A line whose time is not known may lie in the span.
  return ({ instant, isStray }) =>
    !instant ||
    isStray ||
    (!(since && instant.isBefore(since)) && (!until || instant.isBefore(until)));
}

async function merge(
  logs: readonly LogFile[],
  request: Request,
  output: Output,
  bounds: readonly (Bound | undefined)[],
): Promise<void> {
  const cursors: Cursor[] = [];
  const ends: DateTime[] = [];
  for (const log of logs) {
    const isWhole = log.file.canBeReadAgain && bounds.some((bound) => bound?.lacksYear);
    if (isWhole) ends.push(...(await log.span()));
    const cursor: Cursor = { log, batches: log.entries(), lines: [], at: 0 };
    if (await refill(cursor)) cursors.push(cursor);
    if (!isWhole) ends.push(...spanFrom(cursor.lines.flatMap(({ instant }) => instant ?? [])));
  }
  const isKept = filterOf(bounds, ends);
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
  watch?: Watcher,
): Promise<{ exit: Exit; logs: LogFile[] }> {
  const { options } = request;
  printerFor(request);
  const bounds = (["since", "until"] as const).map((name) => {
    const text = request[name];
    return text === undefined ? undefined : new Bound(flagOf(name), text, options);
  });
  const { formats } = request;
  const isReadTwice = !formats || (options.defaultYear === "recent" && mayLackYear(formats));

  const logs: LogFile[] = [];
  for (const source of sources) {
    const file = await TextFile.open(source, isReadTwice);
    if (file.sample === "") continue;
    logs.push(new LogFile(file, request, output, watch));
    await logs.at(-1)!.prepare();
  }
  const open = logs.filter(({ obstacle }) => obstacle);
  const ready = logs.filter(({ obstacle }) => !obstacle);
  if (open.length === 0 || request.json) await merge(ready, request, output, bounds);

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
  return { exit: isAllRead ? Exit.AllRead : Exit.NotAllRead, logs };
}
