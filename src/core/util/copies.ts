// A process may hold several copies of this package: of two releases, because two dependencies ask for
// them, or of one, as Next.js bundles one for the server and one for client components.
//
// Releases exchange only plain data, under the keys that start with "implicit-time". That protocol never
// changes, and docs/architecture.md has all of it. Copies of one release also share their insides, under
// the keys of `releaseKey`, since a part or a builder's formatter cannot be put as data.

/** The version in package.json. */
export const RELEASE = "1.1.0";

/** A name for `Symbol.for` or `share` that no other release has. */
export function releaseKey(name: string): string {
  return `implicit-time@${RELEASE} ${name}`;
}

const MEETING: unique symbol = Symbol.for("implicit-time");

type Meeting = Record<string, unknown>;

/** Stands in until a copy has something to share, and for good where built-ins are frozen. */
const alone: Meeting = {};

/** Once it is there, it stays. */
let found: Meeting | undefined;

/** What the copies in this realm share. Looking changes nothing. */
export function meeting(): Readonly<Meeting> {
  return (found ??= (String as { [MEETING]?: Meeting })[MEETING]) ?? alone;
}

/** The same, to be written to. */
export function openMeeting(): Meeting {
  if (!(MEETING in String)) Reflect.defineProperty(String, MEETING, { value: alone });
  return meeting();
}

/** What all copies have under this name from now on, which is `own` if this copy is the first. */
export function share<T>(name: string, own: T): T {
  return (openMeeting()[name] ??= own) as T;
}

/** The method with which a value, a zone or a formatter tells another release what it is. */
export const DATA: unique symbol = Symbol.for("implicit-time.data");

/** The name of a class, and what an instance of it is made of. */
export type Data = readonly [type: string, ...fields: unknown[]];

const IS_OF_RELEASE: unique symbol = Symbol.for(releaseKey("instance"));
const makers = new Map<string, (...fields: never[]) => unknown>();

type Class = { readonly prototype: object };

function brand(type: Class, key: string): void {
  const mark = Symbol.for(key);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: Class, value: unknown): boolean {
      if (Object.prototype.isPrototypeOf.call(this.prototype, value as object)) return true;
      // A user's subclass inherits this method, and no other copy has that class.
      return this === type && value !== type.prototype && mark in Object(value);
    },
  });
}

/**
 * Makes `instanceof` hold for the class of this name in any release. Such an instance may have other
 * insides, so it has to go through `ours`, for which `make` builds one from the fields of its `DATA`.
 */
export function shareClass(
  type: Class,
  name: string,
  make?: (...fields: never[]) => unknown,
): void {
  brand(type, `implicit-time.is.${name}`);
  Object.defineProperty(type.prototype, IS_OF_RELEASE, { value: true });
  if (make) makers.set(name, make);
}

/** Makes `instanceof` hold for the class of this name in other copies of this release only. */
export function shareClassInRelease(type: Class, name: string): void {
  brand(type, releaseKey(name));
}

/** The fields of a value of this type, from any release. */
export function dataOf(value: unknown, type: string): unknown[] | undefined {
  const [name, ...fields] = (value as { [DATA]?: () => Data } | null | undefined)?.[DATA]?.() ?? [];
  return name === type ? fields : undefined;
}

/** The same value with this release's insides, if it is another's. Anything else stays as it is. */
export function ours<T>(value: T): T {
  if (typeof value !== "object" || value === null || IS_OF_RELEASE in value || !(DATA in value))
    return value;
  const [type, ...fields] = (value[DATA] as () => Data)();
  return (makers.get(type)?.(...(fields as never[])) ?? value) as T;
}

const LACKS_CODE: unique symbol = Symbol.for("implicit-time.lacks-code");

/** Marks an error that is thrown only because this copy has not imported or bundled some code. */
export function lackingCode<E extends Error>(error: E): E {
  return Object.defineProperty(error, LACKS_CODE, { value: true });
}

export function isLackingCode(error: unknown): boolean {
  return LACKS_CODE in Object(error);
}
