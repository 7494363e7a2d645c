// Words what is wrong with a pattern.

import { PatternError } from "../../errors";
import { checkString } from "../../support/checks";
import { clip, pointAt, quote } from "../../support/quote";
import type { Layout } from "../1-format/layout";
import { layoutOfText } from "../1-format/named/table";
import { layoutOfPattern, LONGEST_PATTERN } from "../1-format/pattern/compile";
import { IS_STRFTIME, type Mistake } from "../1-format/pattern/mistakes";
import type { Settings } from "../settings/settings";
import { ourNameFor } from "./other-names";
import { findFault, mended } from "./pattern-mends";
import { withWordsQuoted, zoneMend } from "./rewrites";
import type { Retry } from "./trial";

/** The text that a pattern was meant to read, on which mends are tried. */
export interface Sample {
  readonly text: string;
  readonly works: Retry;
  /** Names the format that does fit. */
  readonly fitting: () => string | undefined;
}

const QUOTE_LITERALS = "Put literal text in single quotes.";

function adviceFor(
  pattern: string,
  { reason, replacement }: Mistake,
  sample: Sample | undefined,
): string {
  const name = ourNameFor(pattern);
  if (name === pattern)
    return `For a formatter of this name, call DateTimeFormat.forName("${name}").`;
  if (name && (!sample || sample.works({ pattern: name }))) return `Use the format "${name}".`;
  const whole = mended(pattern);
  const general =
    reason === IS_STRFTIME ? "Use Joda-Time's letters, as in yyyy-MM-dd HH:mm:ss." : QUOTE_LITERALS;
  if (!sample)
    return whole
      ? `Use ${clip(whole)}.`
      : replacement
        ? `Write ${clip(replacement)} here.`
        : general;
  const { text, works } = sample;
  const meant = [whole, mended(withWordsQuoted(pattern, text))].find(
    (candidate) => candidate && works({ pattern: candidate }),
  );
  if (meant) return `Use ${clip(meant)}.`;
  if (name) return `Our name for it is "${name}", which does not read this text.`;
  return (
    zoneMend(pattern, works) ??
    sample.fitting() ??
    (whole ? `In our letters it is ${clip(whole)}, which does not read this text.` : general)
  );
}

function patternError(pattern: string, sample?: Sample): PatternError {
  const heading = `Cannot use the pattern ${quote(pattern)}`;
  if (pattern === "") return new PatternError(`${heading}: it is empty`, pattern, 0);
  if (pattern.length > LONGEST_PATTERN) {
    const reason = `it has ${pattern.length} characters, and the limit is ${LONGEST_PATTERN}`;
    return new PatternError(`${heading}: ${reason}`, pattern, LONGEST_PATTERN);
  }
  const fault = findFault(pattern)!;
  const { position, reason } = fault;
  const advice = adviceFor(pattern, fault, sample);
  return new PatternError(
    `${heading}: ${reason}${pointAt(pattern, position, [advice])}`,
    pattern,
    position,
  );
}

/** The layout of a pattern that is legal, at least in mode joda. */
export function legalLayout(pattern: string, sample?: Sample): Layout {
  const layout = layoutOfPattern(checkString("The pattern", pattern));
  if (layout === null) throw patternError(pattern, sample);
  return layout;
}

/** The layout, unless its letters are mixed up and the mode minds that. */
export function usableLayout(layout: Layout, settings: Settings, sample?: Sample): Layout {
  if (layout.suits(settings)) return layout;
  throw patternError(layout.mistaken!, sample);
}

/** The same for a pattern or a format's name. */
export function legalFormat(format: string): Layout {
  return layoutOfText(format) ?? legalLayout(format);
}
