import type { Guess } from "../engine/1-format/guess/guess";
import { settingsOf } from "../engine/read";
import type { ParseOptions } from "../engine/settings/options";
import { checkString, wrongType } from "../support/checks";
import { hide } from "../support/hidden";
import { explain } from "./explain";
import type { ColumnType, FormatInference } from "./inference";
import { formatOf, rowCount, type Survey, surveyOf } from "./plan";
import { MOST_MISFITS, Tallies } from "./tally";

const TALLIES: unique symbol = Symbol();

function typeOf(guesses: readonly Guess[]): ColumnType {
  if (guesses[0].kind === "none") return "LocalTime";
  if (guesses.some(({ hasZone }) => hasZone)) return "DateTime";
  return guesses.some(({ hasTime }) => hasTime) ? "LocalDateTime" : "LocalDate";
}

function inferenceOf(
  { byKey, strays, blanks }: Tallies,
  { plans, tallies, isConflict }: Survey,
): FormatInference {
  const others = [
    strays,
    ...[...byKey.values()].filter((tally) => !tallies.includes(tally)).map(({ rows }) => rows),
  ];
  const counts = {
    read: rowCount(tallies),
    blank: blanks,
    stray: others.reduce((sum, { count }) => sum + count, 0),
  };
  const misfits = others
    .flatMap(({ first }) => first)
    .sort((a, b) => a.index - b.index)
    .slice(0, MOST_MISFITS)
    .map((row) => ({ ...row }));
  if (counts.read === 0 || counts.read < counts.stray) return { status: "none", counts, misfits };

  const guesses = [...plans[0].values()].map(({ guess }) => guess);
  const about = {
    type: typeOf(guesses),
    lacksYear: guesses[0].kind === "yearless",
    counts,
    misfits,
  };
  const candidates = plans.map(formatOf);
  if (isConflict) return { status: "conflict", candidates, ...about };
  return plans.length > 1
    ? { status: "ambiguous", candidates, ...about }
    : { status: "found", format: candidates[0], ...about };
}

/** Finds the format of a column whose rows come one by one, in constant memory. */
export class FormatInferrer {
  /** @internal */
  readonly [TALLIES]: Tallies;

  /** An inferrer that has seen no rows. Of the options, `dateOrder` and `locale` matter most. */
  constructor(options?: ParseOptions) {
    this[TALLIES] = new Tallies(settingsOf(undefined, options));
  }

  /** Takes the next row. `null` and `undefined` are blank. */
  add(text: string | null | undefined): void {
    this[TALLIES].add(checkString("A row", text ?? ""));
  }

  /** The verdict on the rows so far. */
  result(): FormatInference {
    const tallies = this[TALLIES];
    const survey = surveyOf(
      [...tallies.byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, tally]) => tally),
    );
    const inference = inferenceOf(tallies, survey);
    const explanation = explain(inference, survey);
    hide(inference, "toString", () => explanation);
    return inference;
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
  if (typeof rows === "string" || typeof rows?.[Symbol.iterator] !== "function")
    throw wrongType("The rows", "an array or another iterable of strings", rows);
  const inferrer = new FormatInferrer(options);
  for (const row of rows) inferrer.add(row);
  return inferrer.result();
}
