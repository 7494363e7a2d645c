// A tree whose branches are codes, such as those of a word's characters. It lies in one hash table,
// and a node is only its place there, so a walk computes each step and follows no pointers.

export const ROOT = 0;
/** Where a walk is once it has left the tree. It stays there. */
export const NOWHERE = -1;

/** A key has 16 bits for a code, and the others for the node before. */
const MOST_PLACES = 2 ** 15;

export class CodeTree<Value> {
  /** What each node holds, if anything. */
  readonly values: (Value | undefined)[];
  /** How many more nodes it has room for. */
  room: number;

  /** The key of the node in each place, or 0. */
  private readonly keys: Int32Array;
  /** The last place. Their number is a power of two, so `& last` wraps round. */
  private readonly last: number;

  /** Half of the places stay empty, so that a search soon ends. */
  constructor(nodes: number) {
    const places = Math.min(2 << (32 - Math.clz32(nodes)), MOST_PLACES);
    this.values = new Array<undefined>(places).fill(undefined);
    this.room = places / 2;
    this.last = places - 1;
    this.keys = new Int32Array(places).fill(1, ROOT, ROOT + 1);
  }

  /** The node that `code` leads to from `node`. With `grows`, it is made if it is missing. */
  after(node: number, code: number, grows?: boolean): number {
    const { keys, last } = this;
    const key = ((node + 2) << 16) | code;
    // Each step waits for the one before, so the hash does little with the node.
    let place = (Math.imul(node, 5) + Math.imul(code, 12_347)) & last;
    if (keys[place] === key) return place;
    for (; keys[place] !== 0; place = (place + 1) & last) if (keys[place] === key) return place;
    if (!grows) return NOWHERE;
    keys[place] = key;
    this.room--;
    return place;
  }

  /** The same for each character of `text` in turn. */
  afterAll(node: number, text: string, grows?: boolean): number {
    let reached = node;
    for (let at = 0; at < text.length; at++)
      reached = this.after(reached, text.charCodeAt(at), grows);
    return reached;
  }
}
