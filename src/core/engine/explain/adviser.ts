// Errors have their reason in the core. Their mends come from `implicit-time/mends`.

import { hide } from "../../util/hidden";
import type { Case, Mend, Retry, Wording } from "../layouts/mend";
import type { FormatName } from "../layouts/name";
import type { Mistake } from "../layouts/pattern/mistakes";
import { importedParts } from "../parts";
import type { Format } from "../read";

/** A call that has failed, which is made again to try a mend. */
export interface FailedCall extends Pick<Case, "text" | "settings" | "target"> {
  readonly format?: Format;
}

export interface Adviser {
  /** With no `works` of its own, the text is read again as a date or time. */
  forText(given: FailedCall & Omit<Case, "works"> & { works?: Retry }): Mend[];
  forPattern(pattern: string, fault: Mistake, call?: FailedCall): Mend;
  /** Our name for a format that another tool has a name for. */
  nameFor(format: string): FormatName | undefined;
}

export function adviser(): Adviser | undefined {
  return importedParts().mends?.();
}

export interface Explanation {
  readonly reason: string;
  readonly mends: readonly Mend[];
}

const EXPLANATION: unique symbol = Symbol();

type Explained = Error & { [EXPLANATION]?: Explanation };

/** Keeps what a `ParseError` or a `PatternError` says as data, for the command and the page. */
export function explained<E extends Error>(error: E, explanation: Explanation): E {
  hide(error as Explained, EXPLANATION, explanation);
  return error;
}

export function explanationOfError(error: Explained): Explanation {
  return error[EXPLANATION]!;
}

export function sentencesOf(mends: readonly Mend[], wording?: Wording): string[] {
  return mends.map((mend) => mend.sentence(wording)).filter((sentence) => sentence !== "");
}
