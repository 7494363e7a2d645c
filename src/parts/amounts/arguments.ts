// Sorts out the arguments that follow the text of an amount.

import { isOptions } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import { isFromMap } from "../../core/util/checks";

/** The format and the options, of which either may be left out. */
export function sorted(
  first: unknown,
  second: unknown,
): [format: unknown, options: ParseOptions | undefined] {
  if (isFromMap(first, second)) return ["iso", undefined];
  return isOptions(first, second)
    ? ["iso", first]
    : [first === undefined ? "iso" : first, second as ParseOptions | undefined];
}
