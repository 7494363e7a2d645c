import { Char, isAsciiLetter } from "../../support/characters";

/** The value of text that fits the names of two values. */
export const AMBIGUOUS = -2;
export const NO_VALUE = -1;

/** Two or more children are spread over this many lists by their codes, so that few share one. */
const LISTS = 64;

export function merged(known: number, value: number): number {
  return known === NO_VALUE || known === value ? value : AMBIGUOUS;
}

/** A tree of character codes, in which each node that ends a name holds a value. */
export class NameNode {
  readonly length: number;
  value: number = NO_VALUE;
  /** The value of the names that start so, which counts where a word ends here. */
  valueOfWord: number = NO_VALUE;
  /** Whether the name that ends here is one only with loose names. */
  isLoose: boolean = false;
  /** Whether a name goes on from here, and whether one does with something that is no ASCII letter. */
  goesOn: boolean = false;
  goesOnOtherwise: boolean = false;
  private readonly code: number;
  private readonly sibling: NameNode | null;
  private lists: (NameNode | null)[] = [null];

  constructor(length: number = 0, code: number = 0, sibling: NameNode | null = null) {
    this.length = length;
    this.code = code;
    this.sibling = sibling;
  }

  /** The node after each character of `name`, made where it is missing. */
  path(name: string): NameNode[] {
    if (name === "") return [];
    const code = name.charCodeAt(0);
    if (this.lists.length === 1 && this.goesOn && !this.after(code)) {
      const [only] = this.lists;
      this.lists = Array.from({ length: LISTS }, (_, list) =>
        list === only!.code % LISTS ? only : null,
      );
    }
    const list = code & (this.lists.length - 1);
    const next =
      this.after(code) ??
      (this.lists[list] = new NameNode(this.length + 1, code, this.lists[list]));
    this.goesOn = true;
    this.goesOnOtherwise ||= !isAsciiLetter(code);
    return [next, ...next.path(name.slice(1))];
  }

  add(name: string, value: number): void {
    const last = this.path(name).at(-1) ?? this;
    last.value = merged(last.value, value);
  }

  /** Whether the character after this name could belong to a longer one, loosely spelt. */
  mayGoOn(code: number): boolean {
    return code >= Char.A || code === Char.Dot || (code === Char.Space && this.goesOnOtherwise);
  }

  after(code: number): NameNode | null {
    let node = this.lists[code & (this.lists.length - 1)];
    while (node !== null && node.code !== code) node = node.sibling;
    return node;
  }

  afterAll(characters: string, from: number = 0): NameNode | null {
    return from === characters.length
      ? this
      : (this.after(characters.charCodeAt(from))?.afterAll(characters, from + 1) ?? null);
  }
}
