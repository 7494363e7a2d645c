// period := [sign] "P" [n "Y"] [n "M"] [n "W"] [n "D"] ["T" [n "H"] [n "M"] [n "S"]]
// n      := [sign] digits, with a fraction if it is the last and is exact, as in P1.5Y
//
// Joda-Time has no sign in front, and a fraction only on seconds.

import {
  addFraction,
  isExactFraction,
  MAX_PART,
  MIN_PART,
  noParts,
  Unit,
  UNIT_NAMES,
} from "../../core/gregorian/units";
import type { Reader } from "../../core/engine/elements/element";
import { PERIOD_LETTERS } from "../../core/engine/layouts/iso/print";
import { expecting, type Failure, notInRange } from "../../core/engine/reading/failure";
import type { Reading } from "../../core/engine/reading/reading";
import { matchAt } from "../../core/util/characters";

const START = /[-+]?P/iy;
const PART = /([-+](?=\d))?(\d*)(?:[.,](\d*))?([a-z]?)/iy;

const NEXT_PART = /T?[-+]?\d/iy;
const FRACTION_NOT_LAST: Failure = {
  code: "trailing-text",
  clash: "only the last part may have a fraction",
};

/** Why a part cannot be so large, or cannot be there at all. */
export type PartCheck = (unit: Unit, amount: number) => Failure | null;

/** Reads one period into `parts`. */
export class IsoPeriod implements Reader {
  readonly parts: number[] = noParts();
  private readonly faultOf: PartCheck;
  private hasFraction: boolean = false;

  constructor(faultOf: PartCheck) {
    this.faultOf = faultOf;
  }

  parse(reading: Reading, text: string, position: number): number {
    const { rules } = reading;
    const start = matchAt(START, text, position)?.[0] ?? "";
    const isAllowed = rules.wantsExactIso
      ? /^-?P/.test(start)
      : rules.readsWholeIso || start.length === 1;
    if (!start || !isAllowed)
      return reading.fail(expecting('a period that starts with "P"'), position);

    const sign = start[0] === "-" ? -1 : 1;
    const first = position + start.length;

    let at = this.readParts(reading, text, first, sign, Unit.Years, Unit.Days);
    if (
      at >= 0 &&
      !this.hasFraction &&
      (text[at] === "T" || (text[at] === "t" && rules.matchesAnyCase))
    ) {
      const timeAt = at + 1;
      at = this.readParts(reading, text, timeAt, sign, Unit.Hours, Unit.Seconds);
      if (at === timeAt) return reading.fail(expecting("hours, minutes or seconds"), at);
    }
    return at === first && at === text.length && rules.refusesMissingFields
      ? reading.fail({ code: "empty-period" }, at)
      : at;
  }

  private readParts(
    reading: Reading,
    text: string,
    position: number,
    sign: number,
    from: Unit,
    to: Unit,
  ): number {
    const { rules } = reading;
    let at = position;
    for (let next = from; next <= to;) {
      const [part, ownSign, whole, fraction, letter] = matchAt(PART, text, at)! as unknown as [
        string,
        string?,
        string?,
        string?,
        string?,
      ];
      if (!whole && !fraction) break;
      const letterAt = at + part.length - letter!.length;
      const unit: Unit = letter
        ? PERIOD_LETTERS.indexOf(rules.matchesAnyCase ? letter.toUpperCase() : letter, next)
        : -1;
      if (unit < next || unit > to) {
        const letters = [...PERIOD_LETTERS.slice(next, to + 1)].join(" or ");
        return reading.fail(expecting(letters), letterAt);
      }
      const mayHaveFraction = rules.readsWholeIso
        ? isExactFraction(unit, fraction ?? "")
        : unit === Unit.Seconds;
      const isSloppy = ownSign === "+" || !whole || fraction === "";
      if ((fraction !== undefined && !mayHaveFraction) || (isSloppy && rules.wantsExactIso)) {
        return reading.fail(
          expecting(`a whole number of ${UNIT_NAMES[unit]}`),
          at + Math.max(0, part.search(/[.,]/)),
        );
      }
      const partSign = ownSign === "-" ? -sign : sign;
      const amount = partSign * Number(whole);
      const failure = this.faultOf(unit, amount || Number(`0.${fraction ?? 0}`));
      if (failure) return reading.fail(failure, at);
      this.parts[unit] = amount + 0;
      at += part.length;
      if (fraction !== undefined) {
        addFraction(this.parts, unit, partSign, rules.keepsNanos ? fraction : fraction.slice(0, 3));
        if (matchAt(NEXT_PART, text, at)) return reading.fail(FRACTION_NOT_LAST, at);
        this.hasFraction = true;
        break;
      }
      next = unit + 1;
    }
    return at;
  }
}

export const PERIOD_PARTS: PartCheck = (unit, amount) =>
  amount >= MIN_PART && amount <= MAX_PART
    ? null
    : notInRange(UNIT_NAMES[unit], amount, MIN_PART, MAX_PART);
