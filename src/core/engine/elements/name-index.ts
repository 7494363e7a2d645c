// Finds which name stands at a position: first as it is printed, then as people write it.

import type { NamedValue } from "../../locale/names";
import { cached, lazy } from "../../util/cache";
import { Char, charCodeAt, codeAt, isAsciiLetter, matchAt } from "../../util/characters";
import { NOWHERE, ROOT } from "../../util/tree";
import { tidy } from "../reading/tidy";
import {
  addName,
  AMBIGUOUS,
  merged,
  type NameNode,
  type NameTree,
  NO_VALUE,
  pathOf,
  treeFor,
} from "./name-tree";

const SHORTEST_START = 3;

// Latin, Greek and Cyrillic accents, Arabic vowel signs and hamza, and the joiners.
const ACCENTS = /[\u0300-\u036f]|[\u064b-\u065f]|\u200c|\u200d/g;
// Letters whose stroke does not decompose, the apostrophes that keyboards lack, and the Persian
// letters that are typed for Arabic ones.
const LOOK_ALIKES: Record<string, string> = {
  ł: "l",
  ø: "o",
  đ: "d",
  "’": "'",
  ʻ: "'",
  ʼ: "'",
  "\u06cc": "\u064a",
  "\u06a9": "\u0643",
};

/** Going through capitals unites i with the Turkish ı, and σ with ς. */
function foldCase(text: string): string {
  return Array.from(tidy(text).normalize("NFD"), (c) => c.toUpperCase().toLowerCase()).join("");
}

/** In small letters and without accents. */
export function strip(text: string): string {
  return foldCase(text)
    .replace(ACCENTS, "")
    .replace(/[łøđ’ʻʼ\u06cc\u06a9]/g, (character) => LOOK_ALIKES[character]);
}

const strippedCode: (code: number) => string = cached(1024, (code: number) =>
  strip(String.fromCodePoint(code)),
);

const letter = lazy(() => /[\p{L}\p{M}]/uy);

export function isLetterOf(text: string, at: number): boolean {
  const code = codeAt(text, at);
  return code <= Char.LastAscii ? isAsciiLetter(code) : matchAt(letter(), text, at) !== null;
}

function bare(text: string): string {
  return text.replace(/[. ]/g, "");
}

/** The ways to write a stripped name, up to its last dot. */
function spellings(stripped: string): string[] {
  const name = stripped.replace(/\.$/, "");
  if (/^[ap]m$/.test(bare(name))) return ["", ".", ". ", " "].map((dot) => `${name[0]}${dot}m`);
  if (name === "sep" || name === "sept") return ["sep", "sept"];
  return [name, name.replaceAll(".", ""), name.replaceAll(" ", ""), bare(name)];
}

/** What `findLoosely` reads besides the names themselves. */
export interface Leeway {
  /** Other names, where they do not clash with the first. */
  readonly others?: () => readonly NamedValue[];
  /** Whether a name may be cut short, to three letters or more. */
  readonly takesStarts?: boolean;
  /** Words that are refused as a start if they would get another value. */
  readonly falseFriends?: readonly NamedValue[];
}

export class NameIndex {
  private readonly names: readonly NamedValue[];
  private readonly leeway: Leeway;
  private readonly exact: NameTree;
  /** Whether some name starts with a digit, as 12月 does. */
  readonly hasDigitFirst: boolean;
  private loose: NameTree | undefined = undefined;

  constructor(names: readonly NamedValue[], leeway: Leeway = {}) {
    this.names = names;
    this.leeway = leeway;
    this.exact = treeFor(names);
    this.hasDigitFirst = names.some(([name]) => /^\d/.test(name));
    for (const [name, value] of names) {
      for (const form of [name, name.toLowerCase(), name.toUpperCase()])
        addName(this.exact, form, value);
    }
    // A capital in front is so usual that it is spared the slower, loose search.
    for (const [name, value] of names) {
      const last = pathOf(
        this.exact,
        name.replace(/^./u, (first) => first.toUpperCase()),
      ).pop()!;
      if (last.value === NO_VALUE) last.isLoose = true;
      if (last.isLoose) last.value = merged(last.value, value);
    }
  }

  /** The longest name at `position`: as printed, in small letters, in capitals or, loosely, with one. */
  find(text: string, position: number, isLoose: boolean): NameNode | undefined {
    const { exact } = this;
    let found: NameNode | undefined;
    const { length } = text;
    for (let at = position, place = ROOT; at < length; at++) {
      place = exact.after(place, charCodeAt(text, at));
      if (place === NOWHERE) break;
      const node = exact.values[place]!;
      if (node.value !== NO_VALUE && (isLoose || !node.isLoose)) found = node;
    }
    return found;
  }

  /** The longest name at `position` in any letter case, with or without dots and accents. */
  findLoosely(text: string, position: number): { end: number; value: number } | undefined {
    let end = -1;
    let value = NO_VALUE;
    const tree = this.looseTree();
    for (let at = position, place = ROOT; at < text.length;) {
      let code = charCodeAt(text, at);
      if (code >= 0xd800) code = text.codePointAt(at)!;
      at += code > 0xffff ? 2 : 1;
      place =
        code > Char.Space && code <= Char.LastAscii
          ? tree.after(place, isAsciiLetter(code) ? code | Char.Lower : code)
          : tree.afterAll(place, strippedCode(code));
      if (place === NOWHERE) break;
      const node = tree.values[place]!;
      if (node.value !== NO_VALUE || (node.valueOfWord !== NO_VALUE && !isLetterOf(text, at))) {
        end = at;
        value = node.value === NO_VALUE ? node.valueOfWord : node.value;
      }
    }
    if (end < 0) return undefined;
    if (value === AMBIGUOUS) value = this.byAccents(text.slice(position, end));
    return { end: codeAt(text, end) === Char.Dot ? end + 1 : end, value };
  }

  /** The names as `strip` gives them, in each of their spellings. */
  looseTree(): NameTree {
    return (this.loose ??= this.newLooseTree());
  }

  private newLooseTree(): NameTree {
    const { others, takesStarts, falseFriends = [] } = this.leeway;
    const own = this.names.map(([name]) => bare(strip(name)));
    // Morocco's "jui" is June, but elsewhere it may as well be July.
    const clashes = ([name, value]: NamedValue): boolean =>
      own.some((word, index) =>
        takesStarts
          ? word.startsWith(bare(strip(name))) && this.names[index][1] !== value
          : word === bare(strip(name)),
      );
    const more = others?.().filter((other) => !clashes(other)) ?? [];
    const tree = treeFor([this.names, more, falseFriends]);
    for (const [name, value] of [...this.names, ...more]) {
      for (const spelling of spellings(strip(name))) {
        const path = pathOf(tree, spelling);
        // The p of "4:05p" is no name at the start of "PST".
        if (/^[ap]$/.test(spelling)) path[1].valueOfWord = value;
        else addName(tree, spelling, value);
        for (const node of takesStarts ? path.slice(SHORTEST_START) : []) {
          if (isLetterOf(spelling, node.length - 1))
            node.valueOfWord = merged(node.valueOfWord, value);
        }
      }
    }
    for (const [name, value] of falseFriends) {
      const node = pathOf(tree, strip(name)).pop()!;
      if (node.valueOfWord !== NO_VALUE) node.valueOfWord = merged(node.valueOfWord, value);
    }
    return tree;
  }

  /** Tells apart names that differ only in their accents, if the text has those. */
  private byAccents(written: string): number {
    const wanted = bare(foldCase(written));
    const fitting = this.names.filter(([name]) => bare(foldCase(name)) === wanted);
    const values = new Set(fitting.map(([, value]) => value));
    return values.size === 1 ? fitting[0][1] : AMBIGUOUS;
  }
}
