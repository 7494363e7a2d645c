import { ParseError } from "../../src/entries";

/** What `code` throws. */
export function thrownBy(code: () => unknown) {
  try {
    code();
  } catch (error) {
    return error as ParseError;
  }
  throw new Error("Nothing was thrown");
}

/** The text of the result, or `! code` for a `ParseError`. */
export function outcome(code: () => unknown) {
  try {
    return String(code());
  } catch (error) {
    if (error instanceof ParseError) return `! ${error.code}`;
    throw error;
  }
}
