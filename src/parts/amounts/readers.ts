// The readers of periods and durations, from ISO text or under "auto".

import { SECOND_MILLIS } from "../../core/gregorian/iso";
import {
  addFraction,
  type Length,
  lengthOf,
  nominalMillis,
  noParts,
  type PeriodParts,
  secondsOf,
  Unit,
  UNIT_NAMES,
} from "../../core/gregorian/units";
import type { Reader } from "../../core/engine/elements/element";
import { expecting, type Failure, notInRange } from "../../core/engine/reading/failure";
import type { Reading } from "../../core/engine/reading/reading";
import { AUTO_RULES, type RulesOfFormat } from "../../core/engine/settings/rules";
import { matchAt } from "../../core/util/characters";
import { IsoPeriod, PERIOD_PARTS } from "./iso-period";
import { readAmount, type Term } from "./written";

/** The formats that an amount of time can be in. */
export type AmountFormat = "iso" | "auto";

const JODA_DURATION = /PT-?\d+(?:\.\d*)?S/iy;
const ISO_START = /[-+]?P/iy;

/** Reads a period into `parts`. */
export class PeriodReader implements Reader {
  readonly what: string;
  readonly rules: RulesOfFormat | undefined;
  parts: PeriodParts = [];
  protected readonly isAuto: boolean;

  constructor(format: AmountFormat = "iso", noun: string = "period") {
    this.isAuto = format === "auto";
    this.what = this.isAuto ? `a ${noun}` : `an ISO ${noun}`;
    this.rules = this.isAuto ? AUTO_RULES : undefined;
  }

  parse(reading: Reading, text: string, position: number): number {
    if (!this.isAuto || matchAt(ISO_START, text, position)) {
      const period = new IsoPeriod((unit, amount) => this.faultOf(unit, amount));
      this.parts = period.parts;
      return period.parse(reading, text, position);
    }
    const terms: Term[] = [];
    const end = readAmount(terms, reading, text, position);
    const parts = noParts();
    for (const { sign, unit, whole, fraction, position: at } of terms) {
      const factor = sign === "-" ? -1 : 1;
      parts[unit] += factor * Number(whole);
      if (fraction) addFraction(parts, unit, factor, fraction);
      const failure = parts
        .map((amount, part) => (part < Unit.Nanos ? this.faultOf(part, amount) : null))
        .find(Boolean);
      if (failure) return reading.fail(failure, at);
    }
    // Seconds and millis have to fit one part together, as they do in the text of a period.
    const failure = this.faultOf(Unit.Seconds, Math.trunc(secondsOf(parts)[0] / SECOND_MILLIS));
    this.parts = parts;
    return failure ? reading.fail(failure, position) : end;
  }

  protected faultOf(unit: Unit, amount: number): Failure | null {
    return PERIOD_PARTS(unit, amount);
  }
}

/** Reads a period that has an exact length into `length`. Joda-Time takes only seconds. */
export class DurationReader extends PeriodReader {
  length: Length = [0, 0];

  constructor(format?: AmountFormat) {
    super(format, "duration");
  }

  override parse(reading: Reading, text: string, position: number): number {
    if (!reading.rules.readsWholeIso && !matchAt(JODA_DURATION, text, position)) {
      return reading.fail(expecting("seconds such as PT72.345S"), position);
    }
    const end = super.parse(reading, text, position);
    if (end < 0) return end;
    this.length = lengthOf(this.parts);
    const most = Number.MAX_SAFE_INTEGER;
    return nominalMillis(this.parts.map(Math.abs)) > most
      ? reading.fail(notInRange("millis", this.length[0], -most, most), end)
      : end;
  }

  protected override faultOf(unit: Unit, amount: number): Failure | null {
    const isExact = unit >= (this.isAuto ? Unit.Weeks : Unit.Days) || amount === 0;
    return isExact ? null : { code: "inexact-duration", unit: UNIT_NAMES[unit] };
  }
}
