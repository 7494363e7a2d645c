// From the verdict on a log's stamps to one whose `read` takes a whole line.

import { None, type Option } from "../../../core/option/option";
import { checkNothingMore, checkString } from "../../../core/util/checks";
import { hide } from "../../../core/util/hidden";
import { EXPLAIN, type Explained, explanationOf } from "../../auto/columns/explain";
import type {
  ColumnType,
  ColumnValue,
  FormatInference,
  FoundAs,
} from "../../auto/columns/inference";
import type { SureMatch } from "../find-dates";
import type { TimestampInference } from "../infer-timestamp";
import type { Stamp } from "./layout";
import type { Log } from "./log";

export const ENTRY_IN: unique symbol = Symbol();
export const READ_STAMP: unique symbol = Symbol();

/** An inference has these hidden members, for the command and the page. */
export interface WithStamps {
  /** It works while the order is open too. */
  [ENTRY_IN]: Log["entryIn"];
  /** The value of a stamp's plain text, if the format is found. */
  [READ_STAMP]: (plain: string) => ColumnValue | null;
}

export function withStamps(
  inference: FormatInference,
  entryIn: Log["entryIn"],
): TimestampInference {
  const result = { ...inference } as TimestampInference & WithStamps & Explained;
  hide(result, ENTRY_IN, entryIn);
  hide(result, READ_STAMP, (plain) =>
    inference.status === "found" ? inference.read(plain).orNull() : null,
  );
  hide(result, EXPLAIN, (wording) => explanationOf(inference, wording));
  hide(result, "toString", () => String(inference));
  if (result.status !== "found") return result;
  const { read } = inference as FoundAs<ColumnType>;
  const format = typeof result.format === "string" ? result.format : "auto";
  const stampIn = (line: string | null | undefined, more: unknown[]): Stamp | undefined => {
    checkNothingMore("read", more, "pass options to inferTimestamp");
    return entryIn(checkString("A line", line ?? ""))?.stamp;
  };
  const find = (
    line: string | null | undefined,
    ...more: unknown[]
  ): Option<SureMatch<ColumnValue>> => {
    const stamp = stampIn(line, more);
    if (!stamp) return None;
    return read(stamp.plain).map((value) => ({
      index: stamp.index,
      text: stamp.text,
      value,
      format,
    }));
  };
  const found = result as FoundAs<ColumnType> & { find: typeof find };
  hide(found, "find", find);
  hide(found, "read", (line, ...more) => {
    const stamp = stampIn(line, more);
    return stamp ? read(stamp.plain) : None;
  });
  return result;
}
