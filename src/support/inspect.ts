/** The method that Node, Deno and Bun call to show a value in the REPL and in `console.log`. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type Inspect = (value: unknown, options: unknown) => string;
