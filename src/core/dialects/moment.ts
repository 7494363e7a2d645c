// pattern := (token | "[" text "]" | "\\" token | any other character)*

import { type DateTimeFormatter, WITH_METHODS } from "../formatter/formatter";
import { languageOf } from "../locale/other-names";
import { lazy } from "../util/cache";
import { checkNothingMore } from "../util/checks";
import {
  type Decorator,
  epochCount,
  localized,
  lowerCase,
  ordinal,
  respelt,
  variantOf,
} from "./elements";
import { MOMENT_LETTERS } from "./letters";
import {
  checkPattern,
  decorated,
  type DialectToken,
  formatterOf,
  type Meaning,
  sequenceOfTokens,
  type Table,
  unknownToken,
} from "./tokens";
import { Count, weekCount, weekdayFrom } from "./weeks";

export const momentTable: () => Table = lazy(() => {
  const inEnglish = (pattern: string, options: Intl.DateTimeFormatOptions): Meaning =>
    localized(() => sequenceOfTokens(tokensOf(pattern)), options);
  const clock = { hour: "numeric", minute: "2-digit" } as const;
  const long = { year: "numeric", month: "long", day: "numeric" } as const;
  const short = { ...long, month: "short" } as const;
  const week: Meaning = ["w", weekCount(Count.LocaleWeek)];
  const weekday: Meaning = ["e", weekdayFrom(0, false)];
  const weekyear = weekCount(Count.LocaleWeekyear);
  const twoLetters = respelt((name, locale) =>
    languageOf(locale) === "en" ? name.slice(0, 2) : name,
  );
  const fractions = Array.from({ length: 9 }, (_, index) => "S".repeat(index + 1));
  // prettier-ignore
  return {
    ...MOMENT_LETTERS,
    Y: "yyyy", y: "Y", yyyy: "YYYY", N: "G", NN: "G", NNN: "G",
    Q: "Q", Qo: ["Q", ordinal], M: "M", Mo: ["M", ordinal], MM: "MM", MMM: "MMM", MMMM: "MMMM",
    Do: ["d", ordinal], DDDo: ["D", ordinal], Wo: ["w", ordinal],
    d: weekday, do: decorated(weekday, ordinal), dd: ["EEE", twoLetters], e: ["e", weekdayFrom(0, true)],
    w: week, wo: decorated(week, ordinal), ww: ["ww", week[1]], gg: ["xx", weekyear], gggg: ["xxxx", weekyear],
    a: ["a", lowerCase], H: "H", HH: "HH", h: "h", hh: "hh", k: "k", kk: "kk",
    m: "m", mm: "mm", s: "s", ss: "ss", ...Object.fromEntries(fractions.map((letters) => [letters, letters])),
    z: "z", zz: "z", zzz: "zzzz", X: ["_", epochCount("unix", 1000)], x: ["_", epochCount("unix-ms", 1)],
    LT: inEnglish("h:mm A", clock),
    LTS: inEnglish("h:mm:ss A", { ...clock, second: "2-digit" }),
    L: inEnglish("MM/DD/YYYY", { ...long, month: "2-digit", day: "2-digit" }),
    LL: inEnglish("MMMM D, YYYY", long),
    LLL: inEnglish("MMMM D, YYYY h:mm A", { ...long, ...clock }),
    LLLL: inEnglish("dddd, MMMM D, YYYY h:mm A", { ...long, ...clock, weekday: "long" }),
    l: inEnglish("M/D/YYYY", { ...long, month: "numeric" }),
    ll: inEnglish("MMM D, YYYY", short),
    lll: inEnglish("MMM D, YYYY h:mm A", { ...short, ...clock }),
    llll: inEnglish("ddd, MMM D, YYYY h:mm A", { ...short, ...clock, weekday: "short" }),
  };
});

// Moment takes any letter that is no token as text. Only "T" and "UTC" are usually meant so.
const TOKEN = /\[([^[]*)\]|(\\?)(LTS?|DDDo|[QMDdwW]o|UTC|([a-zA-Z])\4*|.)/gs;

function tokensOf(pattern: string): DialectToken[] {
  return [...pattern.matchAll(TOKEN)].map(
    ({ 1: bracketed, 2: escape, 3: token, index: position }) => {
      if (bracketed !== undefined) return { token: bracketed, position };
      if (escape || /^(T|UTC|[^a-zA-Z])$/.test(token)) return { token, position };
      const meaning = momentTable()[token];
      if (!meaning) throw unknownToken(pattern, position, token, "Moment");
      return { token, position, meaning };
    },
  );
}

/** In `YYYY-ww-e`, Moment prints the date's year, and reads the week's. */
function withYearOfWeek(tokens: readonly DialectToken[]): readonly DialectToken[] {
  const has = (form: RegExp): boolean =>
    tokens.some(({ token, meaning }) => meaning && form.test(token));
  if (!has(/^w/) || has(/^[gMD]/)) return tokens;
  const readAsWeekyear: Decorator = (element) =>
    variantOf(weekCount(Count.LocaleWeekyear)(element), () => ({
      print: (view) => element.print(view),
    }));
  return tokens.map((one) =>
    one.meaning && one.token.startsWith("Y")
      ? { ...one, meaning: decorated(one.meaning, readAsWeekyear) }
      : one,
  );
}

/**
 * The formatter of a pattern of Moment or Day.js.
 * @example fromMoment("dddd, MMMM Do YYYY [at] h A")
 */
export function fromMoment(pattern: string): DateTimeFormatter;
export function fromMoment(pattern: string, ...more: unknown[]): DateTimeFormatter {
  checkNothingMore("fromMoment", more, WITH_METHODS);
  return formatterOf("moment", pattern, withYearOfWeek(tokensOf(checkPattern(pattern))));
}
