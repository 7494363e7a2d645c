import type { Layout } from "../../core/engine/layouts/layout";
import type { Failure } from "../../core/engine/reading/failure";
import type { Reading } from "../../core/engine/reading/reading";
import type { DateOrder } from "../../core/engine/settings/options";
import { type Notation, notationOf } from "./notation";

/** When a guess is believed, from most readily to least. */
export const enum Confidence {
  Sure,
  /** On a text alone, only with the year 00 or one over 31, which cannot be a day. */
  NeedsClearYear,
  /** On a text alone, only to show that another guess is not the only one. */
  OnlyAsAlternative,
  /** Only with `dateOrder`. */
  NeedsDateOrder,
  /** On a text alone, only with `dateOrder`. */
  NeedsDateOrderOrColumn,
  /** Only in a column. */
  NeedsColumn,
  /** Only in a column that has surer rows in the same format. */
  NeedsSurerRows,
  /** Only in a column whose rows show that the year is first, as `99-Dec-31` does. */
  NeedsYearFirstRows,
  /** Only if a time of day is asked for. */
  NeedsTimeTarget,
}

/** What of a date a text has. A Unix count is a kind of its own, as any number is like one. */
export type DateKind = "whole" | "month" | "yearless" | "none" | "count";

/** Refuses a text for the values that were read, where its shape alone leaves a doubt. It may say why. */
export type Veto = (reading: Reading) => boolean | Failure;

/** What a part of a draft brings to a guess. */
export interface Traits {
  readonly kind: DateKind;
  readonly confidence: Confidence;
  /** The order of the numbers, if they could have another. */
  readonly order: DateOrder | undefined;
  /** What stands between them. The rows of a column that share this have one order. */
  readonly separator: string;
  /** The token that is the month's number, or -1. */
  readonly monthToken: number;
  readonly vetoes: readonly Veto[];
}

/** A format that texts of one shape may be in. */
export interface Guess extends Traits, Notation {
  /** A pattern or a name. */
  readonly format: string;
  readonly layout: Layout;

  /** Whether its time could as well be a number, as in `25.12.2023 16.05`. */
  readonly hasDoubtfulTime: boolean;
  /** Whether it is a second choice, to be tried only if the guess before it fails. */
  readonly isFallback: boolean;
  /** Whether it has English names in another locale, which a pattern alone does not read. */
  readonly isForeign: boolean;
}

export const PLAIN: Traits = {
  kind: "whole",
  confidence: Confidence.Sure,
  order: undefined,
  separator: "",
  monthToken: -1,
  vetoes: [],
};

/** A guess at a whole date, but for what `traits` say otherwise. */
export function guessOf(layout: Layout, traits: Partial<Guess>): Guess {
  const format = traits.format ?? layout.name ?? layout.pattern!;
  const { fields, date, clock, ending, hasOnlySigns, isBareNumbers } = notationOf(format);
  const { kind, confidence, order, separator, monthToken, vetoes } = PLAIN;
  // prettier-ignore
  const usual = {
    format, layout, fields, date, clock, ending, hasOnlySigns, isBareNumbers,
    kind, confidence, order, separator, monthToken, vetoes,

    hasDoubtfulTime: false,
    isFallback: false,
    isForeign: false,
  };
  // A spread would give each guess a hidden class of its own in V8, which slows every use of them.
  return Object.assign(usual, traits);
}
