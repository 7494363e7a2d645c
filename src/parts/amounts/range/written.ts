// The one place that says whether a text is a range, and where its ends are.
//
// range := one day, week, month, quarter or year | [from | between] end separator end | "[" end "," end ")"

import { read, settingsOf } from "../../../core/engine/read";
import { Target } from "../../../core/engine/reading/target";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { DATE_ORDERS } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { completionsOf, type Texts, withClocks } from "./complete";
import { endOf, type Formats } from "./end";
import {
  EMPTY,
  type Fault,
  MOMENT,
  OFFSET_OR_END,
  OPEN_END,
  REVERSED,
  SEASON,
  TWO_CUTS,
  TWO_ORDERS,
} from "./fault";
import { type DatedEnd, type Range, rangeOf } from "./share";
import { type Cut, cutsOf, hasOpenEnd } from "./words";
import { instantsOf } from "./zones";

const NUMBERS_IN_SOME_ORDER = /(?<![\d:./-])\d\d?[-./] ?\d\d?(?![\d:])/;
const BRACKETS = /^([[(]) ?"?([^,"]*)"? ?, ?"?([^,"]*)"? ?([\])])$/;
const TWO_YEARS = /^([12]\d)(\d\d) ?([-–/]) ?(\d\d)$/;

function isRange(found: Range | Fault): found is Range {
  return "start" in found;
}

function areSame(a: Range, b: Range): boolean {
  const keyOf = ({ start, end }: Range): string =>
    [start.day, start.millis, end.lastDay, end.millis].join();
  return keyOf(a) === keyOf(b);
}

/** One search for a range in one text. It notes why each try has failed, in case an error is wanted. */
export class RangeSearch {
  readonly faults: Fault[] = [];
  private readonly formats: Formats;
  private readonly options: ParseOptions | undefined;

  constructor(formats: Formats, options: ParseOptions | undefined) {
    this.formats = formats;
    this.options = options;
  }

  /** For tidy text. */
  rangeIn(text: string): Range | undefined {
    const brackets = BRACKETS.exec(text);
    if (brackets) return this.inBrackets(brackets);
    const [, century, year, sign, later] = TWO_YEARS.exec(text) ?? [];
    if (later > year && (sign === "–" || later > "12"))
      return this.withEnds([century + year, century + later]);
    if (Number(later) === Number(year) + 1) return this.refuse(SEASON);
    const cuts = cutsOf(text);
    // A hyphen may be within one date, which is then not cut in two.
    const worded = cuts.length > 0 && !/[-–—−‐‑]/.test(text);
    const range = worded ? this.withTwoEnds(cuts) : undefined;
    const whole = range ? undefined : endOf(text, this.formats, this.options);
    if (whole && !has(whole.fields, Has.Time))
      return { start: whole as DatedEnd, end: whole as DatedEnd };
    if (whole) return this.refuse(/\d:\d\d ?-\d\d?:\d\d$/.test(text) ? OFFSET_OR_END : MOMENT);
    const found = worded ? range : this.withTwoEnds(cuts);
    if (found) return found;
    this.faults.unshift({ text });
    return hasOpenEnd(text, cuts) ? this.refuse(OPEN_END) : undefined;
  }

  private withTwoEnds(cuts: readonly Cut[]): Range | undefined {
    const ranges = cuts.flatMap((cut) => this.atCut(cut) ?? []);
    return ranges.slice(1).every((range) => areSame(range, ranges[0]))
      ? ranges.at(0)
      : this.refuse(TWO_CUTS);
  }

  refuse(fault: Fault): undefined {
    this.faults.push(fault);
    return undefined;
  }

  private atCut(cut: Cut): Range | undefined {
    const clocks = withClocks(cut);
    const all = completionsOf(cut);
    for (const [index, texts] of (clocks ? [...all, clocks] : all).entries()) {
      const range = this.withEnds(texts);
      // In `11 to 3am`, the start does not share the `am` if that makes it run through the night.
      const isStretched =
        range &&
        index < all.length - 1 &&
        !has(range.start.fields, Has.Date) &&
        range.end.day > range.start.day;
      if (range && !isStretched) return range;
    }
    return undefined;
  }

  private withEnds(texts: Texts): Range | undefined {
    const { formats, options } = this;
    const isOrderOpen =
      texts.every((text) => NUMBERS_IN_SOME_ORDER.test(text)) &&
      formats.includes("auto") &&
      !settingsOf(undefined, options).dateOrder;
    const found = isOrderOpen ? this.inOneOrder(texts) : rangeOf(texts, formats, options);
    if (!isRange(found)) return this.refuse(found);
    if (!has(found.start.fields | found.end.fields, Has.Zone)) return found;
    const [start, end] = instantsOf(found, options);
    return end.isBefore(start) ? this.refuse(REVERSED) : found;
  }

  /** In `03/04/2024 - 25/04/2024`, the end that has only one order gives it to the other. */
  private inOneOrder(texts: Texts): Range | Fault {
    const { formats, options } = this;
    const isClear = (text: string): boolean =>
      read(Target.LocalTime, text, formats, options) !== null ||
      [2024, 2025].some((defaultYear) => endOf(text, formats, { ...options, defaultYear }));
    const found = DATE_ORDERS.map((dateOrder) =>
      rangeOf(texts, formats, { ...options, dateOrder }),
    ).filter((each) => !("text" in each));
    const [first] = found;
    if (
      first &&
      found.every(
        (each) => each === first || (isRange(each) && isRange(first) && areSame(each, first)),
      ) &&
      texts.some(isClear)
    )
      return first;
    const plain = rangeOf(texts, formats, options);
    return found.length === 0 && !("text" in plain) ? TWO_ORDERS : plain;
  }

  /** PostgreSQL's, in which a round bracket leaves its end out. */
  private inBrackets([, opening, left, right, closing]: readonly string[]): Range | undefined {
    if ([left, right].some((end) => /^(?:-?infinity)?$/.test(end))) return this.refuse(OPEN_END);
    const range = this.withEnds([left, right]);
    if (!range) return undefined;
    const { start, end } = range;
    if (has(start.fields | end.fields, Has.Time))
      return opening + closing === "[)"
        ? range
        : this.refuse({
            code: "conflict",
            clash: "an Interval includes its start and not its end, as [a,b) does",
          });
    const [day, lastDay] = [
      opening === "[" ? start.day : start.lastDay + 1,
      closing === "]" ? end.lastDay : end.day - 1,
    ];
    return day <= lastDay
      ? { start: { ...start, day }, end: { ...end, lastDay } }
      : this.refuse(lastDay < day - 1 ? REVERSED : EMPTY);
  }
}
