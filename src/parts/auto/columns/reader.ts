// Reads the rows of a column as its verdict says.

import { basePatternOf } from "../../../core/engine/layouts/pattern/merge";
import { Reading } from "../../../core/engine/reading/reading";
import { Target } from "../../../core/engine/reading/target";
import { resolveTarget } from "../../../core/engine/resolve/target";
import { LONGEST_TEXT } from "../../../core/engine/scan";
import { AUTO_RULES } from "../../../core/engine/settings/rules";
import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { dateTimeOf } from "../../../core/values/date-time";
import { localDateOf } from "../../../core/values/local-date";
import { localDateTimeOf } from "../../../core/values/local-date-time";
import { localTimeOf } from "../../../core/values/local-time";
import type { DateKind, Guess } from "../guess";
import { candidatesOf } from "../guesser";
import { isIsoShape, type Shape } from "../shape";
import type { ColumnType, ColumnValue } from "./inference";
import { formatOf, type Plan } from "./plan";
import { endsShort, fitsInColumn, isForColumns } from "./tally";

const MAKERS: Record<ColumnType, readonly [Target, (reading: Reading) => ColumnValue]> = {
  LocalDate: [Target.LocalDate, localDateOf],
  LocalTime: [Target.LocalTime, localTimeOf],
  LocalDateTime: [Target.LocalDateTime, localDateTimeOf],
  DateTime: [Target.DateTime, dateTimeOf],
};

export function valueOf(type: ColumnType, reading: Reading): ColumnValue {
  return MAKERS[type][1](reading);
}

export function typeOf(guesses: readonly Guess[]): ColumnType {
  if (guesses[0].kind === "none") return "LocalTime";
  if (guesses.some((guess) => has(guess.fields, Has.Zone))) return "DateTime";
  return guesses.some((guess) => has(guess.fields, Has.Time)) ? "LocalDateTime" : "LocalDate";
}

export class ColumnReader {
  readonly type: ColumnType;
  private readonly reading: Reading;
  private readonly kinds: readonly DateKind[];
  private readonly basePatterns: ReadonlySet<string>;
  private readonly isIso: boolean;
  private readonly dropsShortEnds: boolean;
  private readonly taken: WeakMap<Guess, boolean> = new WeakMap();
  /** That of the row at hand. */
  private shape: Shape | undefined = undefined;
  private readonly isWanted = (guess: Guess): boolean => {
    let isTaken = this.taken.get(guess);
    if (isTaken === undefined)
      this.taken.set(guess, (isTaken = this.takes(guess, isIsoShape(this.shape!))));
    return isTaken;
  };

  /** With `dropsShortEnds`, a time such as `01:12:2` is stray. */
  constructor(plan: Plan, settings: Settings, dropsShortEnds: boolean) {
    this.dropsShortEnds = dropsShortEnds;
    const interpretations = [...plan.values()];
    this.type = typeOf(interpretations.map(({ guess }) => guess));
    this.reading = new Reading(settings, AUTO_RULES, MAKERS[this.type][0]);
    this.kinds = interpretations.map(({ guess }) => guess.kind);
    this.basePatterns = new Set(interpretations.map(({ basePattern }) => basePattern));
    this.isIso = formatOf(plan) === "iso";
  }

  /** Whether a row is the column's if this guess fits it. `isIso` says that the row is ISO text. */
  takes(guess: Guess, isIso: boolean): boolean {
    if (
      !this.kinds.includes(guess.kind) ||
      !isForColumns(guess) ||
      (this.dropsShortEnds && endsShort(guess))
    )
      return false;
    const fitsType = typeOf([guess]) !== "DateTime" || this.type === "DateTime";
    return this.basePatterns.has(basePatternOf(guess.format)) || (isIso && this.isIso && fitsType);
  }

  /** The row's value, or `null` if it is stray or blank. */
  read(text: string): ColumnValue | null {
    if (text.length > LONGEST_TEXT) return null;
    const { reading } = this;
    const candidates = candidatesOf(text, reading.settings);
    this.shape = candidates.shape;
    const isRead =
      candidates.nextFit(reading, text, this.isWanted, fitsInColumn) && resolveTarget(reading);
    return isRead ? valueOf(this.type, reading) : null;
  }
}
