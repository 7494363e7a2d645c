// Puts the verdict on a column into words.

import type { Wording } from "../../../core/engine/layouts/mend";
import { withYearForDay } from "../../../core/engine/layouts/pattern/pieces";
import type { DateOrder } from "../../../core/engine/settings/options";
import type { Settings } from "../../../core/engine/settings/settings";
import { quote } from "../../../core/util/quote";
import { isDayAndName, type Notation, notationOf } from "../notation";
import type { ColumnFormat, FormatInference } from "./inference";
import type { Interpretation } from "./interpretation";
import type { Evidence, Survey } from "./plan";
import type { Row } from "./rows";
import type { Tally } from "./tally";

const FIRST: Record<DateOrder, string> = { DMY: "day", MDY: "month", YMD: "year" };

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function shownFormat(format: ColumnFormat): string {
  return typeof format === "string"
    ? quote(format)
    : `[${format.slice(0, 4).map(shownFormat).join(", ")}${format.length > 4 ? ", …" : ""}]`;
}

/** The sentences about a column, by what they are about. */
export interface ColumnExplanation {
  readonly verdict: string;
  /** Why rows that could be read one by one are no dates, if the other rows show that. */
  readonly objection: string | undefined;
  /** Whether some rows have ruled out an order of day, month and year. */
  readonly isSettledByRows: boolean;
  /** The rows that decided it. */
  readonly reasons: readonly string[];
  /** The earliest and the latest value. */
  readonly span: readonly string[];
  readonly doubts: readonly string[];
  readonly advice: readonly string[];
  /** The rows that are stray or blank. */
  readonly rest: readonly string[];
}

export const EXPLAIN: unique symbol = Symbol();

/** Each inference has this hidden member, so that the command and the page can word it for their users. */
export interface Explained {
  [EXPLAIN](this: void, wording: Wording): ColumnExplanation;
}

export function explanationOf(inference: FormatInference, wording: Wording): ColumnExplanation {
  return (inference as FormatInference & Explained)[EXPLAIN](wording);
}

export function linesOfExplanation({
  verdict,
  reasons,
  span,
  doubts,
  advice,
  rest,
}: ColumnExplanation): string[] {
  return [
    verdict,
    ...reasons,
    ...span,
    ...doubts.map((doubt) => `Doubt: ${doubt}`),
    ...advice,
    ...rest,
  ];
}

/** What the verdict rests on. */
interface Grounds extends Pick<Settings, "dateOrder"> {
  /** Whether the options give a year to rows that have none. */
  readonly hasYear: boolean;
  readonly survey: Survey;
  /** In a log, a line with no timestamp counts as blank. */
  readonly isLog: boolean;
  /** Why rows that could be read are no dates. */
  readonly objection: string | undefined;
}

function spanOf(inference: FormatInference, { hasYear }: Grounds): string[] {
  if (inference.status !== "found" || (inference.lacksYear && !hasYear)) return [];
  const { earliest, latest } = inference;
  return earliest ? [`The earliest is ${String(earliest)}, and the latest ${String(latest)}.`] : [];
}

function cited({ index, text }: Row, { row }: Wording): string {
  return `${row[0].toUpperCase()}${row.slice(1)} ${index + 1}, ${quote(text, 40)},`;
}

function verdictSentence(inference: FormatInference, { objection, isLog }: Grounds): string {
  const { read, stray } = inference.counts;
  switch (inference.status) {
    case "none":
      if (objection) return `No format: ${objection}.`;
      if (isLog) return "No format: the lines have no timestamp in one place.";
      return `No format: ${read} of ${counted(read + stray, "row")} that are not blank are dates.`;
    case "found":
      return `Found ${shownFormat(inference.format)}, which reads ${counted(read, "row")} as ${inference.type}.`;
    case "conflict":
      return "Conflict: the rows differ in their order of day, month and year.";
    case "ambiguous":
      return `Ambiguous: ${inference.candidates.map(shownFormat).join(" and ")} each fit ${counted(read, "row")}, and give different dates.`;
  }
}

function decidingRows(
  { status }: FormatInference,
  { survey: { evidence }, dateOrder }: Grounds,
): readonly Evidence[] {
  // With dateOrder, a row has one order because of the option.
  if (dateOrder !== undefined) return [];
  if (status !== "found") return status === "conflict" ? evidence : [];
  // Rows that leave two orders open are worth citing only if together they settle it.
  const settling = evidence.find(({ orders }) => orders.length === 1);
  return settling ? [settling] : evidence.length === 2 ? evidence : [];
}

function howToChoose(
  candidates: readonly ColumnFormat[],
  { plans }: Survey,
  wording: Wording,
): string {
  const isOpen = ([tally, interpretation]: [Tally, Interpretation]): boolean =>
    plans.some((plan) => plan.get(tally) !== interpretation);
  const orders = plans.map((plan) => [...plan].find(isOpen)?.[1].guess.order);
  const choices = orders.map(
    (order, index) => `${wording.option("dateOrder", order)} for ${shownFormat(candidates[index])}`,
  );
  return orders.every((order, index) => order && orders.indexOf(order) === index)
    ? `Set ${choices.join(", or ")}.`
    : "Pass the one that is right.";
}

/** The pattern that takes the number in `Jan-19` for a year, if the rows may be meant so. */
export function monthAndYearOfColumn(inference: FormatInference): string | undefined {
  const formats =
    inference.status === "found"
      ? [inference.format]
      : inference.status === "none"
        ? []
        : inference.candidates;
  const isOpen =
    inference.status !== "found" || inference.doubts.some(({ code }) => code === "month-year");
  const mayHaveYear = (one: Notation): boolean =>
    isDayAndName(one) &&
    one.date.order === "Md" &&
    one.date.isPadded &&
    /^[-/]$/.test(one.date.gaps[0]);
  const format = formats.flat().find((one) => isOpen && mayHaveYear(notationOf(one)));
  return format && withYearForDay(format);
}

export function explain(
  inference: FormatInference,
  grounds: Grounds,
  wording: Wording,
): Omit<ColumnExplanation, "doubts"> {
  const { survey } = grounds;
  const { blank, stray } = inference.counts;
  const reasons = decidingRows(inference, grounds).map(
    ({ row, orders }) =>
      `${cited(row, wording)} needs the ${orders.map((order) => FIRST[order]).join(" or the ")} first.`,
  );
  const advice =
    "candidates" in inference ? [howToChoose(inference.candidates, survey, wording)] : [];
  if (inference.status !== "none" && inference.lacksYear && !grounds.hasYear)
    advice.push(
      monthAndYearOfColumn(inference)
        ? `If the numbers are years, pass ${wording.format(monthAndYearOfColumn(inference)!)}.`
        : `The rows have no year, so reading them needs ${wording.option("defaultYear")}.`,
    );
  const rest: string[] = [];
  if (stray > 0)
    rest.push(
      `${cited(inference.misfits[0], wording)} ${stray > 1 ? `and ${stray - 1} more do` : "does"} not fit.`,
    );
  if (blank > 0 && grounds.isLog)
    rest.push(`${counted(blank, "line")} ${blank === 1 ? "has" : "have"} no timestamp.`);
  else if (blank > 0) rest.push(`${counted(blank, "row")} ${blank === 1 ? "is" : "are"} blank.`);
  return {
    verdict: verdictSentence(inference, grounds),
    objection: grounds.objection,
    isSettledByRows: inference.status === "found" && reasons.length > 0,
    span: spanOf(inference, grounds),
    reasons,
    advice,
    rest,
  };
}
