// A mend that names a pattern, an option or a method is tried on the text first, and offered only
// if it works.

import type { FormatName } from "../1-format/named/name";
import type { Target } from "../1-format/target";
import type { Failure } from "../2-scan/failure";
import type { Reading } from "../2-scan/reading";
import type { ParseOptions } from "../settings/options";
import type { Settings } from "../settings/settings";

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
}
