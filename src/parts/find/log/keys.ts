// The values of a line that is JSON or logfmt, each with its keys. What stands within a quoted value is no key.

import { Try } from "../../../core/option/try";
import { matchAt } from "../../../core/util/characters";

/** A timestamp is sought within so many characters of the start of a line. */
export const LONGEST_HEAD = 16_384;

/** Is shown where a value starts, after any quote, and the keys that lead to it. A result ends the search. */
export type Visit<T> = (keys: readonly string[], index: number) => T | undefined;

const JSON_OBJECT = /\{\s*"/;

/** Where the JSON in a line starts, which may be after a prefix, or -1. */
function startOfJson(line: string): number {
  const isArray = /^\s*\[.*\]\s*$/.test(line) && Try((): unknown => JSON.parse(line)).isSuccess;
  return isArray ? line.indexOf("[") : line.search(JSON_OBJECT);
}

/** The quote that ends a string. In JSON within a string of JSON, which is depth 1, a quote is written `\"`. */
function endOfString(line: string, from: number, depth: number): number {
  for (let at = line.indexOf('"', from); at >= 0; at = line.indexOf('"', at + 1)) {
    let slashes = 0;
    while (line[at - slashes - 1] === "\\") slashes++;
    if (slashes % (2 << depth) <= depth) return at;
  }
  return line.length;
}

const BARE_VALUE = /[^\s,\]}]+/y;

function visitJson<T>(
  line: string,
  start: number,
  outer: readonly string[],
  depth: number,
  visit: Visit<T>,
): T | undefined {
  /** In an array, the key is the index. */
  const keys = [...outer];
  const inArray: boolean[] = [];
  let isAtKey = false;
  for (let at = start; at < line.length && at < LONGEST_HEAD; at++) {
    const sign = line[at];
    let found: T | undefined;
    if (sign === "{" || sign === "[") {
      inArray.push(sign === "[");
      keys.push("0");
      isAtKey = sign === "{";
    } else if (sign === "}" || sign === "]") {
      inArray.pop();
      keys.pop();
      if (inArray.length === 0) return undefined;
    } else if (sign === ",") {
      isAtKey = !inArray.at(-1);
      if (!isAtKey) keys.push(String(Number(keys.pop()) + 1));
    } else if (sign === '"') {
      const end = endOfString(line, at + 1, depth);
      if (isAtKey) keys[keys.length - 1] = line.slice(at + 1, end - depth);
      else if (depth === 0 && line.startsWith('{\\"', at + 1))
        found = visitJson(line.slice(0, end), at + 1, keys, 1, visit);
      else found = visit(keys, at + 1);
      isAtKey = false;
      at = end;
    } else if (sign > " " && sign !== ":" && sign !== "\\") {
      found = visit(keys, at);
      at += matchAt(BARE_VALUE, line, at)?.[0].slice(1).length ?? 0;
    }
    if (found !== undefined) return found;
  }
  return undefined;
}

export function firstInJson<T>(line: string, visit: Visit<T>): T | undefined {
  const start = startOfJson(line);
  return start < 0 ? undefined : visitJson(line, start, [], 0, visit);
}

/** A key, or else quoted text that is to be passed over. */
const KEY_OR_QUOTED = /(?<![\w.@-])([\w.@-]{1,40})=("(?:[^"\\]|\\.)*"|'[^']*')?|"(?:[^"\\]|\\.)*"/g;

export function firstInLogfmt<T>(line: string, visit: Visit<T>): T | undefined {
  for (let match, at = 0; at < LONGEST_HEAD && (match = matchAt(KEY_OR_QUOTED, line, at));) {
    const { 0: whole, 1: key, 2: quoted, index } = match;
    at = index + whole.length;
    const found = key ? visit([key], index + key.length + (quoted ? 2 : 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** How much a key says that its value is the time of the entry. */
export const enum KeyOfTime {
  No,
  /** As `created_at` and `startTime` do. */
  Perhaps,
  Yes,
}

export function keyOfTime(keys: readonly string[]): KeyOfTime {
  const key = keys.filter((one) => !/^\d+$/.test(one)).at(-1) ?? "";
  if (
    /^[@_$]{0,2}(?:t|ts|(?:asc|log_?|event_?)?(?:date_?)?time(?:stamp)?|date|at|when)$/i.test(key)
  )
    return KeyOfTime.Yes;
  return /time|date|stamp|epoch|\bts\b|[_a-z]at$/i.test(key) ? KeyOfTime.Perhaps : KeyOfTime.No;
}
