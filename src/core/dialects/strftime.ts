// conversion := "%" ["."] [3 | 6 | 9] "f"
//             | "%" [flags] [width] [":" | "::" | ":::"] letter

import { Choice } from "../engine/elements/choice";
import type { Element } from "../engine/elements/element";
import { Fraction } from "../engine/elements/fraction";
import { Literal } from "../engine/elements/literal";
import { NumberElement } from "../engine/elements/number";
import { Sequence } from "../engine/elements/sequence";
import type { View } from "../engine/elements/view";
import { elementFor, isNumeric } from "../engine/layouts/pattern/letters";
import { type DateTimeFormatter, WITH_METHODS } from "../formatter/formatter";
import { FieldId } from "../gregorian/fields";
import { lazy } from "../util/cache";
import { checkNothingMore } from "../util/checks";
import { epochCount, localized, lowerCase, offsetOf, padded, respelt, variantOf } from "./elements";
import { STRFTIME_LETTERS, STRFTIME_SHORTHANDS } from "./letters";
import {
  checkPattern,
  decorated,
  type DialectToken,
  formatterOf,
  lettersOf,
  type Meaning,
  sequenceOfTokens,
  type Table,
  unknownToken,
} from "./tokens";
import { Count, weekCount, weekdayFrom } from "./weeks";

export const strftimeTable: () => Table = lazy(() => {
  const inC = (pattern: string) => (): Sequence => sequenceOfTokens(tokensOf(pattern));
  const date = { year: "numeric", month: "2-digit", day: "2-digit" } as const;
  // prettier-ignore
  return {
    ...STRFTIME_LETTERS,
    C: "CC", N: "SSSSSSSSS", s: ["_", epochCount("unix", 1000)],
    e: ["d", padded(2)], k: ["H", padded(2)], l: ["h", padded(2)], P: ["a", lowerCase],
    U: ["ww", weekCount(Count.SundayWeek)], W: ["ww", weekCount(Count.MondayWeek)], w: ["e", weekdayFrom(0, false)],
    "::z": ["Z", offsetOf(true, 3, 3)], ":::z": ["Z", offsetOf(true, 1, 3)],
    c: localized(inC("%a %b %e %T %Y"), { dateStyle: "medium", timeStyle: "medium" }),
    x: localized(inC("%D"), date),
    X: localized(inC("%T"), { timeStyle: "medium" }),
  };
});

const TEXTS: Readonly<Record<string, string | undefined>> = { "%%": "%", "%n": "\n", "%t": "\t" };

/** Unix time with a fraction has to be read as one number: `%s.%N`, `%s%3N`. */
const TOKEN = /%s(?:\.%[1-9]?N|%[369]?N|\.?%[fL])|%([-_0^#]*)(\d*)(\.[369]?f|:*.?)|[^%]+/gsu;

function countWithFraction(token: string): Meaning {
  const digits = Number(/\d/.exec(token)?.[0] ?? { f: 6, L: 3 }[token.at(-1)!] ?? 9);
  const point = token.includes(".") ? "." : "";
  const name = point ? "unix" : (["unix-ms", "unix-us", "unix-ns"] as const)[digits / 3 - 1];
  const fraction = elementFor("S".repeat(digits), false);
  return decorated(["_", epochCount(name, 1000)], (element) =>
    variantOf(element, (inner) => ({
      print: (view) => inner.print(view) + point + fraction!.print(view),
    })),
  );
}

/** `%.f` of Rust's chrono and polars: a point and three, six or nine digits, or nothing on a whole second. */
function fractionIfAny(): Element {
  const nine = elementFor("S".repeat(9), false)!;
  const optional = new Choice(
    [new Sequence([new Literal("."), new Fraction(FieldId.SecondOfDay, 1, 9)])],
    true,
  );
  return Object.assign(optional, {
    print: (view: View) => `.${nine.print(view)}`.replace(/(?:000)+$/, "").replace(/\.$/, ""),
  });
}

/** The meaning under GNU's flags and width, unless they make no sense of it here. */
function flagged(
  meaning: Meaning,
  letter: string,
  flags: string,
  width: number | undefined,
): Meaning | undefined {
  const letters = lettersOf(meaning);
  const padding = flags.match(/[-_0]/g)?.at(-1);
  if (letter === "N") return flags || width! > 9 ? undefined : "S".repeat(width!);
  if (/^[_SZ]/.test(letters) || width! > 99) return undefined;
  if (!isNumeric(letters)) {
    const isLower = letter === "P" || (flags.includes("#") && /[pZ]/.test(letter));
    const cased = /[#^]/.test(flags)
      ? decorated(meaning, isLower ? lowerCase : respelt((name) => name.toUpperCase()))
      : meaning;
    return padding === "0"
      ? undefined
      : width && padding !== "-"
        ? decorated(cased, padded(width))
        : cased;
  }
  // On Windows %#d has no padding, and in GNU it has.
  if (flags.includes("#")) return undefined;
  // In `%4Y%m`, the width tells where the year ends.
  if (/^(yyyy|xxxx)$/.test(letters) && (padding ?? "0") === "0" && width! > 2 && width! <= 9)
    return letters[0].repeat(width!);
  const isSpaced = "ekl".includes(letter);
  const usual = isSpaced ? 2 : letters.length;
  const bare: Meaning = /^(yy|xx|CC)$/.test(letters)
    ? [letters, respelt((digits) => digits.replace(/^0/, ""))]
    : typeof meaning === "string" || isSpaced
      ? letters[0]
      : [letters[0], meaning[1]];
  if (padding === "-") return bare;
  return decorated(
    bare,
    padded(width ?? usual, (padding ? padding === "_" : isSpaced) ? " " : "0"),
  );
}

function tokensOf(pattern: string): DialectToken[] {
  return [...pattern.matchAll(TOKEN)].flatMap(
    ({ 0: token, 1: flags, 2: width, 3: letter, index: position }): DialectToken[] => {
      if (!token.startsWith("%") || TEXTS[token])
        return [{ token: token.startsWith("%") ? TEXTS[token]! : token, position }];
      if (letter === undefined) return [{ token, position, meaning: countWithFraction(token) }];
      if (/^%\.?[369]f$/.test(token))
        return tokensOf(token.replace(/%(\.?)(.)f/, "$1%$2N")).map((parsed) => ({
          ...parsed,
          position,
        }));
      if (token === "%.f") return [{ token, position, meaning: ["_", fractionIfAny] }];
      if (STRFTIME_SHORTHANDS[token])
        return tokensOf(STRFTIME_SHORTHANDS[token]).map((parsed) => ({ ...parsed, position }));
      let meaning = strftimeTable()[letter];
      if (meaning && (flags || width))
        meaning = flagged(meaning, letter, flags, width ? Number(width) : undefined);
      if (!meaning) throw unknownToken(pattern, position, token, "strftime");
      // Beside the century, two digits are no guess at the year.
      if (token === "%y" && pattern.includes("%C"))
        meaning = [
          "yy",
          () => new NumberElement(FieldId.YearOfCentury, { minDigits: 2, maxDigits: 2 }),
        ];
      return [{ token, position, meaning }];
    },
  );
}

/**
 * The formatter of a pattern of GNU `date`, C, Python or Ruby.
 * @example fromStrftime("%d/%m/%Y %H:%M")
 */
export function fromStrftime(pattern: string): DateTimeFormatter;
export function fromStrftime(pattern: string, ...more: unknown[]): DateTimeFormatter {
  checkNothingMore("fromStrftime", more, WITH_METHODS);
  return formatterOf("strftime", pattern, tokensOf(checkPattern(pattern)));
}
