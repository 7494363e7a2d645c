// Words what is wrong with a pattern.

import { PatternError } from "../../errors";
import { checkString } from "../../util/checks";
import { pointAt, quote } from "../../util/quote";
import type { Layout } from "../layouts/layout";
import { layoutOfPattern, LONGEST_PATTERN } from "../layouts/pattern/compile";
import { layoutOfText } from "../layouts/table";
import { defaults } from "../settings/configuration";
import { rulesOfMode } from "../settings/rules";
import type { Settings } from "../settings/settings";
import { adviser, explained, type FailedCall, sentencesOf } from "./adviser";
import { findFault, findQuarter } from "./pattern-fault";

/** The error with a caret under the fault. `use` is what the pattern was for, as in " for a duration". */
export function faultIn(
  pattern: string,
  position: number,
  reason: string,
  use: string = "",
): PatternError {
  return errorOf(pattern, position, `${use}: ${reason}${pointAt(pattern, position, [])}`);
}

function errorOf(pattern: string, position: number, rest: string): PatternError {
  return new PatternError(`Cannot use the pattern ${quote(pattern)}${rest}`, pattern, position);
}

function patternError(pattern: string, call?: FailedCall): PatternError {
  const fault =
    pattern.length > LONGEST_PATTERN ? null : (findFault(pattern) ?? findQuarter(pattern));
  const position = fault?.position ?? Math.min(pattern.length, LONGEST_PATTERN);
  const tooLong = `it has ${pattern.length} characters, and the limit is ${LONGEST_PATTERN}`;
  const reason = fault?.reason ?? (pattern ? tooLong : "it is empty");
  const mend = fault && adviser()?.forPattern(pattern, fault, call);
  const mends = mend ? [mend] : [];
  const lines = fault ? pointAt(pattern, position, sentencesOf(mends)) : "";
  const error = errorOf(pattern, position, `: ${reason}${lines}`);
  return explained(error, { reason, mends });
}

/** The layout of a pattern that is legal, at least in mode joda. */
export function legalLayout(pattern: string, call?: FailedCall): Layout {
  const layout = layoutOfPattern(checkString("The pattern", pattern));
  if (
    layout === null ||
    (layout.hasQuarter && !rulesOfMode((call?.settings ?? defaults()).mode).knowsQuarters)
  )
    throw patternError(pattern, call);
  return layout;
}

/** The layout, unless the mode minds its letters. */
export function usableLayout(layout: Layout, settings: Settings, call?: FailedCall): Layout {
  if (layout.suits(settings)) return layout;
  throw patternError(layout.mistaken ?? layout.pattern!, call);
}

/** The same for a pattern or a format's name. */
export function legalFormat(format: string): Layout {
  return layoutOfText(format) ?? legalLayout(format);
}
