// From the tallies of a column to what `inferFormat` returns.

import { IN_CODE, type Wording } from "../../../core/engine/layouts/mend";
import { givesYear, type Settings } from "../../../core/engine/settings/settings";
import { Option } from "../../../core/option/option";
import { checkNothingMore, checkString } from "../../../core/util/checks";
import { hide } from "../../../core/util/hidden";
import { type Doubt, doubtsAbout } from "./doubts";
import {
  type ColumnExplanation,
  explain,
  EXPLAIN,
  type Explained,
  linesOfExplanation,
} from "./explain";
import type { ColumnFormat, ColumnType, FormatInference, Found, FoundAs } from "./inference";
import { type Interpretation, Trouble } from "./interpretation";
import { hasCutOffRows, objectionTo } from "./objections";
import { formatOf, type Plan, rowCount, type Survey, surveyOf, surveyOfAnyKinds } from "./plan";
import { ColumnReader, typeOf } from "./reader";
import { MOST_MISFITS } from "./rows";
import { Tallies, type Tally } from "./tally";

/** The counts and the misfits, given the interpretation of each tally that is read. */
function countsOf(
  { byKey, strays, blanks }: Tallies,
  interpretationOf: (tally: Tally) => Interpretation | undefined,
  type?: ColumnType,
): Pick<FormatInference, "counts" | "misfits"> {
  const others = [...byKey.values()].flatMap((tally) => {
    const troubled = interpretationOf(tally)?.troubled;
    if (!troubled) return tally.rows;
    return type ? troubled.slice(0, type === "DateTime" ? undefined : Trouble.NoInstant) : [];
  });
  const unread = others.reduce((sum, { count }) => sum + count, 0);
  const misfits = [strays, ...others]
    .flatMap(({ first }) => first)
    .sort((a, b) => a.index - b.index)
    .slice(0, MOST_MISFITS)
    .map((row) => ({ ...row }));
  const read = rowCount(byKey.values()) - unread;
  return { counts: { read, blank: blanks, stray: strays.count + unread }, misfits };
}

function found(
  plan: Plan,
  tallies: Tallies,
  doubts: readonly Doubt[],
  dropsShortEnds: boolean,
): FormatInference {
  const reader = new ColumnReader(plan, tallies.settings, dropsShortEnds);
  const { type } = reader;
  // The same test as in reading, so that a row is stray exactly if it is not read.
  const interpretationOf = ({ interpretations, isIso }: Tally): Interpretation | undefined =>
    interpretations.find(({ guess }) => reader.takes(guess, isIso));
  const extremes = [...tallies.byKey.values()]
    .flatMap((tally) => [
      interpretationOf(tally)?.least.text,
      interpretationOf(tally)?.greatest.text,
    ])
    .flatMap((text) => (text && reader.read(text)) || [])
    .sort((a, b) => a.compareTo(b as never));
  const inference = {
    status: "found",
    format: formatOf(plan),
    type,
    lacksYear: lacksYear(plan),
    earliest: extremes.at(0),
    latest: extremes.at(-1),
    doubts,
    ...countsOf(tallies, interpretationOf, type),
  } as FoundAs<ColumnType>;
  hide(inference, "read", (text: string | null | undefined, ...more: unknown[]) => {
    checkNothingMore("read", more, "pass options to inferFormat");
    return Option.of(reader.read(checkString("A row", text ?? "")));
  });
  return inference as Found;
}

function lacksYear(plan: Plan): boolean {
  return [...plan.values()].some(({ guess }) => guess.kind === "yearless");
}

function inferenceOf(
  tallies: Tallies,
  survey: Survey & { dropsShortEnds: boolean },
  doubts: readonly Doubt[],
): FormatInference {
  const { plans, isConflict } = survey;
  const counted = countsOf(tallies, (tally) =>
    survey.tallies.includes(tally) ? tally.interpretations[0] : undefined,
  );
  const { read, stray } = counted.counts;
  if (plans.length === 0 || read === 0 || read < stray - tallies.missing)
    return { status: "none", doubts: [], ...counted };
  if (plans.length === 1 && !isConflict)
    return found(plans[0], tallies, doubts, survey.dropsShortEnds);
  return {
    status: isConflict ? "conflict" : "ambiguous",
    candidates: plans.map(formatOf),
    type: typeOf([...plans[0].values()].map(({ guess }) => guess)),
    lacksYear: lacksYear(plans[0]),
    doubts,
    ...counted,
  };
}

/** Of an open column, only those that hold whichever way it is settled. */
function doubtsOf({ plans }: Survey, tallies: Tallies, wording: Wording): Doubt[] {
  const [first = [], ...others] = plans.map((plan) =>
    plan.size > 0 ? doubtsAbout(plan, tallies, wording) : [],
  );
  return first.filter(({ code }) =>
    others.every((doubts) => doubts.some((doubt) => doubt.code === code)),
  );
}

/** What is known of the rows from elsewhere. */
interface Known {
  /** That they are times, and no other numbers. */
  readonly areTimes?: boolean;
  readonly isLog?: boolean;
  /** Why they cannot be read, whatever they are. */
  readonly objection?: string | undefined;
  /** That a year will be given when the rows are read, though the options have none. */
  readonly hasYear?: boolean;
  /** Which of the formats that the rows leave open are possible. */
  readonly prefers?: (format: ColumnFormat) => boolean;
}

export function newTallies(settings: Settings): Tallies {
  return new Tallies(settings);
}

export function verdictOn(
  tallies: Tallies,
  {
    areTimes = false,
    isLog = false,
    hasYear = givesYear(tallies.settings),
    prefers = () => true,
    objection: given,
  }: Known = {},
): FormatInference {
  const sorted = [...tallies.byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, tally]) => tally);
  // A program that does not pad its times is usual in a log.
  const dropsShortEnds = !isLog && hasCutOffRows(sorted);
  const sure = sorted.filter(({ isSure, endsShort }) => isSure && !(endsShort && dropsShortEnds));
  const all = isLog ? surveyOfAnyKinds(sure) : surveyOf(sure);
  const objections = all.plans.map(
    (plan) => given ?? (plan.size > 0 && !all.isConflict ? objectionTo(plan, tallies) : undefined),
  );
  const survey = {
    ...all,
    dropsShortEnds,
    plans: all.plans.filter((plan, index) => !objections[index] && prefers(formatOf(plan))),
  };
  const doubtsIn = (wording: Wording): Doubt[] =>
    doubtsOf(survey, tallies, wording).filter(({ code }) => !areTimes || code !== "numbers");
  const inference = inferenceOf(tallies, survey, doubtsIn(IN_CODE));
  const { dateOrder } = tallies.settings;
  const objection = given ?? (survey.plans.length === 0 ? objections[0] : undefined);
  const inWords = (wording: Wording): ColumnExplanation => ({
    ...explain(inference, { survey, objection, dateOrder, hasYear, isLog }, wording),
    doubts: inference.status === "none" ? [] : doubtsIn(wording).map(({ message }) => message),
  });
  const explanation = linesOfExplanation(inWords(IN_CODE)).join("\n");
  hide(inference as FormatInference & Explained, EXPLAIN, inWords);
  hide(inference, "toString", () => explanation);
  return inference;
}
