import * as functions from "../../core/strings/functions";
import type { ParseOptions } from "../../core/engine/settings/options";
import { defaultsOf, onDefaults } from "../../core/strings/parser";

/**
 * The functions of this import for a library. They start from the built-in defaults and these options,
 * and of what the app has given `configure` they take only the clock.
 * @example createParser({ locale: "de" }).toLocalDate("4. März 2024", "d. MMMM yyyy") // 2024-03-04
 */
export function createParser(options?: ParseOptions): typeof functions {
  return onDefaults(functions, defaultsOf(options));
}
