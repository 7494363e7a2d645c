// Puts the String methods in place. Where several releases do so, the newest answers.

import { missingPart, type PartName } from "../engine/parts";
import { UnsupportedOperationError } from "../errors";
import { None } from "../option/option";
import { isLackingCode, RELEASE, share } from "../util/copies";
import { joinCopies } from "./join";

type TextFirst = (text: string, first?: unknown, second?: unknown) => unknown;

/** Marks a method as ours. Release 1.0.0 refuses to install beside any other version that it finds here. */
const OURS: unique symbol = Symbol.for("implicit-time.method");
/** The function that each release has for the method, by version. */
const RELEASES: unique symbol = Symbol.for("implicit-time.releases");

type Releases = Readonly<Record<string, TextFirst>>;

interface Method {
  readonly [OURS]?: unknown;
  readonly [RELEASES]?: Releases;
}

/** Names that 1.0.0 did not have. An app may have taken one since, and then keeps it. */
const LATER_NAME = /^to(?:YearMonth|MonthDay|DateInterval)/;

function presentMethod(name: string): Method | undefined {
  return Object.getOwnPropertyDescriptor(String.prototype, name)?.value as Method | undefined;
}

function isTaken(name: string): boolean {
  return name in String.prototype && !(OURS in Object(presentMethod(name)));
}

/** Why the method cannot be installed, if it cannot. */
function obstacleTo(name: string): string | undefined {
  if (isTaken(name)) return `other code has already defined String.prototype.${name}`;
  // The copies before 1.0.0 have `true` there, and give way to whichever comes later.
  if (presentMethod(name)?.[OURS] === "1.0.0")
    return `release 1.0.0 has installed its own, and this is ${RELEASE}. Have the app use 1.1.0 or later everywhere, as with npm dedupe`;
  const present = Object.getOwnPropertyDescriptor(String.prototype, name);
  const isOpen = present ? present.configurable : Object.isExtensible(String.prototype);
  return isOpen ? undefined : "String.prototype is frozen";
}

function newestFirst(a: string, b: string): number {
  const [first, second] = [a, b].map((version) => version.split(".").map((n) => parseInt(n)));
  return second.map((number, place) => number - first[place]).find(Boolean) ?? 0;
}

/** An app may have imported `relative` from the older release only, which then has to read such text. */
function orOlder(newer: TextFirst, older: TextFirst): TextFirst {
  return (text, first, second) => {
    try {
      return newer(text, first, second);
    } catch (error) {
      if (isLackingCode(error)) return older(text, first, second);
      throw error;
    }
  };
}

function define(name: string, textFirst: TextFirst, releases: Releases): void {
  const { [name]: method } = {
    [name](this: unknown, first?: unknown, second?: unknown): unknown {
      const text = typeof this !== "string" && this instanceof String ? this.valueOf() : this;
      return textFirst(text as string, first, second);
    },
  };
  const value = Object.assign(method, { [OURS]: RELEASE, [RELEASES]: releases });
  Object.defineProperty(String.prototype, name, { value, writable: true, configurable: true });
}

/** @internal Makes each of these functions a String method, or else none of them. */
export function installMethods(functions: object): void {
  const table = (Object.entries(functions) as [string, TextFirst][]).filter(
    ([name]) => !(LATER_NAME.test(name) && isTaken(name)),
  );
  const obstacle = table.map(([name]) => obstacleTo(name)).find(Boolean);
  if (obstacle) {
    throw new UnsupportedOperationError(
      `Cannot install the String methods: ${obstacle}. Import the functions from "implicit-time/pure" instead.`,
    );
  }
  joinCopies();
  share("None", None);
  for (const [name, textFirst] of table) {
    const releases = { ...presentMethod(name)?.[RELEASES], [RELEASE]: textFirst };
    const versions = Object.keys(releases).sort(newestFirst);
    define(
      name,
      versions.map((version) => (releases as Releases)[version]).reduce(orOlder),
      releases,
    );
  }
}

/** @internal Where nothing has such a name yet, adds the methods for these types, which say which import is missing. */
export function installStubs(part: PartName | undefined, types: readonly string[]): void {
  const names = types.flatMap((type) => [`to${type}`, `to${type}Option`]);
  for (const name of names.filter((name) => !(name in String.prototype))) {
    const stub = (): never => {
      throw missingPart(name, part);
    };
    define(name, stub, {});
  }
}
