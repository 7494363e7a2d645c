// From the verdict on a log's stamps to one whose `read` takes a whole line.

import { None, type Option, Some } from "../../../core/option/option";
import { checkNothingMore, checkString } from "../../../core/util/checks";
import { hide } from "../../../core/util/hidden";
import { EXPLAIN, type Explained, explanationOf } from "../../auto/columns/explain";
import type { ColumnValue, FormatInference } from "../../auto/columns/inference";
import type { SureMatch } from "../find-dates";
import type { TimestampInference } from "../infer-timestamp";
import type { Stamp } from "./layout";

export const STAMPS: unique symbol = Symbol();

/** An inference has this hidden member, for the command and the page. It works while the order is open too. */
export interface WithStamps {
  [STAMPS]: Stamps;
}

export interface Stamps {
  stampIn(line: string): Stamp | undefined;
  /** Of a line that fits no layout, what shows it to be an entry all the same. */
  strayIn(line: string): string | undefined;
  /** The value of a stamp's plain text, if the format is found. */
  valueOf(plain: string): ColumnValue | null;
}

export function withStamps(inference: FormatInference, stamps: Stamps): TimestampInference {
  const result = { ...inference } as TimestampInference & WithStamps & Explained;
  hide(result, STAMPS, stamps);
  hide(result, EXPLAIN, (wording) => explanationOf(inference, wording));
  hide(result, "toString", () => String(inference));
  if (result.status !== "found") return result;
  const format = typeof result.format === "string" ? result.format : "auto";
  const find = (
    line: string | null | undefined,
    ...more: unknown[]
  ): Option<SureMatch<ColumnValue>> => {
    checkNothingMore("read", more, "pass options to inferTimestamp");
    const stamp = stamps.stampIn(checkString("A line", line ?? ""));
    const value = stamp && stamps.valueOf(stamp.plain);
    return value ? Some({ index: stamp.index, text: stamp.text, value, format }) : None;
  };
  hide(result, "find", find);
  hide(result, "read", (...args) => find(...args).map(({ value }) => value));
  return result;
}
