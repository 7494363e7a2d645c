// What to do about a pattern that cannot be used.

import type { FailedCall } from "../../core/engine/explain/adviser";
import { IS_QUARTER } from "../../core/engine/explain/pattern-fault";
import { codeMend, type Mend, mendOf, type Wording } from "../../core/engine/layouts/mend";
import type { Mistake } from "../../core/engine/layouts/pattern/mistakes";
import { TRAILING_TEXT } from "../../core/engine/reading/failure";
import { clip } from "../../core/util/quote";
import { asForeign, mended, withReplacement } from "./foreign";
import { formatMend } from "./format";
import { ourNameFor } from "./other-names";
import { retryOf } from "./retry";
import { withWordsQuoted, zoneMend } from "./rewrites";

const QUOTE_LITERALS = "Put literal text in single quotes.";

export function mendForPattern(pattern: string, fault: Mistake, given?: FailedCall): Mend {
  const call = given && { ...given, works: retryOf(given) };
  const { reason, replacement } = withReplacement(pattern, fault);
  const name = ourNameFor(pattern);
  if (name === pattern)
    return codeMend(`For a formatter of this name, call DateTimeFormat.forName("${name}").`);
  if (name && (!call || call.works({ pattern: name })))
    return mendOf(`Use the format "${name}".`, { pattern: name });
  if (reason === IS_QUARTER) return mendOf("Use another mode for quarters.");
  const own = mended(pattern);
  const foreign = own ? undefined : asForeign(pattern);
  const reader = foreign?.reader;
  const whole = own ?? foreign?.ours;
  const general = ({ isForCode }: Wording): string =>
    !reader
      ? QUOTE_LITERALS
      : isForCode
        ? `Pass the pattern through ${reader}.`
        : "It is another tool's pattern: write it in Joda-Time's letters.";
  const use = (ours: string): Mend =>
    mendOf(
      ({ isForCode }) =>
        `Use ${clip(ours)}${isForCode && reader && ours === whole ? `, or pass the pattern through ${reader}` : ""}.`,
      { pattern: ours },
    );
  if (!call)
    return whole
      ? use(whole)
      : mendOf(replacement && !reader ? `Write ${clip(replacement)} here.` : general);
  const { text, works } = call;
  const meant = [whole, mended(withWordsQuoted(pattern, text))].find(
    (candidate) => candidate && works({ pattern: candidate }),
  );
  if (meant) return use(meant);
  if (reader && !whole) return mendOf(general);
  if (name) return mendOf(`Our name for it is "${name}", which does not read this text.`);
  return (
    zoneMend(pattern, works) ??
    formatMend({ ...call, position: 0, failure: TRAILING_TEXT, pattern, name: undefined }, []) ??
    mendOf(whole ? `In our letters it is ${clip(whole)}, which does not read this text.` : general)
  );
}
