// pattern := (["p"…] letters | "'" text "'" | "[" pattern "]" | any other character)*

import { Choice } from "../engine/elements/choice";
import type { Element } from "../engine/elements/element";
import { Literal } from "../engine/elements/literal";
import { Sequence } from "../engine/elements/sequence";
import type { View } from "../engine/elements/view";
import { ZoneIdElement } from "../engine/elements/zone-id";
import { faultIn } from "../engine/explain/pattern-error";
import { blankQuoted } from "../engine/layouts/pattern/tokens";
import { type DateTimeFormatter, WITH_METHODS } from "../formatter/formatter";
import { fieldsOf, has, Has } from "../gregorian/field-set";
import { lazy } from "../util/cache";
import { matchAt } from "../util/characters";
import { checkNothingMore } from "../util/checks";
import { quote } from "../util/quote";
import { offsetOfMatch, offsetText } from "../zone/offset-text";
import { type Decorator, offsetOf, ordinal, padded, variantOf } from "./elements";
import { JAVA_TIME_LETTERS } from "./letters";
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

/** `GMT+8`, or in full `GMT+08:00`. */
function gmtOffset(isFull: boolean): Decorator {
  return (element) =>
    variantOf(element, (inner) => ({
      print({ zone, offset }) {
        const text = offset === 0 ? "" : offsetText(offset, true, isFull ? 2 : 1, 3);
        return zone ? `GMT${isFull ? text : text.replace(/^(.)0/, "$1")}` : "";
      },
      parse(reading, text, position) {
        const match = matchAt(GMT_OFFSET, text, position);
        const offset = match && (match[1] ? offsetOfMatch(match) : 0);
        return offset === null
          ? inner.parse(reading, text, position)
          : reading.saveOffset(offset, position, position + match![0].length);
      },
    }));
}

const GMT_OFFSET = /GMT(?:([-+])(\d\d?)(?::(\d\d)(?::(\d\d))?)?)?(?![-+\d])/y;

/** The same token for each count of its letter in a range. */
function counted(
  letter: string,
  least: number,
  most: number,
  meaningOf: (count: number) => Meaning,
): Table {
  const counts = Array.from({ length: most - least + 1 }, (_, index) => least + index);
  return Object.fromEntries(counts.map((count) => [letter.repeat(count), meaningOf(count)]));
}

export const javaTimeTable: () => Table = lazy(() => {
  const same = (letter: string, most: number, ours: string = letter): Table =>
    counted(letter, 1, most, (count) => ours.repeat(count));
  const offsets = (letter: string, zero: string | null): Table =>
    counted(letter, 1, 5, (count) => [
      "Z",
      offsetOf(count === 3 || count === 5, Math.min(count, 2), count > 3 ? 3 : 2, zero),
    ]);
  const quarters = (letter: string): Table => ({
    ...same(letter, 3, "Q"),
    [letter.repeat(4)]: [
      "Q",
      (element) => new Sequence([ordinal(element), new Literal(" quarter")]),
    ],
  });
  const weekday = weekdayFrom(1, true);
  // prettier-ignore
  return {
    ...same("M", 4), EEE: "EEE", EEEE: "EEEE", E: "EEE", EE: "EEE", ...JAVA_TIME_LETTERS,
    ...counted("G", 1, 3, () => "G"), ...same("y", 9, "Y"), ...same("u", 9, "y"),
    ...quarters("Q"), ...quarters("q"), ...same("d", 2), ...same("D", 3),
    ...counted("Y", 1, 9, (count) => ["x".repeat(count), weekCount(Count.LocaleWeekyear)]),
    ...counted("w", 1, 2, (count) => ["w".repeat(count), weekCount(Count.LocaleWeek)]),
    e: ["e", weekday], ee: ["ee", weekday], c: ["e", weekday],
    a: "a", ...same("H", 2), ...same("k", 2), ...same("K", 2), ...same("h", 2),
    ...same("m", 2), ...same("s", 2), ...same("S", 9),
    ...offsets("X", "Z"), ...offsets("x", null), ...counted("Z", 1, 3, () => "Z"), xxx: "ZZ",
    O: ["Z", gmtOffset(false)], OOOO: ["Z", gmtOffset(true)], ZZZZ: ["Z", gmtOffset(true)], ZZZZZ: ["Z", offsetOf(true, 2, 3, "Z")],
    VV: ["ZZZ", anyZone], ...counted("z", 1, 3, () => ["z", anyZone]), zzzz: ["zzzz", anyZone],
  };
});

const LONE_Z = /Z(?![a-z])/y;
const BEFORE_OFFSET = /(?:UTC|GMT|UT)(?=[-+]\d\d:)/y;

/** Where java.time takes a zone, it takes any id: `Europe/Paris`, `+08:00`, `GMT+08:00` and `Z`. */
function anyZone(element: Element): Element {
  const id = variantOf(new ZoneIdElement(), (inner) => ({
    parse: (reading, text, position) =>
      matchAt(LONE_Z, text, position)
        ? reading.saveOffset(0, position, position + 1)
        : inner.parse(
            reading,
            text,
            position + (matchAt(BEFORE_OFFSET, text, position)?.[0].length ?? 0),
          ),
  }));
  return variantOf(element, (inner) => {
    const choice = new Choice([inner, id]);
    return { parse: (reading, text, position) => choice.parse(reading, text, position) };
  });
}

/** A section that the text may lack, and that is printed only for a value with all its fields. */
function optional(tokens: readonly DialectToken[]): Meaning {
  const section = sequenceOfTokens(tokens);
  const print = (view: View): string => {
    const lacks =
      (fieldsOf(section.elements) & ~view.fields) !== 0 ||
      (has(section.fields, Has.Zone) && !view.zone);
    view.showsDay ||= section.showsDay;
    return lacks ? "" : section.print(view);
  };
  const choice = new Choice([section], true);
  // Its first letters tell the number before it that digits may follow. Its zone must not make the
  // section around it depend on one.
  return [
    lettersOf(tokens[0]?.meaning ?? "_"),
    () => variantOf(choice, () => ({ print, fields: choice.fields & ~Has.Zone })),
  ];
}

/** Where a section's tokens start and end among all of the pattern's. */
type Section = readonly [start: number, end: number];

/** Sections with a field in common, as in `[yyyy-MM-dd][dd/MM/yyyy]`, are alternatives. Each comes with the rest of the pattern. */
function alternativesOf(
  flat: readonly DialectToken[],
  sections: readonly Section[],
): (readonly DialectToken[])[] {
  const fields = sections.map((section) =>
    flat.slice(...section).flatMap(({ meaning }) => (meaning ? lettersOf(meaning)[0] : [])),
  );
  const alternatives = sections.flatMap(([start, end], own) => {
    const rivals = sections.filter(
      ([from, to], other) =>
        (to <= start || from >= end) && fields[other].some((field) => fields[own].includes(field)),
    );
    return rivals.length > 0
      ? [flat.filter((_, at) => !rivals.some(([from, to]) => at >= from && at < to))]
      : [];
  });
  return alternatives.length > 0 ? alternatives : [flat];
}

const TOKEN = /(p*)(([a-oq-zA-Z])\3*)|'((?:[^']|'')*)'|./gs;
const DEEPEST_SECTION = 16;

const BUILT_IN_NAME = /(?<=^|\|\|)(?:strict|basic|epoch|date|year|hour|ordinal)_\w+/;

/** Elasticsearch adds names of its own, and `||` between alternatives. In `yyyy-MM-dd||HH:mm` that is plain text. */
function refuseAdditions(pattern: string): void {
  const letters = blankQuoted(pattern);
  const name = BUILT_IN_NAME.exec(pattern);
  if (name)
    throw faultIn(
      pattern,
      name.index,
      `${quote(name[0])} is a name of Elasticsearch's own: use a format such as "iso" or "unix-ms"`,
    );
  const [first, ...others] = letters.split("||");
  if (first.match(/[a-z]/gi)?.some((letter) => others.some((other) => other.includes(letter))))
    throw faultIn(
      pattern,
      first.length,
      '"||" is not read: give an array with a formatter for each alternative',
    );
}

/**
 * The formatter of a pattern of java.time or Spark.
 * @example fromJavaTime("uuuu-MM-dd[ HH:mm[:ss]]")
 */
export function fromJavaTime(pattern: string): DateTimeFormatter;
export function fromJavaTime(pattern: string, ...more: unknown[]): DateTimeFormatter {
  checkNothingMore("fromJavaTime", more, WITH_METHODS);
  refuseAdditions(checkPattern(pattern));
  const flat: DialectToken[] = [];
  /** The whole pattern, and each section that is open. */
  const open: DialectToken[][] = [[]];
  const [starts, sections]: [number[], Section[]] = [[], []];
  const close = (position: number): void => {
    const meaning = optional(open.pop()!);
    open.at(-1)!.push({ token: "]", position, meaning });
    // The bracket keeps `[dd][dd]` from looking like `dddd`.
    sections.push([starts.pop()!, flat.push({ token: "]", position })]);
  };
  for (const { 0: token, 1: pads, 2: letters, 4: quoted, index: position } of pattern.matchAll(
    TOKEN,
  )) {
    if (token === "[") {
      starts.push(flat.length);
      if (open.push([]) > DEEPEST_SECTION)
        throw faultIn(pattern, position, "its sections are nested too deeply");
    } else if (token === "]") {
      if (open.length === 1) throw faultIn(pattern, position, '"]" closes no section');
      close(position);
    } else if (token === "'") {
      throw faultIn(pattern, position, "this quote is not closed");
    } else {
      const meaning = letters ? javaTimeTable()[letters] : undefined;
      if (!meaning && (letters || /^[p#{}]$/.test(token)))
        throw unknownToken(pattern, position, letters ?? token, "java.time");
      const parsed: DialectToken = meaning
        ? { token, position, meaning: pads ? decorated(meaning, padded(pads.length)) : meaning }
        : { token: quoted === undefined ? token : quoted.replaceAll("''", "'") || "'", position };
      for (const tokens of [flat, open.at(-1)!]) tokens.push(parsed);
    }
  }
  while (open.length > 1) close(pattern.length);
  return formatterOf(
    "java.time",
    pattern,
    flat,
    sequenceOfTokens(open[0]),
    alternativesOf(flat, sections),
  );
}
