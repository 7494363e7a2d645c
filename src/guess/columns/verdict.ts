// From the tallies of a column to what `inferFormat` returns.

import { IN_CODE, type Wording } from "../../engine/formats/mend";
import type { Settings } from "../../engine/settings/settings";
import { hide } from "../../support/hidden";
import type { Guess } from "../guess";
import { type Account, accounts, explain, linesOfAccount } from "./explain";
import type { ColumnType, FormatInference } from "./inference";
import { formatOf, rowCount, type Survey, surveyOf } from "./plan";
import { MOST_MISFITS, Tallies } from "./tally";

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

export function newTallies(settings: Settings): Tallies {
  return new Tallies(settings);
}

export function verdictOn(tallies: Tallies): FormatInference {
  const survey = surveyOf(
    [...tallies.byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, tally]) => tally),
  );
  const inference = inferenceOf(tallies, survey);
  const inWords = (wording: Wording): Account => explain(inference, survey, wording);
  const explanation = linesOfAccount(inWords(IN_CODE)).join("\n");
  accounts.set(inference, inWords);
  hide(inference, "toString", () => explanation);
  return inference;
}
