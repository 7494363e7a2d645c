// A mend is what an error advises: a sentence, and the change that it stands for. Where there is a
// text, the change is tried on it first, and offered only if it works.

import { quote } from "../../util/quote";
import type { Failure } from "../reading/failure";
import type { Reading } from "../reading/reading";
import type { Target } from "../reading/target";
import type { ParseOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import type { FormatName } from "./name";

/** What to change before the text is read again. */
export interface Trial {
  readonly text?: string;
  /** A pattern or a name. */
  readonly pattern?: string;
  readonly target?: Target;
  readonly options?: ParseOptions;
}

/** The reading of the text once these things are changed, good until the next, or `null`. */
export type Retry = (trial: Trial) => Reading | null;

/** A text that could not be read. */
export interface Case {
  readonly text: string;
  readonly position: number;
  readonly failure: Failure;
  readonly pattern: string | undefined;
  /** The format's name, which is "iso" if none was given. */
  readonly name: FormatName | undefined;
  readonly settings: Settings;
  readonly target: Target;
  readonly works: Retry;
  /** How many `Intl` formatters had been built when the call started. */
  readonly builtBefore?: number;
}

/** How a sentence names what the reader has in hand, which is options in code and flags in a shell. */
export interface Wording {
  /** What one of a column's texts is called. */
  readonly row: string;
  /** What stands before an option, as in "pass the option locale". */
  readonly theOption: string;
  /** An option, and the values that it may be given: `dateOrder: "DMY" or "MDY"`. */
  option(name: keyof ParseOptions, ...values: unknown[]): string;
  /** One of some formats, to be passed: `"excel"`. */
  format(...formats: string[]): string;
  /** Whether the reader can call functions and import parts. */
  readonly isForCode: boolean;
}

export interface Mend {
  /** By default it is worded for code. It is empty if it cannot be followed otherwise. */
  sentence(wording?: Wording): string;
  /** Each of these does what the sentence says. It has none if it only explains. */
  readonly changes: readonly Trial[];
}

/** A value as JavaScript spells it. */
function codeOfValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(codeOfValue).join(", ")}]`;
  if (typeof value !== "object")
    return typeof value === "string" ? quote(value) : `${value as number}`;
  const members = Object.entries(value!).map(
    ([key, member]) => `${/^\w+$/.test(key) ? key : quote(key)}: ${codeOfValue(member)}`,
  );
  return `{ ${members.join(", ")} }`;
}

export const IN_CODE: Wording = {
  row: "row",
  theOption: "the option ",
  isForCode: true,
  format: (...formats) => formats.map((format) => quote(format)).join(" or "),
  option: (name, ...values) =>
    values.length > 0 ? `${name}: ${values.map(codeOfValue).join(" or ")}` : name,
};

export function mendOf(
  sentence: string | ((wording: Wording) => string),
  ...changes: Trial[]
): Mend {
  return {
    sentence: (wording = IN_CODE) => (typeof sentence === "string" ? sentence : sentence(wording)),
    changes,
  };
}

/** A mend that only code can follow, such as calling another function. */
export function codeMend(sentence: string, ...changes: Trial[]): Mend {
  return mendOf(({ isForCode }) => (isForCode ? sentence : ""), ...changes);
}

/** The mend of giving an option one of some values. The sentence gets the words for that. */
export function optionMend(
  name: keyof ParseOptions,
  values: readonly unknown[],
  sentence: (theOption: string) => string,
): Mend {
  return mendOf(
    (wording) => sentence(wording.theOption + wording.option(name, ...values)),
    ...values.map((value) => ({ options: { [name]: value } })),
  );
}
