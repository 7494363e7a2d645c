// The stretches of a text in which every word could be part of a date. A range or a phrase is sought within one.

import { Role } from "../auto/role";
import { DIGIT } from "../auto/rules/classes";
import { endOfUnit, type TaggedText } from "./tagged-text";
import { Mark, runsOn } from "./tags";

/** A number or a word. Signs and spaces lie between them. */
export interface Token {
  readonly start: number;
  readonly end: number;
  readonly tag: string;
  /** Whether it is one of those of which a match needs at least one. */
  readonly isKey: boolean;
}

export type RoleOf = (word: string, tag: string) => "key" | "other" | undefined;

const SIGNS = " ,.-/:+'|()";
const BREAKS = `${Mark.Letter}${Mark.Unspaced}${Mark.Sum}${Mark.Other}\n_[]`;
/** Small words, and what may be one, do not start or end a date. */
const SMALL_WORDS: string = Role.DateWord + Role.TimeWord + Mark.DoubtfulZone + Role.Era;
const MOST_TOKENS = 22;

/** The runs that have a key. `roleOf` is asked about every word, and says which others belong and which are keys. */
export function runsIn(
  { text, tags }: TaggedText,
  roleOf: RoleOf,
  isKey: (token: Token) => boolean = () => false,
): Token[][] {
  const runs: Token[][] = [];
  let run: Token[] = [];
  const close = (): void => {
    if (run.some(({ isKey }) => isKey)) runs.push(run);
    run = [];
  };
  for (let start = 0, end = 0; start < tags.length; start = end) {
    const tag = tags[start];
    end = endOfUnit(tags, start);
    if (SIGNS.includes(tag) || /[~〜～−‐‑]/.test(text[start])) continue;
    let role = tag === DIGIT ? undefined : roleOf(text.slice(start, end), tag);
    // Where words run into each other, the one that is sought may be the start of several.
    if (!role && runsOn(text[start]) && tag === Mark.Unspaced) {
      const length = [4, 3, 2, 1].find(
        (count) => start + count <= end && (role = roleOf(text.slice(start, start + count), tag)),
      );
      end = start + (length ?? 1);
    }
    const token = { start, end, tag, isKey: false };
    if (role || !BREAKS.includes(tag))
      run.push({ ...token, isKey: role === "key" || isKey(token) });
    else close();
  }
  close();
  return runs;
}

/** Whether a match may start or end with this token, as far as its tag tells. */
export function mayBeEdge({ tag, isKey }: Token): boolean {
  return isKey || !SMALL_WORDS.includes(tag);
}

/** What `match` gives for the longest stretch around each key in turn for which it gives anything. */
export function longestIn<T>(
  run: readonly Token[],
  match: (first: number, last: number) => T | undefined,
): T[] {
  const found: T[] = [];
  for (let key = 0, free = 0; key < run.length; key++) {
    if (!run[key].isKey) continue;
    // The stretches that hold an earlier key have been tried.
    search: for (let count = Math.min(MOST_TOKENS, run.length - free); count > 0; count--) {
      for (
        let first = Math.max(free, key - count + 1);
        first <= key && first + count <= run.length;
        first++
      ) {
        const one = match(first, first + count - 1);
        if (one === undefined) continue;
        found.push(one);
        key = first + count - 1;
        break search;
      }
    }
    free = key + 1;
  }
  return found;
}
