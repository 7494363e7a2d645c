// Shows the format that was found or typed, the choices that are open, or what is wrong with the form.

import { explanationOfError } from "../../core/engine/explain/adviser";
import { IN_CODE } from "../../core/engine/layouts/mend";
import { PatternError } from "../../core/errors";
import { clip, quote } from "../../core/util/quote";
import { counted, explanationOf } from "../../parts/auto/columns/explain";
import { argumentsFor, codeFor, codeForLog, codeForProse } from "../shared/code";
import { MalformedInput } from "../shared/file/text-file";
import { type Change, mendNote, place } from "./detail";
import { button, type Child, element } from "./dom";
import { inLine } from "./highlights";
import { choiceOf, type Column, type Sheet } from "./sheet";
import { trace } from "../shared/trace";

const BADGES = {
  found: ["good", "Found"],
  ambiguous: ["warn", "Ambiguous"],
  conflict: ["warn", "Conflict"],
  none: ["bad", "No format"],
} as const;

function headline(tone: string, badge: string, ...rest: Child[]): HTMLElement {
  return element("div", "headline", element("span", `badge ${tone}`, badge), ...rest);
}

function note(text: string): HTMLElement {
  return element("p", "note", text);
}

function formatCode({ reader: { formats } }: Column): HTMLElement {
  const parts = formats.flatMap((format, index) => {
    const highlights = trace("", format, {});
    return [
      index > 0 ? element("span", "or", " or ") : "",
      ...(highlights.length > 0 ? inLine(highlights, "letters") : [format]),
    ];
  });
  return element("code", "", ...parts);
}

export function verdictOf({ kind, rows, inference, columns, strays, options }: Sheet): Child[] {
  if (rows.length === 0 && inference)
    return [headline("", "Ready"), note("Paste dates, a table or a log, or take an example.")];
  const read = columns[0].values.filter(Boolean).length;
  const counts = `It reads ${read.toLocaleString("en")} of ${(read + strays.length).toLocaleString("en")} rows.`;
  if (!inference)
    return [
      headline(
        strays.length === 0 ? "good" : read > 0 ? "warn" : "bad",
        "Your pattern",
        formatCode(columns[0]),
      ),
      note(counts),
    ];

  if (kind === "prose")
    return [
      headline(
        strays.length === 0 ? "good" : "warn",
        "Found",
        element("strong", "", `${counted(rows.length, "date")} in the text`),
      ),
      ...(strays.length > 0
        ? [
            note(
              `${strays.length.toLocaleString("en")} of them can be read in more than one order.`,
            ),
          ]
        : []),
    ];

  const [tone, badge] = BADGES[inference.status];
  const { verdict, objection, reasons, span, doubts } = explanationOf(inference, IN_CODE);
  const warnings = doubts.map((doubt) => element("p", "note warn", `Doubt: ${doubt}`));
  if (inference.status === "none")
    return [
      headline(tone, badge),
      note(
        `${objection ? verdict : "Fewer than half of the rows are dates."} Each is read on its own.`,
      ),
    ];
  if (inference.status === "found") {
    const year = inference.lacksYear
      ? [`The rows have no year, so the default year is taken: ${options.defaultYear}.`]
      : [];
    return [
      headline(tone, badge, formatCode(columns[0])),
      note([counts, ...reasons, ...year].join(" ")),
      ...span.map(note),
      ...warnings,
    ];
  }
  const question =
    inference.status === "conflict"
      ? "The rows differ in their order."
      : "The rows fit more than one format.";
  return [
    headline(tone, badge, element("strong", "", `${question} Which is meant?`)),
    ...reasons.map(note),
    ...warnings,
  ];
}

/** A button for each open format, with what it makes of a row on which they differ. */
export function choicesOf(sheet: Sheet, change: Change): Child[] {
  const { rows, columns } = sheet;
  if (columns.length < 2) return [];
  const differs = rows.findIndex(
    (_, index) => new Set(columns.map(({ values }) => String(values[index]))).size > 1,
  );
  return columns.map((column) => {
    const index = column.values[differs] ? differs : column.values.findIndex(Boolean);
    const meaning = column.values[index]?.toString("d MMMM y", "en") ?? "";
    return button(
      () => change(choiceOf(sheet, column)),
      formatCode(column),
      quote(rows[index] ?? "", 40) + " is",
      element("strong", "", meaning),
      element("span", "", "Choose this"),
    );
  });
}

/** A button for each of a table's columns that holds dates. */
export function columnsOf({ dated, chosen }: Sheet, change: Change): Child[] {
  const buttons = dated.map(({ number, name, whyLeft }) => {
    const label = [
      clip(name ?? `Column ${number}`, 40),
      ...(whyLeft ? [element("small", "", whyLeft)] : []),
    ];
    return Object.assign(
      button(() => change({ column: String(number) }), ...label),
      { ariaPressed: String(number === chosen?.number) },
    );
  });
  return buttons.length > 0 ? [element("strong", "", "Columns with dates"), ...buttons] : [];
}

export function codeOf({ kind, chosen, inference, columns, options }: Sheet): string | undefined {
  if (columns.length > 1) return undefined;
  if (kind === "prose") return codeForProse(inference ? undefined : columns[0].format, options);
  const types = new Set<string | undefined>();
  for (const value of columns[0].values) types.add(value?.[Symbol.toStringTag]);
  const type = ["DateTime", "LocalDateTime", "LocalDate", "LocalTime"].find((name) =>
    types.has(name),
  );
  if (type && kind === "log" && inference) return codeForLog(options);
  if (type && kind === "log")
    return `findDates(line, ${argumentsFor(columns[0].format, options)})[0]?.value`;
  const cell = chosen && `row[${chosen.name ? JSON.stringify(chosen.name) : chosen.number - 1}]`;
  return type && codeFor(type, columns[0].format, options, cell);
}

export function problemOf(
  error: Error,
  change: Change,
  title: string = error instanceof MalformedInput ? "Check the table" : "Check the options",
): Child[] {
  if (!(error instanceof PatternError))
    return [headline("bad", title), note(error.message.split("\n")[0])];
  const { reason, mends } = explanationOfError(error);
  return [
    headline("bad", "Check the pattern"),
    place(error.pattern, error.position),
    element("p", "reason bad", `${reason}.`),
    ...mends.map((mend) => mendNote(mend, change)),
  ];
}
