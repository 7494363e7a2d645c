// The compiler's check of a pattern that is written as a literal. It states the rules of
// `mistakes.ts` as types, and one table of patterns tests the two against each other.

type Has<Pattern, Piece extends string> = Pattern extends `${string}${Piece}${string}`
  ? true
  : false;

/** Whether the pattern has one of the `Pieces` and none of the `Unless`. */
type HasOnly<Pattern, Pieces extends string, Unless extends string> =
  Has<Pattern, Pieces> extends true ? (Has<Pattern, Unless> extends true ? false : true) : false;

type BlankQuoted<Pattern, Done extends string = ""> = Pattern extends `${infer Head}'${infer Rest}`
  ? Rest extends `${string}'${infer Tail}`
    ? BlankQuoted<Tail, `${Done}${Head}_`>
    : `${Done}${Head}_`
  : `${Done}${Pattern & string}`;

// prettier-ignore
type IllegalLetter =
  | "A" | "B" | "F" | "I" | "J" | "L" | "N" | "O" | "P" | "Q" | "R" | "T" | "U" | "V" | "W" | "X"
  | "b" | "c" | "f" | "g" | "i" | "j" | "l" | "n" | "o" | "p" | "q" | "r" | "t" | "u" | "v";
// prettier-ignore
type LegalLetter =
  | "G" | "C" | "Y" | "x" | "w" | "e" | "E" | "y" | "D" | "M" | "d"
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
  ? Has<P, Letter> extends true
    ? `${Letter} is not a pattern letter: ${Letter extends keyof Spellings ? Spellings[Letter] : "put literal text in single quotes"}`
    : never
  : never;

type If<Condition, Message> = Condition extends true ? Message : never;
type MinuteNotMonth = "m is the minute: use MM for the month";
type MonthNotMinute = "M is the month: use mm for the minute";
type FractionNotSecond = "S is a fraction of a second: use ss for the second";

type MixUp<P extends string> =
  | If<Has<P, "ddd">, "d is the day of the month: use EEE or EEEE for the weekday">
  | If<HasOnly<P, `${Hour}:M`, `${Hour}:MMM`>, MonthNotMinute>
  | If<HasOnly<P, `${Hour}${"." | ""}M`, "m" | `${Hour}${"." | ""}MMM`>, MonthNotMinute>
  | If<HasOnly<P, "M:s", "MMM:s">, MonthNotMinute>
  | (Has<P, "m"> extends true ? MinuteMixUp<P> : never)
  | (Has<P, "D"> extends true
      ? If<HasOnly<P, "M", "d">, "D is the day of the year: use dd for the day of the month">
      : never)
  | (Has<P, "x"> extends true
      ? If<HasOnly<P, "M" | "d", "w">, "x is the year of the ISO week: use yyyy for the year">
      : never);

type MinuteMixUp<P extends string> =
  | If<HasOnly<P, DateLetter | "x", "M" | "s" | Hour>, MinuteNotMonth>
  | If<
      HasOnly<
        ` ${P}`,
        `${DateLetter}${DateSeparator | ""}m` | ` ${"m" | "mm"}${DateSeparator}${"d" | "D"}`,
        "M"
      >,
      MinuteNotMonth
    >
  | If<Has<P, "m:S">, FractionNotSecond>
  | If<HasOnly<P, "mS" | "m.S", "s">, FractionNotSecond>;

type IsStrftime<P> =
  Has<P, "%"> extends false
    ? false
    : P extends `%${LegalLetter | IllegalLetter}${string}`
      ? true
      : Has<P, `%${"Y" | "m" | "d" | "H"}${DateSeparator | ":" | ""}%`>;

type FaultOfLetters<P extends string> =
  IsStrftime<P> extends true
    ? "This is a strftime format: write Joda-Time's letters, as in yyyy-MM-dd HH:mm:ss"
    : Has<P, IllegalLetter> extends true
      ? IllegalLetterFault<P>
      : MixUp<P>;

/** What is wrong with the pattern, or `never`. A type that is not one literal has no fault. */
type Fault<P extends string> =
  Record<never, never> extends Record<P, true>
    ? never
    : P extends ""
      ? "The pattern is empty"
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
