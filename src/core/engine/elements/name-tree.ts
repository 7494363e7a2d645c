// Names as a tree of their characters, with what is known of the names that start so at each node.

import { Char, isAsciiLetter } from "../../util/characters";
import { CodeTree, ROOT } from "../../util/tree";

/** The value of text that fits the names of two values. */
export const AMBIGUOUS = -2;
export const NO_VALUE = -1;

export function merged(known: number, value: number): number {
  return known === NO_VALUE || known === value ? value : AMBIGUOUS;
}

/** The start of one or more names. */
export class NameNode {
  readonly length: number;
  /** The value of the name that ends here. */
  value: number = NO_VALUE;
  /** The value of the names that start so, which counts where a word ends here. */
  valueOfWord: number = NO_VALUE;
  /** Whether the name that ends here is one only with loose names. */
  isLoose: boolean = false;
  /** Whether a name goes on from here with something that is no ASCII letter. */
  goesOnOtherwise: boolean = false;

  constructor(length: number) {
    this.length = length;
  }

  /** Whether the character after this name could belong to a longer one, loosely spelt. */
  mayGoOn(code: number): boolean {
    return code >= Char.A || code === Char.Dot || (code === Char.Space && this.goesOnOtherwise);
  }
}

export type NameTree = CodeTree<NameNode>;

/** A tree with room for four spellings of each of these names. */
export function treeFor(names: readonly unknown[]): NameTree {
  return new CodeTree(4 * String(names).length);
}

/** The root and the node after each character of `name`, made where they are missing. */
export function pathOf(tree: NameTree, name: string): NameNode[] {
  let node = ROOT;
  const path = [(tree.values[node] ??= new NameNode(0))];
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    path[at].goesOnOtherwise ||= !isAsciiLetter(code);
    node = tree.after(node, code, true);
    path.push((tree.values[node] ??= new NameNode(at + 1)));
  }
  return path;
}

export function addName(tree: NameTree, name: string, value: number): void {
  const last = pathOf(tree, name).pop()!;
  last.value = merged(last.value, value);
}
