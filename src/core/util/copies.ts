// A process may hold several copies of this package: Next.js bundles one for server components and one
// for client components. Copies of one release act as one. They take each other's objects by keys that
// they have in common, and those that install the String methods meet on `String.prototype`.

/** The version in package.json. Other releases differ inside, so they have other keys. */
export const RELEASE = "1.0.0";

/** For `Symbol.for`. */
export function sharedKey(name: string): string {
  return `implicit-time@${RELEASE} ${name}`;
}

const MEETING: unique symbol = Symbol.for(sharedKey("copies"));

type Host = { [MEETING]?: Record<string, unknown> };

/** What an earlier copy has shared under this name, if any has. It changes nothing. */
export function sharedAs<T>(name: string): T | undefined {
  return (String.prototype as Host)[MEETING]?.[name] as T | undefined;
}

/** What all copies have under this name from now on, which is `own` if this copy is the first. */
export function share<T>(name: string, own: T): T {
  const host = String.prototype as Host;
  if (!host[MEETING] && !Reflect.defineProperty(host, MEETING, { value: {} })) return own;
  return (host[MEETING]![name] ??= own) as T;
}

/** Makes `instanceof` hold for the instances of the same class in other copies. */
export function shareClass(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(sharedKey(name));
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { prototype: object }, value: unknown): boolean {
      if (Object.prototype.isPrototypeOf.call(this.prototype, value as object)) return true;
      // A user's subclass inherits this method, and has no twin in another copy.
      return this === type && value !== type.prototype && brand in Object(value);
    },
  });
}
