// The compiler's check of a pattern that is written as a literal. It states the rules of
// `mistakes.ts` as types, and one table of patterns tests the two against each other.

import type { Needs } from "../../parts";
import type { FormatName } from "../name";

// It takes the pieces alone, and no pattern, so that the compiler builds each such type only once.
type With<Piece extends string> = `${string}${Piece}${string}`;

/** `Message` if the pattern is one of `Suspects` and none of `Unless`. */
type Rule<P, Suspects, Unless, Message> = P extends Suspects
  ? P extends Unless
    ? never
    : Message
  : never;

type BlankQuoted<Pattern, Done extends string = ""> = Pattern extends `${infer Head}'${infer Rest}`
  ? Rest extends `${string}'${infer Tail}`
    ? BlankQuoted<Tail, `${Done}${Head}_`>
    : `${Done}${Head}_`
  : `${Done}${Pattern & string}`;

// prettier-ignore
type IllegalLetter =
  | "A" | "B" | "F" | "I" | "J" | "L" | "N" | "O" | "P" | "R" | "T" | "U" | "V" | "W" | "X"
  | "b" | "c" | "f" | "g" | "i" | "j" | "l" | "n" | "o" | "p" | "q" | "r" | "t" | "u" | "v";
// prettier-ignore
type LegalLetter =
  | "G" | "C" | "Y" | "x" | "w" | "e" | "E" | "y" | "D" | "Q" | "M" | "d"
  | "a" | "K" | "h" | "H" | "k" | "m" | "s" | "S" | "z" | "Z";
type Hour = "H" | "h" | "K" | "k";
type DateLetter = "y" | "Y" | "d" | "D";
type DateSeparator = "-" | "/" | ".";

interface Spellings {
  A: "write a for AM or PM";
  T: "write 'T', in quotes";
  X: "write ZZ or Z for the offset";
  O: "write ZZ or Z for the offset";
  V: "write ZZZ for the zone id";
  u: "write yyyy for the year";
  L: "write MM for the month";
  f: "write SSS for a fraction of a second";
  o: "write d for the day, which also reads 1st and 2nd, and put literal text in single quotes";
}

type IllegalLetterFault<P, Letter extends string = IllegalLetter> = Letter extends unknown
  ? P extends With<Letter>
    ? `${Letter} is not a pattern letter: ${Letter extends keyof Spellings ? Spellings[Letter] : "put literal text in single quotes"}`
    : never
  : never;

type MinuteNotMonth = "m is the minute: use MM for the month";
type MonthNotMinute = "M is the month: use mm for the minute";
type FractionNotSecond = "S is a fraction of a second: use ss for the second";

type MixUp<P> =
  | Rule<P, With<"ddd">, never, "d is the day of the month: use EEE or EEEE for the weekday">
  | Rule<P, With<"eee">, never, "e is the number of the weekday: use EEE or EEEE for its name">
  | Rule<P, With<`${"m" | "s" | "S"}K`>, never, "K is the hour from 0 to 11: use ZZ for the offset">
  | Rule<
      P,
      With<`m${string}Z${"_" | ":"}mm`>,
      never,
      "Z reads the offset's minutes too: leave out the last mm"
    >
  | Rule<P, With<`${Hour}:M`>, With<`${Hour}:MMM`>, MonthNotMinute>
  | Rule<P, With<"M:s">, With<"MMM:s">, MonthNotMinute>
  | (P extends With<"m">
      ? MinuteMixUp<P>
      : Rule<P, With<`${Hour}${"." | ""}M`>, With<`${Hour}${"." | ""}MMM`>, MonthNotMinute>)
  | (P extends With<"D">
      ? Rule<P, With<"M">, With<"d">, "D is the day of the year: use dd for the day of the month">
      : never)
  | (P extends With<"x">
      ? Rule<
          P,
          With<"M" | "d">,
          With<"w">,
          "x is the year of the ISO week: use yyyy for the year, or ZZ for the offset"
        >
      : never);

type MonthFirst = `${"m" | "mm"}${DateSeparator}${"d" | "D"}`;
type MinuteInDate =
  With<`${DateLetter}${DateSeparator | ""}m` | ` ${MonthFirst}`> | `${MonthFirst}${string}`;

type MinuteMixUp<P> =
  | Rule<P, With<"m:S">, never, FractionNotSecond>
  | Rule<P, With<"mS" | "m.S">, With<"s">, FractionNotSecond>
  | (P extends With<"M">
      ? never
      : | Rule<P, With<DateLetter | "x">, With<"s" | Hour>, MinuteNotMonth>
        | Rule<P, MinuteInDate, never, MinuteNotMonth>);

type Strftime =
  | `%${LegalLetter | IllegalLetter}${string}`
  | With<`%${"Y" | "m" | "d" | "H"}${DateSeparator | ":" | ""}%`>;

type LetterFault<P> = P extends With<IllegalLetter> ? IllegalLetterFault<P> : MixUp<P>;

type FaultOfLetters<P> =
  P extends With<"%">
    ? P extends Strftime
      ? "This is a strftime format: pass it through fromStrftime"
      : LetterFault<P>
    : LetterFault<P>;

/** What is wrong with the pattern, or `never`. A type that is not one literal has no fault. */
type Fault<P extends string> =
  Record<never, never> extends Record<P, true>
    ? never
    : P extends FormatName
      ? P extends "iso"
        ? never
        : Needs<P extends "auto" | "relative" ? P : "formats", never>
      : P extends ""
        ? // As a bare literal, the editor would offer this sentence among the names.
          "The pattern is empty" & { readonly length: number }
        : FaultOfLetters<BlankQuoted<P>>;

/** The faults of a pattern, of a union of patterns, or of the patterns in an array. */
type Faults<Given> = Given extends string
  ? Fault<Given>
  : Given extends readonly (infer Item)[]
    ? Faults<Item & string>
    : never;

type Verdict<Given> = Given extends unknown
  ? [Faults<Given>] extends [never]
    ? "good"
    : "bad"
  : never;

/** Always `never`. It is only there for `Given` to be inferred from. */
type Infers<Given> = Given extends never ? Given : never;

/**
 * `Accepted`, unless `Given` is or holds a literal pattern with an illegal letter or with letters
 * mixed up: then it is the sentence that says what to write. To use such a pattern in mode
 * `"joda"`, cast it `as string`.
 */
// Looking up by verdict lets a type parameter pass, which a conditional type does not. Taking the
// union out of a tuple makes an error show the sentence and not the name of this type.
export type Checked<Given, Accepted = string> = [
  | Infers<Given>
  | { good: Accepted; bad: Faults<Given> }["bad" extends Verdict<Given> ? "bad" : "good"],
][0];
