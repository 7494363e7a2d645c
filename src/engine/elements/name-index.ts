// Finds which name stands at a position: first as it is printed, then as people write it.

import { Char, charCodeAt } from "../../support/characters";
import { tidy } from "../2-scan/tidy";

export type NamedValue = readonly [name: string, value: number];

/** The value of text that fits the names of two values. */
export const AMBIGUOUS = -2;
const NO_VALUE = -1;

/** A tree of character codes, in which each node that ends a name holds a value. */
export class NameNode {
  readonly next: (NameNode | undefined)[] = [];
  readonly length: number;
  value: number = NO_VALUE;

  constructor(length: number) {
    this.length = length;
  }

  add(name: string, value: number): void {
    const last = name
      .split("")
      .reduce<NameNode>(
        (node, character) => (node.next[character.charCodeAt(0)] ??= new NameNode(node.length + 1)),
        this,
      );
    last.value = last.value === NO_VALUE || last.value === value ? value : AMBIGUOUS;
  }

  /** Whether the character after this name could belong to a longer one, loosely spelt. */
  mayGoOn(code: number): boolean {
    return (
      code >= Char.A || code === Char.Dot || (code === Char.Space && this.after(code) !== undefined)
    );
  }

  after(code: number): NameNode | undefined {
    return code < this.next.length ? this.next[code] : undefined;
  }
}

// Latin, Greek and Cyrillic accents, Arabic vowel signs and hamza, and the joiners.
const ACCENTS = /[\u0300-\u036f]|[\u064b-\u065f]|\u200c|\u200d/g;
// Letters whose stroke does not decompose, and the apostrophes that keyboards lack.
const LOOK_ALIKES: Record<string, string> = { ł: "l", ø: "o", đ: "d", "’": "'", ʻ: "'", ʼ: "'" };

/** Going through capitals unites i with the Turkish ı, and σ with ς. */
function foldCase(text: string): string {
  return Array.from(tidy(text).normalize("NFD"), (c) => c.toUpperCase().toLowerCase()).join("");
}

function strip(text: string): string {
  return foldCase(text)
    .replace(ACCENTS, "")
    .replace(/[łøđ’ʻʼ]/g, (character) => LOOK_ALIKES[character]);
}

function bare(text: string): string {
  return text.replace(/[. ]/g, "");
}

/** The ways to write a stripped name, up to its last dot. */
function spellings(stripped: string): string[] {
  const name = stripped.replace(/\.$/, "");
  if (/^[ap]m$/.test(bare(name))) return ["", ".", ". "].map((dot) => `${name[0]}${dot}m`);
  if (name === "sep" || name === "sept") return ["sep", "sept"];
  return [name, name.replaceAll(".", ""), name.replaceAll(" ", ""), bare(name)];
}

export class NameIndex {
  private readonly names: readonly NamedValue[];
  private readonly alsoLoosely: readonly NamedValue[];
  private readonly exact: NameNode = new NameNode(0);
  private loose: NameNode | undefined = undefined;

  /** `alsoLoosely` are other names for `findLoosely`, where they do not clash with `names`. */
  constructor(names: readonly NamedValue[], alsoLoosely: readonly NamedValue[] = []) {
    this.names = names;
    this.alsoLoosely = alsoLoosely;
    for (const [name, value] of names) {
      for (const form of [name, name.toLowerCase(), name.toUpperCase()])
        this.exact.add(form, value);
    }
  }

  /** The longest name at `position`: as printed, in small letters or in capitals. */
  find(text: string, position: number): NameNode | undefined {
    let found: NameNode | undefined;
    let node: NameNode | undefined = this.exact;
    for (let at = position, { length } = text; at < length && node.next.length > 0; at++) {
      node = node.after(charCodeAt(text, at));
      if (node === undefined) break;
      if (node.value !== NO_VALUE) found = node;
    }
    return found;
  }

  /** The longest name at `position` in any letter case, with or without dots and accents. */
  findLoosely(text: string, position: number): { end: number; value: number } | undefined {
    let found: { end: number; value: number } | undefined;
    let node: NameNode | undefined = (this.loose ??= this.looseTree());
    for (let at = position; node && at < text.length;) {
      const character = String.fromCodePoint(text.codePointAt(at)!);
      at += character.length;
      for (const unit of strip(character).split("")) node = node?.after(unit.charCodeAt(0));
      if (node && node.value !== NO_VALUE) found = { end: at, value: node.value };
    }
    if (!found) return undefined;
    if (found.value === AMBIGUOUS) found.value = this.byAccents(text.slice(position, found.end));
    if (text[found.end] === ".") found.end++;
    return found;
  }

  private looseTree(): NameNode {
    const tree = new NameNode(0);
    const own = this.names.map(([name]) => bare(strip(name)));
    const others = this.alsoLoosely.filter(([name]) => !own.includes(strip(name)));
    for (const [name, value] of [...this.names, ...others]) {
      for (const spelling of spellings(strip(name))) tree.add(spelling, value);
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
