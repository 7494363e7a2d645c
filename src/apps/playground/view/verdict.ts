// Shows the format that was found or typed, the choices that are open, or what is wrong with the form.

import { explanationOfError } from "../../../core/engine/explain/adviser";
import { currentYear } from "../../../core/engine/settings/clock";
import { PatternError } from "../../../core/errors";
import { quote } from "../../../core/util/quote";
import { counted, explanationOf } from "../../../parts/auto/columns/explain";
import { IN_FLAGS } from "../../shared/commands/wording";
import { MalformedInput } from "../../shared/file/text-file";
import type { TextKind } from "../../shared/kind";
import { trace } from "../../shared/trace";
import { inFields } from "../fields";
import { isRead, orderOfFormat, type Reading, type Sheet, type Summary } from "../sheets/sheet";
import { type Choices, listIn, type State } from "../state";
import { mendNote, type Pick, place } from "./detail";
import { button, type Child, element } from "./dom";
import { inLine } from "./highlights";

const BADGES = {
  found: ["good", "Found"],
  ambiguous: ["warn", "Ambiguous"],
  conflict: ["warn", "Conflict"],
  none: ["bad", "No format"],
} as const;

export function headline(tone: string, badge: string, ...rest: Child[]): HTMLElement {
  return element("div", "headline", element("span", `badge ${tone}`, badge), ...rest);
}

export function note(text: string, tone: string = ""): HTMLElement {
  return element("p", `note ${tone}`, inFields(text));
}

function formatCode({ format }: Reading): HTMLElement {
  const parts = [format].flat().flatMap((one, index) => {
    const highlights = trace("", one, {});
    return [
      index > 0 ? element("span", "or", " or ") : "",
      ...(highlights.length > 0 ? inLine(highlights, "letters") : [one]),
    ];
  });
  return element("code", "", ...parts);
}

export function verdictOf(kind: TextKind, sheet: Sheet & Summary): Child[] {
  const { rows, inference, readings, read, strays, needsYear } = sheet;
  const tone = strays.length === 0 && read > 0 ? "good" : read > 0 ? "warn" : "bad";
  const counts = `It reads ${read.toLocaleString("en")} of ${(read + strays.length).toLocaleString("en")} rows.`;
  const explanation = inference && explanationOf(inference, IN_FLAGS);
  const doubts = explanation?.doubts.map((doubt) => note(`Doubt: ${doubt}`, "warn")) ?? [];
  const reasons = explanation?.reasons ?? [];
  if (readings.length > 1) {
    const question =
      inference?.status === "conflict"
        ? "The rows differ in their order."
        : `${kind === "prose" ? "Some dates" : "The rows"} fit more than one format.`;
    const [, badge] = BADGES[inference?.status ?? "ambiguous"];
    return [
      headline("warn", badge, element("strong", "", `${question} Which is meant?`)),
      ...reasons.map((reason) => note(reason)),
      ...doubts,
    ];
  }
  if (needsYear)
    return [
      headline("warn", "Which year?", formatCode(readings[0])),
      note("The dates have no year. Choose one here, or type it in --default-year."),
      ...doubts,
    ];
  if (kind === "prose")
    return [
      headline(
        tone,
        read > 0 ? "Found" : "Nothing found",
        element("strong", "", `${counted(rows.length, "date")} in the text`),
      ),
    ];
  if (!inference) return [headline(tone, "Your pattern", formatCode(readings[0])), note(counts)];
  if (inference.status === "none" && readings[0].format === "auto") {
    const why =
      explanation!.objection || kind === "log"
        ? explanation!.verdict
        : "Fewer than half of the rows are dates.";
    return [headline(...BADGES.none), note(`${why} Each is read on its own.`)];
  }
  const isSound = tone === "good" && doubts.length === 0;
  // The report has the span of a table or a log, in the zone and the years of the result.
  const span = kind === "dates" && strays.length === 0 ? explanation!.span : [];
  return [
    headline(isSound ? "good" : read > 0 ? "warn" : "bad", "Found", formatCode(readings[0])),
    note([counts, ...reasons].join(" ")),
    ...span.map((each) => note(each)),
    ...doubts,
  ];
}

/** With this order for one column. */
export function ordersWith({ orders }: State, column: number, order: string): string {
  return [
    ...listIn(orders).filter((each) => parseInt(each) !== column),
    ...(order ? [`${column}=${order}`] : []),
  ].join();
}

/** What to put in the form to choose one of the open formats. */
function choiceOf(state: State, { readings, table }: Sheet, { format }: Reading): Partial<Choices> {
  const order = orderOfFormat(format);
  const isTelling =
    order && readings.filter((other) => orderOfFormat(other.format) === order).length === 1;
  if (!isTelling) return { pattern: [format].flat()[0] };
  return table?.shown ? { orders: ordersWith(state, table.shown, order) } : { order };
}

/** A button for each open format, with what it makes of a row on which they differ, or else for each likely year. */
export function choicesOf(state: State, sheet: Sheet & Summary, pick: Pick): Child[] {
  const { rows, readings, differing = 0, needsYear } = sheet;
  const choice = (choices: Partial<Choices>, ...label: Child[]): Child =>
    button(() => pick(choices), ...label, element("span", "", "Choose this"));
  if (readings.length === 1) {
    const years = {
      recent: "The last twelve months",
      [` ${currentYear()}`]: `Starting in ${currentYear()}`,
    };
    return needsYear
      ? Object.entries(years).map(([year, label]) =>
          choice({ year: year.trim() }, element("strong", "", label)),
        )
      : [];
  }
  return readings.map((reading) => {
    const index = isRead(reading.resultOf(rows[differing], differing))
      ? differing
      : Math.max(
          0,
          rows.findIndex((row, at) => isRead(reading.resultOf(row, at))),
        );
    const result = reading.resultOf(rows[index], index);
    const meaning = isRead(result)
      ? result.value.toString(needsYear ? "d MMMM" : "d MMMM y", "en")
      : "";
    return choice(
      choiceOf(state, sheet, reading),
      formatCode(reading),
      `${quote(rows[index].text, 40)} is`,
      element("strong", "", meaning),
    );
  });
}

export function problemOf(error: Error, kind: TextKind, pick: Pick): Child[] {
  if (!(error instanceof PatternError))
    return [
      headline("bad", error instanceof MalformedInput ? `Check the ${kind}` : "Check the options"),
      note(error.message.split("\n")[0]),
    ];
  const { reason, mends } = explanationOfError(error);
  return [
    headline("bad", "Check the pattern"),
    place(error.pattern, error.position),
    element("p", "reason bad", `${reason}.`),
    ...mends.map((mend) => mendNote(mend, pick)),
  ];
}
