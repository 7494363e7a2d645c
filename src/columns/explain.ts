// Puts the verdict on a column into words.

import type { DateOrder } from "../engine/settings/options";
import { quote } from "../support/quote";
import type { ColumnFormat, FormatInference } from "./inference";
import type { Evidence, Survey } from "./plan";
import type { Row, Tally, Way } from "./tally";

const FIRST: Record<DateOrder, string> = { DMY: "day", MDY: "month", YMD: "year" };

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function cited({ index, text }: Row): string {
  return `Row ${index + 1}, ${quote(text, 40)},`;
}

function shown(format: ColumnFormat): string {
  return typeof format === "string"
    ? quote(format)
    : `[${format.slice(0, 4).map(shown).join(", ")}${format.length > 4 ? ", …" : ""}]`;
}

function reasonFrom({ row, orders }: Evidence): string {
  return `${cited(row)} needs the ${orders.map((order) => FIRST[order]).join(" or the ")} first.`;
}

export function explain(inference: FormatInference, { evidence, plans }: Survey): string {
  const { read, blank, stray } = inference.counts;
  const lines: string[] = [];
  if (inference.status === "none") {
    lines.push(
      `No format: ${read} of ${counted(read + stray, "row")} that are not blank are dates.`,
    );
  } else if (inference.status === "found") {
    lines.push(
      `Found ${shown(inference.format)}, which reads ${counted(read, "row")} as ${inference.type}.`,
    );
    // Rows that leave two orders open are worth citing only if together they settle it.
    const settling = evidence.find(({ orders }) => orders.length === 1);
    lines.push(...(settling ? [settling] : evidence.length === 2 ? evidence : []).map(reasonFrom));
  } else {
    const formats = inference.candidates.map(shown);
    if (inference.status === "conflict")
      lines.push(
        "Conflict: the rows differ in their order of day, month and year.",
        ...evidence.map(reasonFrom),
      );
    else
      lines.push(
        `Ambiguous: ${formats.join(" and ")} each fit ${counted(read, "row")}, and give different dates.`,
      );
    const isOpen = ([tally, way]: [Tally, Way]): boolean =>
      plans.some((plan) => plan.get(tally) !== way);
    const orders = plans.map((plan) => [...plan].find(isOpen)?.[1].guess.order);
    const choices = orders.map((order, index) => `"${order}" for ${formats[index]}`);
    lines.push(
      orders.every((order, index) => order && orders.indexOf(order) === index)
        ? `Set dateOrder: ${choices.join(", or ")}.`
        : "Pass the one that is right.",
    );
  }
  if (inference.status !== "none" && inference.lacksYear)
    lines.push("The rows have no year, so reading them needs defaultYear.");
  if (stray > 0)
    lines.push(
      `${cited(inference.misfits[0])} ${stray > 1 ? `and ${stray - 1} more do` : "does"} not fit.`,
    );
  if (blank > 0) lines.push(`${counted(blank, "row")} ${blank === 1 ? "is" : "are"} blank.`);
  return lines.join("\n");
}
