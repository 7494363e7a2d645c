import { settingsOf } from "../../../core/engine/read";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { checkString, checkStrings } from "../../../core/util/checks";
import { shareClassInRelease } from "../../../core/util/copies";
import { newTallies, verdictOn } from "../lazy";
import type { FormatInference } from "./inference";
import type { Tallies } from "./tally";

const TALLIES: unique symbol = Symbol();

/** Finds the format of a column whose rows come one by one, in constant memory. */
export class FormatInferrer {
  static {
    shareClassInRelease(this, "FormatInferrer");
  }

  /** @internal */
  readonly [TALLIES]: Tallies;

  /** An inferrer that has seen no rows. Of the options, `dateOrder` and `locale` matter most. */
  constructor(options?: ParseOptions) {
    this[TALLIES] = newTallies(settingsOf(undefined, options));
  }

  /** Takes the next row. `null` and `undefined` are blank. */
  add(text: string | null | undefined): void {
    this[TALLIES].add(checkString("A row", text ?? ""));
  }

  /** The verdict on the rows so far. */
  result(): FormatInference {
    return verdictOn(this[TALLIES]);
  }
}

/**
 * Finds the format of a column from all its rows, and says so if they leave it open.
 * @example inferFormat(["03/04/2024", "", "25/04/2024"]) // { status: "found", format: "dd/MM/yyyy", … }
 */
export function inferFormat(
  rows: Iterable<string | null | undefined>,
  options?: ParseOptions,
): FormatInference {
  const inferrer = new FormatInferrer(options);
  for (const row of checkStrings("The rows", rows)) inferrer.add(row);
  return inferrer.result();
}
