// How public classes keep what is not public. A `#private` member throws when it is reached through
// a `Proxy`, and a `private` one shows in the REPL's completion and spoils the class's type inside
// Vue's `ref`. So such a member has a symbol for its key or, if deep comparison has to see it, a
// string that is no identifier. Marking it as internal keeps it out of the published types.

/** Gives `target` a property that deep comparison does not see. */
export function hide<T, K extends keyof T>(target: T, key: K, value: T[K]): void {
  Object.defineProperty(target, key, { value });
}
