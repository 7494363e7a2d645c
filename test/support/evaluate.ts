import * as library from "../../src/entries";

/** Runs a function body with the library's exports, and `extras`, in scope. */
export function evaluate(body: string, extras: Record<string, unknown> = {}): unknown {
  const scope = { ...library, ...extras };
  // `Function` compiles in the test's own realm, whose strings have the methods.
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}
