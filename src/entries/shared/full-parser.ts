import * as functions from "../../core/strings/functions";
import * as amounts from "../../parts/amounts/strings";
import * as partial from "../../parts/partial/strings";
import type { ParseOptions } from "../../core/engine/settings/options";
import { defaultsOf, onDefaults } from "../../core/strings/parser";
import { inferFormat } from "../../parts/auto/columns/infer";
import { findDates } from "../../parts/find/find-dates";

type Functions = typeof functions & typeof amounts & typeof partial;

/**
 * The functions of this import for a library. They start from the built-in defaults and these options,
 * and of what the app has given `configure` they take only the clock.
 * @example createParser({ locale: "de" }).toLocalDate("4. März 2024", "d. MMMM yyyy") // 2024-03-04
 */
export function createParser(
  options?: ParseOptions,
): Functions & { findDates: typeof findDates; inferFormat: typeof inferFormat } {
  const withDefaults = defaultsOf(options);
  return {
    ...onDefaults({ ...functions, ...amounts, ...partial, findDates }, withDefaults),
    inferFormat: (rows, given) => inferFormat(rows, withDefaults(given)),
  };
}
