/** The method that Node, Deno and Bun call to show a value in the REPL and in `console.log`. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type Inspect = (value: unknown, options: unknown) => string;

/** The values that are being shown. */
const open: unknown[] = [];

/** Shows `name(value)`. The value lies one level deeper, which is what ends a cycle. */
export function inspectWrapped(
  name: string,
  value: unknown,
  depth: number | null,
  options: object,
  // Vitest passes no such function, but has its own in the options.
  inspect: Inspect = (options as { inspect?: Inspect }).inspect ?? String,
): string {
  if ((depth !== null && depth < 0) || open.includes(value)) return `[${name}]`;
  // `inspect` starts afresh here and does not see a cycle, which matters if depth has no limit.
  open.push(value);
  try {
    return `${name}(${inspect(value, { ...options, depth: depth === null ? null : depth - 1 })})`;
  } finally {
    open.pop();
  }
}
