import { UnsupportedOperationError } from "../errors";
import * as functions from "./functions";

type TextFirst = (text: string, first?: unknown, second?: unknown) => unknown;

/** Marks our methods, also to another copy of this package. */
const OURS: unique symbol = Symbol.for("implicit-time.method");

function methodOf(name: string, textFirst: TextFirst): unknown {
  const { [name]: method } = {
    [name](this: unknown, first?: unknown, second?: unknown): unknown {
      const text = typeof this !== "string" && this instanceof String ? this.valueOf() : this;
      return textFirst(text as string, first, second);
    },
  };
  return Object.assign(method, { [OURS]: true });
}

/** Why the method cannot be installed, if it cannot. */
function obstacleTo(name: string): string | undefined {
  const present = Object.getOwnPropertyDescriptor(String.prototype, name);
  if (name in String.prototype && !(OURS in Object(present?.value))) {
    return `other code has already defined String.prototype.${name}`;
  }
  const isOpen = present ? present.configurable : Object.isExtensible(String.prototype);
  return isOpen ? undefined : "String.prototype is frozen";
}

/**
 * Gives every string the methods, as `import "implicit-time"` does. Calling it again is harmless.
 * If a name is taken or the prototype is frozen, it changes nothing and throws.
 */
export function install(): void {
  const table = Object.entries(functions) as [string, TextFirst][];
  for (const [name] of table) {
    const obstacle = obstacleTo(name);
    if (obstacle) {
      throw new UnsupportedOperationError(
        `Cannot install the String methods: ${obstacle}. Import the functions from "implicit-time/pure" instead.`,
      );
    }
  }
  for (const [name, textFirst] of table) {
    const value = methodOf(name, textFirst);
    Object.defineProperty(String.prototype, name, { value, writable: true, configurable: true });
  }
}
