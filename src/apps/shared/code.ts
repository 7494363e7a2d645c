// Lines of JavaScript to copy, which read what the command or the page has read.

import type { ParseOptions } from "../../core/engine/settings/options";
import type { ColumnFormat } from "../../parts/auto/columns/inference";
import { DateOrTime } from "../../core/values/date-or-time";

function literal(value: unknown): string {
  if (value instanceof DateOrTime)
    return `${literal(String(value))}.to${value[Symbol.toStringTag]}()`;
  return Array.isArray(value) ? `[${value.map(literal).join(", ")}]` : JSON.stringify(value);
}

export function withOptionsCode(first: string, options: ParseOptions): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const members = given.map(([name, value]) => `${name}: ${literal(value)}`);
  return given.length > 0 ? `${first}, { ${members.join(", ")} }` : first;
}

export function argumentsFor(format: ColumnFormat, options: ParseOptions): string {
  // A pattern has its order in it.
  return withOptionsCode(
    literal(format),
    format === "auto" ? options : { ...options, dateOrder: undefined },
  );
}

export function codeFor(
  type: string,
  format: ColumnFormat,
  options: ParseOptions,
  text: string = "text",
): string {
  return `${text}.to${type}(${argumentsFor(format, options)})`;
}
