import { IllegalArgumentError } from "../errors";
import { describe, quote, tagOf } from "./quote";

export function wrongType(name: string, wanted: string, value: unknown): TypeError {
  const given = describe(value);
  const whose = given === wanted ? " of another release or library" : "";
  return new TypeError(`${name} must be ${wanted}, not ${given}${whose}`);
}

export function outOfRange(name: string, value: number, min: number, max: number): string {
  return `${name} ${value} is not in ${min}${min < 0 ? " to " : "-"}${max}`;
}

/** Returns `value` if it is a whole number within the bounds, and 0 for -0. */
export function checkInteger(
  name: string,
  value: unknown,
  min: number = Number.MIN_SAFE_INTEGER,
  max: number = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (!Number.isInteger(value)) {
    throw new IllegalArgumentError(`${name} must be a whole number, not ${value}`);
  }
  if (value < min || value > max) throw new IllegalArgumentError(outOfRange(name, value, min, max));
  return value + 0;
}

export function checkString(name: string, value: unknown): string {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
  return value;
}

export function checkChoice<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  throw wrongType(name, `one of ${choices.map((choice) => quote(choice)).join(", ")}`, value);
}

export function isDate(value: unknown): value is Date {
  return tagOf(value) === "Date";
}

/** Whether these are the index and the array with which `map` and its like call a function. */
export function isFromMap(first: unknown, second: unknown): boolean {
  return typeof first === "number" && Array.isArray(second);
}

/**
 * For a place where other libraries take a unit, a zone or options, which would otherwise be ignored in
 * silence. `instead` says what to do.
 */
export function checkNothingMore(method: string, more: readonly unknown[], instead?: string): void {
  if (more.length > 0 && more[0] !== undefined && !isFromMap(more[0], more[1]))
    throw new TypeError(
      `${method} does not take ${describe(more[0])} here${instead ? `: ${instead}` : ""}`,
    );
}

/** A string is iterable too, but whoever passes one has forgotten to split it. */
export function checkStrings<T>(name: string, value: Iterable<T>): Iterable<T> {
  if (typeof value !== "string" && typeof value?.[Symbol.iterator] === "function") return value;
  throw wrongType(name, "an array or another iterable of strings", value);
}
