// The list of rows. Only those in sight exist, so that a long column stays smooth.

import { isBlank } from "../../../core/engine/scan";
import { clip } from "../../../core/util/quote";
import { formatThatReads } from "../../../core/values/any-value";
import { type Child, element } from "./dom";
import { inLine } from "./highlights";
import { isRead, type Sheet } from "../sheets/sheet";
import { trace } from "../../shared/trace";

const ROWS_DRAWN = 24;
const ROWS_ABOVE = 6;
const PAGE = 10;
const STEPS: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE,
  PageDown: PAGE,
  Home: -Infinity,
  End: Infinity,
};
/** On a phone, a row's values stand under its text. */
const NARROW = matchMedia("(max-width: 860px)");

/** A log's line with its timestamp marked. A long start is cut, so that the timestamp stays in sight. */
function inItsLine(
  line: string,
  start: number,
  text: string,
  stamp: readonly Child[],
): HTMLElement {
  if (text === "") return element("span", "line", clip(line, 200));
  const room = NARROW.matches ? 6 : 20;
  const before = (start > room ? "…" : "") + line.slice(Math.max(0, start - room), start);
  return element(
    "span",
    "line",
    clip(before),
    element("mark", "stamp", ...stamp),
    clip(line.slice(start + text.length), 200),
  );
}

export class RowList {
  private readonly box: HTMLElement;
  private readonly canvas: HTMLElement = element("div", "");
  private onSelect: (index: number) => void = () => {};
  private sheet: Sheet | undefined = undefined;
  /** The indexes of the rows that are listed. */
  private listed: readonly number[] = [];
  private selected: number = 0;

  constructor(box: HTMLElement) {
    this.box = box;
    box.append(this.canvas);
    box.addEventListener("scroll", () => this.draw());
    NARROW.addEventListener("change", () => this.draw());
    box.addEventListener("keydown", (event) => {
      const step = STEPS[event.key];
      if (step === undefined || this.listed.length === 0) return;
      event.preventDefault();
      const place = Math.max(
        0,
        Math.min(this.listed.length - 1, this.listed.indexOf(this.selected) + step),
      );
      const top = place * this.rowHeight();
      box.scrollTop = Math.min(
        top,
        Math.max(box.scrollTop, top + this.rowHeight() - box.clientHeight),
      );
      this.select(this.listed[place]);
    });
  }

  show(
    sheet: Sheet,
    listed: readonly number[],
    selected: number,
    onSelect: (index: number) => void,
  ): void {
    this.sheet = sheet;
    this.onSelect = onSelect;
    this.listed = listed;
    this.select(selected);
  }

  private select(index: number): void {
    this.selected = index;
    this.draw();
    this.onSelect(index);
  }

  private rowHeight(): number {
    return NARROW.matches ? 28 + 16 * this.sheet!.readings.length : 30;
  }

  private draw(): void {
    if (!this.sheet) return;
    const height = this.rowHeight();
    this.canvas.style.height = `${this.listed.length * height}px`;
    this.canvas.style.setProperty("--row", `${height}px`);
    const first = Math.max(0, Math.floor(this.box.scrollTop / height) - ROWS_ABOVE);
    this.canvas.replaceChildren(
      ...this.listed
        .slice(first, first + ROWS_DRAWN)
        .map((index, place) => this.rowAt(index, first + place)),
    );
    this.box.setAttribute("aria-activedescendant", `row-${this.selected}`);
  }

  private rowAt(index: number, place: number): HTMLElement {
    const { rows, readings, options, needsYear } = this.sheet!;
    const { text, number, line, start } = rows[index];
    const results = readings.map(({ resultOf }) => resultOf(rows[index], index));
    const highlights =
      results.length === 1 && isRead(results[0])
        ? trace(text, formatThatReads(text, readings[0].reader.formats, options), options)
        : [];
    const values = results.map((result) => {
      if (isBlank(text)) return element("span", "");
      if (needsYear) return element("span", "warn", "needs a year");
      return isRead(result)
        ? element("span", "", result.printed)
        : element("span", "bad", "does not fit");
    });
    const stamp = highlights.length > 0 ? inLine(highlights, "text") : [clip(text, 200)];
    const shown =
      line === undefined ? element("span", "", ...stamp) : inItsLine(line, start!, text, stamp);
    const row = element("div", "row", element("span", "", String(number)), shown, ...values);
    Object.assign(row, {
      id: `row-${index}`,
      role: "option",
      ariaSelected: String(index === this.selected),
      ariaPosInSet: String(place + 1),
      ariaSetSize: String(this.listed.length),
    });
    row.style.top = `${place * this.rowHeight()}px`;
    row.addEventListener("click", () => this.select(index));
    return row;
  }
}
