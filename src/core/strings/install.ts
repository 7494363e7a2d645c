import { missingPart, type PartName } from "../engine/parts";
import { UnsupportedOperationError } from "../errors";
import { None } from "../option/option";
import { RELEASE, share } from "../util/copies";
import { joinCopies } from "./join";

type TextFirst = (text: string, first?: unknown, second?: unknown) => unknown;

/** Marks our methods with their release, also to another copy of this package. */
const OURS: unique symbol = Symbol.for("implicit-time.method");

function methodOf(name: string, textFirst: TextFirst): unknown {
  const { [name]: method } = {
    [name](this: unknown, first?: unknown, second?: unknown): unknown {
      const text = typeof this !== "string" && this instanceof String ? this.valueOf() : this;
      return textFirst(text as string, first, second);
    },
  };
  return Object.assign(method, { [OURS]: RELEASE });
}

/** Why the method cannot be installed, if it cannot. */
function obstacleTo(name: string): string | undefined {
  const present = Object.getOwnPropertyDescriptor(String.prototype, name);
  if (name in String.prototype && !(OURS in Object(present?.value))) {
    return `other code has already defined String.prototype.${name}`;
  }
  // The copies before 1.0.0 have `true`, and give way to whichever comes later.
  const release = (present?.value as { [OURS]?: unknown } | undefined)?.[OURS];
  if (typeof release === "string" && release !== RELEASE)
    return `release ${release} has installed its own, and this is ${RELEASE}. Have the app use one release, as with npm dedupe`;
  const isOpen = present ? present.configurable : Object.isExtensible(String.prototype);
  return isOpen ? undefined : "String.prototype is frozen";
}

/** @internal Makes each of these functions a String method, or else none of them. */
export function installMethods(functions: object): void {
  const table = Object.entries(functions) as [string, TextFirst][];
  for (const [name] of table) {
    const obstacle = obstacleTo(name);
    if (obstacle) {
      throw new UnsupportedOperationError(
        `Cannot install the String methods: ${obstacle}. Import the functions from "implicit-time/pure" instead.`,
      );
    }
  }
  joinCopies();
  share("None", None);
  for (const [name, textFirst] of table) {
    const value = methodOf(name, textFirst);
    Object.defineProperty(String.prototype, name, { value, writable: true, configurable: true });
  }
}

/** @internal Where nothing has such a name yet, adds a method that says which import is missing. */
export function installStubs(part: PartName, names: readonly string[]): void {
  for (const name of names.filter((name) => !(name in String.prototype))) {
    installMethods({
      [name]: () => {
        throw missingPart(name, part);
      },
    });
  }
}
