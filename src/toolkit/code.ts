import type { ParseOptions } from "../engine/settings/options";
import type { ColumnFormat } from "../guess/columns/inference";

/** A line of JavaScript that reads `text` as a column was read. */
export function codeFor(type: string, format: ColumnFormat, options: ParseOptions): string {
  const literal = (value: unknown): string =>
    Array.isArray(value) ? `[${value.map(literal).join(", ")}]` : JSON.stringify(value);
  // A pattern has its order in it.
  const given = Object.entries(options).filter(
    ([name, value]) => value !== undefined && (name !== "dateOrder" || format === "auto"),
  );
  const rest =
    given.length > 0
      ? `, { ${given.map(([name, value]) => `${name}: ${literal(value)}`).join(", ")} }`
      : "";
  return `text.to${type}(${literal(format)}${rest})`;
}
