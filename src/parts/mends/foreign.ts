// What was probably meant by a pattern that is not in our letters.

import {
  JAVA_TIME_LETTERS,
  MOMENT_LETTERS,
  STRFTIME_LETTERS,
  STRFTIME_SHORTHANDS,
} from "../../core/dialects/letters";
import { findFault, strftimePosition } from "../../core/engine/explain/pattern-fault";
import type { Mistake } from "../../core/engine/layouts/pattern/mistakes";
import { blankQuoted, quoteLiteral } from "../../core/engine/layouts/pattern/tokens";

/** SQL's `to_char` and .NET have no function here, so their words are put into our letters. */
// prettier-ignore
const WORDS: Readonly<Record<string, string | undefined>> = {
  "AM/PM": "a", AM: "a", PM: "a", pm: "a", tt: "a", T: "'T'", f: "S", ff: "SS", fff: "SSS", ffffff: "SSSSSS", fffffff: "SSSSSSS",
};
// prettier-ignore
const SQL: Readonly<Record<string, string | undefined>> = {
  YYYY: "yyyy", YY: "yy", MONTH: "MMMM", MON: "MMM", MM: "MM", DDD: "DDD", DD: "dd", DAY: "EEEE", DY: "EEE",
  HH24: "HH", HH12: "hh", HH: "hh", MI: "mm", SS: "ss", MS: "SSS", US: "SSSSSS", FF3: "SSS", FF6: "SSSSSS", FF: "SSSSSS",
  AM: "a", PM: "a", "TZH:TZM": "ZZ", TZ: "z", '"T"': "'T'",
};

function ofSql(pattern: string): string | undefined {
  if (!/HH24|HH12|MI|MON/i.test(pattern)) return undefined;
  const word = new RegExp(Object.keys(SQL).join("|"), "gi");
  return /[a-z"]/i.test(pattern.replace(word, ""))
    ? undefined
    : pattern.replace(word, (found) => SQL[found.toUpperCase()]!);
}

/** A pattern of one of the three dialects. */
export interface Foreign {
  /** The function that takes it. */
  readonly reader: string;
  /** It in our letters, if they have all its tokens. */
  readonly ours: string | undefined;
}

/** `spell` gives our spelling of a token, or `undefined` if we have none. */
function foreign(
  reader: string,
  pattern: string,
  token: RegExp,
  spell: (token: string) => string | undefined,
): Foreign {
  const spelt = (pattern.match(token) ?? []).map(spell);
  const ours = spelt.includes(undefined) ? undefined : spelt.join("");
  return { reader, ours: ours && !findFault(ours) ? ours : undefined };
}

export function asForeign(pattern: string): Foreign | undefined {
  if (strftimePosition(pattern) >= 0) {
    const whole = pattern.replace(/%./g, (token) => STRFTIME_SHORTHANDS[token] ?? token);
    return foreign("fromStrftime", whole, /%[-:]?.?|[^%]+/gs, (token) =>
      token[0] === "%" ? STRFTIME_LETTERS[token.slice(1).replace("-", "")] : quoteLiteral(token),
    );
  }
  const isJava = /^(?:[^a-zA-Z]|VV|[GuyDMLdQqYwEecahKkHmsSzOXxZp])*$/.test(blankQuoted(pattern));
  const bare = pattern.replace(/\[[^[\]]*\]/g, "");
  const isMoment = /^(?:[^a-zA-Z']|[QMDdwW]o|[YQMDdeEwWgGAaHhkmsSZzXxLlT])*$/.test(bare);
  // Both have L and X. Only Moment has them with no other letter, or writes a date in capitals.
  if (isMoment && (!isJava || /YY|D|A|^(L+|X)$/.test(bare)))
    return foreign("fromMoment", pattern, /\[[^[\]]*\]|Do|(.)\1*/gs, (token) =>
      /^[[T]/.test(token)
        ? quoteLiteral(token.replace(/[[\]]/g, ""))
        : (MOMENT_LETTERS[token] ?? /^(?:[QMHhkmsS]|[^a-zA-Z]).*/s.exec(token)?.[0]),
    );
  return isJava
    ? foreign(
        "fromJavaTime",
        pattern,
        /'[^']*'|(.)\1*/gs,
        (token) =>
          JAVA_TIME_LETTERS[token] ?? /^(?:[GyQMdDEaHkKhmsSz]|[^a-zA-Z[\]]).*/s.exec(token)?.[0],
      )
    : undefined;
}

/** The fault, with our letters in place of another library's. */
export function withReplacement(pattern: string, fault: Mistake): Mistake {
  const { position } = fault;
  const letters = blankQuoted(pattern);
  // Letters inside a word, such as the t of "at", are no other library's field.
  const word = Object.keys(WORDS).find(
    (known) =>
      letters.startsWith(known, position) &&
      (known === "T" ||
        !/[a-z]/i.test(
          (letters[position - 1] ?? "") +
            (letters[position + known.length] ?? "").replace(/[ZzK]/, ""),
        )),
  );
  return fault.replacement === undefined && word
    ? { ...fault, length: word.length, replacement: WORDS[word] }
    : fault;
}

/** The pattern with every fault mended, if each has a known mend. */
export function mended(pattern: string): string | null {
  let candidate = ofSql(pattern) ?? pattern;
  for (let round = 0; round < 16; round++) {
    const fault = findFault(candidate);
    if (!fault) return candidate;
    const { position, length, replacement } = withReplacement(candidate, fault);
    if (replacement === undefined) break;
    candidate = candidate.slice(0, position) + replacement + candidate.slice(position + length);
  }
  return null;
}
