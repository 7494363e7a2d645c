// The words and signs that make a range. A word counts in any locale, since both ends still have to be read as dates.

import { matchAt } from "../../../core/util/characters";

function anyOf(words: string): string {
  return words.trim().split(/\s+/).join("|").replaceAll("_", " ").replaceAll("'", "['’]");
}

const FROM = anyOf(
  "from von vom ab du de des dès del desde dal dalle da do das van vanaf od ze z с со от з від från fra",
);
const BETWEEN = anyOf(
  "between zwischen entre tra fra tussen między pomiędzy между mellan mellem mellom",
);
const AND = anyOf("and und et y e en a i и och og");
const TO = anyOf(`
  up_to through thru until till til to bis_zum bis jusqu'au jusqu'à au à hasta_el hasta al a até_ao até_às até ao às
  fino_al alle tot_en_met tot t/m do по до till_och_med`);
/** `May 3 to the 5th`, `entre le 3 et le 5 mai`. */
const ARTICLE = anyOf("the dem le el il o");

const OPENING = new RegExp(`^(?:(?:${BETWEEN}|${FROM}) (?:(?:${ARTICLE}) )?|[从從自])`, "iu");
/** In `March 4 from 9am to 5pm`, the word that opens the range comes after the day. */
const INNER_OPENING = new RegExp(
  `,? (?:${BETWEEN}|${FROM}) (?=(?:\\d\\d?(?!\\d)\\S*(?: \\S+)?|noon)$)`,
  "iu",
);
const HAS_BETWEEN = new RegExp(`(?:^| )(?:${BETWEEN}) `, "iu");
const CLOSING = / ?(?:まで|까지|为止|為止)$/u;
const SIGN = /\s*(?:[–—~〜～−‐‑]|--|\.\.(?!\.)|至|到|から|부터|에서)\s*|\s+-\s*|-\s+/.source;
const wordsBetween = (words: string): string => `\\s(?:${words})\\s(?:(?:${ARTICLE}) )?`;
const SEPARATOR = new RegExp(`${SIGN}|${wordsBetween(TO)}`, "giu");
const SEPARATOR_AFTER_BETWEEN = new RegExp(`${wordsBetween(AND)}|${SEPARATOR.source}`, "giu");

const OPEN_START = new RegExp(
  `^(?:${anyOf("since after before from starting until till by up_to seit ab bis depuis avant après jusqu'au desde hasta dal vanaf sinds")}) `,
  "iu",
);
const OPEN_END = new RegExp(
  `(?: (?:onwards?|and later|or later|to|until)|(?:${SIGN}|\\d-|${wordsBetween(TO)})(?:present|ongoing|\\?)?| -|まで|까지|以降|以来)$`,
  "iu",
);

const MOST_CUTS = 8;

/** One way to cut a text in two. */
export interface Cut {
  readonly left: string;
  readonly right: string;
  /** Whether it is at one of several hyphens, of which the others are within the dates. */
  readonly isAmongHyphens: boolean;
}

/** Each place where a text may have the sign or the word between its ends. A bare hyphen counts only if there is no other. */
export function cutsOf(whole: string): Cut[] {
  const text = whole.replace(OPENING, "").replace(CLOSING, "");
  const at = (separator: RegExp): Cut[] => {
    const cuts: Cut[] = [];
    for (
      let match, from = 1;
      cuts.length < MOST_CUTS && (match = matchAt(separator, text, from));
      from = separator.lastIndex
    )
      cuts.push({
        left: text.slice(0, match.index).replace(INNER_OPENING, " "),
        right: text.slice(separator.lastIndex),
        isAmongHyphens: false,
      });
    return cuts;
  };
  const cuts = at(HAS_BETWEEN.test(whole) ? SEPARATOR_AFTER_BETWEEN : SEPARATOR);
  const hyphens = cuts.length > 0 ? [] : at(/-/g);
  return hyphens.length > 1
    ? hyphens.map((cut) => ({ ...cut, isAmongHyphens: true }))
    : [...cuts, ...hyphens];
}

/** Whether a text is like `since March` or `2019 –`. */
export function hasOpenEnd(text: string, cuts: readonly Cut[]): boolean {
  return (
    (OPEN_START.test(text) && cuts.every(({ isAmongHyphens }) => isAmongHyphens)) ||
    (OPEN_END.test(text) && !(CLOSING.test(text) && cuts.length > 0))
  );
}

const RANGE_WORD = new RegExp(
  `^(?:${[FROM, BETWEEN, AND, TO, ARTICLE].join("|").replaceAll(" ", "|")}|[从從自至到]|から|まで|부터|까지|에서)$`,
  "iu",
);

/** For the finder, which has to know how far a range may reach. */
export function isRangeWord(word: string): boolean {
  return RANGE_WORD.test(word);
}
