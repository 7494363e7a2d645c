// What other tools read, which is less than smart mode does. `tools/record-spellings.mjs` asks the real
// ones, and a test holds this file to their answers.

import type { PatternDialect } from "../../../core/dialects/translate";
import { ENGLISH } from "../../../core/locale/names";

export interface Tool {
  readonly name: string;
  readonly dialect: PatternDialect;
  /** For each of our letters, the tool's tokens with the text that each reads rightly. */
  readonly tokens: Readonly<Record<string, Readonly<Record<string, RegExp>> | undefined>>;
  /** Whether literal text may be in another case, and a space may be any run of spaces. */
  readonly isLenient: boolean;
  /** The first of the hundred years that two digits stand for. */
  readonly firstShortYear: number;
  /** The ends of sentences that start with its name. */
  readonly withNoYear: string;
  readonly withNoDay?: string;
  readonly withZoneName: string;
}

const [ONE_OR_TWO, TWO, FOUR] = [/^\d\d?$/, /^\d\d$/, /^\d{4}$/];
const UP_TO_12 = /^(?:0?[1-9]|1[0-2])$/;
const UP_TO_23 = /^(?:[01]?\d|2[0-3])$/;
const UP_TO_59 = /^[0-5]?\d$/;

function zeroOrMore(names: readonly string[], flags: string = ""): RegExp {
  return new RegExp(`^(?:${names.join("|")})$`, flags);
}

/** A token with two letters wants two digits, and that with one takes either. */
function paddedOrNot(letter: string, form: RegExp): Record<string, RegExp> {
  return { [letter + letter]: new RegExp(`(?=..)${form.source}`), [letter]: form };
}

function fractions(formOf: (digits: number) => string): Record<string, RegExp> {
  return Object.fromEntries(
    Array.from({ length: 9 }, (_, index) => [
      "S".repeat(index + 1),
      new RegExp(`^${formOf(index + 1)}$`),
    ]),
  );
}

const { month, weekday } = ENGLISH;

/** `datetime.strptime`, and `pandas.to_datetime` with a format. */
// prettier-ignore
export const PYTHON: Tool = {
  name: "Python",
  dialect: "strftime",
  tokens: {
    y: { "%Y": FOUR, "%y": TWO }, x: { "%G": FOUR }, w: { "%V": ONE_OR_TWO }, e: { "%u": /^\d$/ },
    M: { "%m": ONE_OR_TWO, "%b": zeroOrMore(month.short, "i"), "%B": zeroOrMore(month.long, "i") },
    d: { "%d": ONE_OR_TWO }, D: { "%j": /^\d{1,3}$/ },
    E: { "%a": zeroOrMore(weekday.short, "i"), "%A": zeroOrMore(weekday.long, "i") },
    H: { "%H": UP_TO_23 }, h: { "%I": UP_TO_12 }, a: { "%p": /^[ap]m$/i },
    m: { "%M": UP_TO_59 }, s: { "%S": UP_TO_59 }, S: { "%f": /^\d{1,6}$/ },
    Z: { "%z": /^(?:Z|[-+]\d\d:?\d\d)$/ },
  },
  isLenient: true,
  firstShortYear: 1969,
  withNoYear: "takes the year 1900",
  withZoneName: "drops or refuses",
};

/** `DateTimeFormatter.ofPattern`, in English. */
// prettier-ignore
export const JAVA: Tool = {
  name: "Java",
  dialect: "java.time",
  tokens: {
    y: { yyyy: FOUR, yy: TWO, y: /^\d{3,}$/ },
    M: { ...paddedOrNot("M", ONE_OR_TWO), MMM: zeroOrMore(month.short), MMMM: zeroOrMore(month.long) },
    d: paddedOrNot("d", ONE_OR_TWO), D: { DDD: /^\d{3}$/, D: /^\d{1,3}$/ }, Q: { Q: /^\d$/ },
    E: { EEE: zeroOrMore(weekday.short), EEEE: zeroOrMore(weekday.long) },
    H: paddedOrNot("H", UP_TO_23), h: paddedOrNot("h", UP_TO_12), a: { a: /^[AP]M$/ },
    m: paddedOrNot("m", UP_TO_59), s: paddedOrNot("s", UP_TO_59), S: fractions((digits) => `\\d{${digits}}`),
    Z: {
      xxx: /^[-+]\d\d:\d\d$/, Z: /^[-+]\d{4}$/, XXX: /^(?:Z|[-+]\d\d:\d\d)$/, XX: /^(?:Z|[-+]\d{4})$/,
      X: /^(?:Z|[-+]\d\d(?:\d\d)?)$/, VV: /^(?:UTC|[A-Z]\w+\/[A-Z][\w/-]+)$/,
    },
    z: { z: /^(?:UTC|GMT)$/ },
  },
  isLenient: false,
  firstShortYear: 2000,
  withNoYear: "makes no date without a year",
  withNoDay: "makes no date without a day",
  withZoneName: "may give another offset to",
};

/** `moment(text, format)`, which is not strict. */
// prettier-ignore
export const MOMENT: Tool = {
  name: "Moment",
  dialect: "moment",
  tokens: {
    y: { YYYY: FOUR, YY: TWO, Y: FOUR }, x: { GGGG: FOUR }, w: paddedOrNot("W", ONE_OR_TWO), e: { E: /^\d$/ }, Q: { Q: /^\d$/ },
    M: { ...paddedOrNot("M", ONE_OR_TWO), MMM: zeroOrMore(month.short, "i"), MMMM: zeroOrMore(month.long, "i") },
    d: { ...paddedOrNot("D", ONE_OR_TWO), Do: /^\d\d?(?:st|nd|rd|th)$/ }, D: { DDDD: /^\d{3}$/, DDD: /^\d{1,3}$/ },
    E: { ddd: zeroOrMore(weekday.short, "i"), dddd: zeroOrMore(weekday.long, "i") },
    H: paddedOrNot("H", UP_TO_23), h: paddedOrNot("h", UP_TO_12), a: { A: /^[ap]m$/i },
    m: paddedOrNot("m", UP_TO_59), s: paddedOrNot("s", UP_TO_59), S: fractions((digits) => `\\d{1,${digits}}`),
    Z: { Z: /^(?:Z|[-+]\d\d(?::?\d\d)?)$/, ZZ: /^(?:Z|[-+]\d\d(?::?\d\d)?)$/ },
  },
  isLenient: true,
  firstShortYear: 1969,
  withNoYear: "takes this year",
  withZoneName: "ignores",
};
