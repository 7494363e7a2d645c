// What to do about a pattern that cannot be used.

import type { Sample } from "../engine/explain/adviser";
import { type Mend, mendOf } from "../engine/formats/mend";
import { IS_STRFTIME, type Mistake } from "../engine/formats/pattern/mistakes";
import { TRAILING_TEXT } from "../engine/reading/failure";
import { formatMend } from "../guess/advice";
import { clip } from "../support/quote";
import { mended, withReplacement } from "./foreign";
import { ourNameFor } from "./other-names";
import { withWordsQuoted, zoneMend } from "./rewrites";

const QUOTE_LITERALS = "Put literal text in single quotes.";

function use(pattern: string): Mend {
  return mendOf(`Use ${clip(pattern)}.`, { pattern });
}

export function mendForPattern(pattern: string, fault: Mistake, sample?: Sample): Mend {
  const { reason, replacement } = withReplacement(pattern, fault);
  const name = ourNameFor(pattern);
  if (name === pattern)
    return mendOf(`For a formatter of this name, call DateTimeFormat.forName("${name}").`);
  if (name && (!sample || sample.works({ pattern: name })))
    return mendOf(`Use the format "${name}".`, { pattern: name });
  const whole = mended(pattern);
  const general =
    reason === IS_STRFTIME ? "Use Joda-Time's letters, as in yyyy-MM-dd HH:mm:ss." : QUOTE_LITERALS;
  if (!sample)
    return whole ? use(whole) : mendOf(replacement ? `Write ${clip(replacement)} here.` : general);
  const { text, works } = sample;
  const meant = [whole, mended(withWordsQuoted(pattern, text))].find(
    (candidate) => candidate && works({ pattern: candidate }),
  );
  if (meant) return use(meant);
  if (name) return mendOf(`Our name for it is "${name}", which does not read this text.`);
  return (
    zoneMend(pattern, works) ??
    formatMend({ ...sample, position: 0, failure: TRAILING_TEXT, pattern, name: undefined }, []) ??
    mendOf(whole ? `In our letters it is ${clip(whole)}, which does not read this text.` : general)
  );
}
