// The parsers that read ISO text in any of its forms.

import { Has } from "../../../gregorian/field-set";
import { lazy } from "../../../util/cache";
import { Char, codeAt, isDigit } from "../../../util/characters";
import { Choice } from "../../elements/choice";
import type { Element } from "../../elements/element";
import { ExactIso } from "../../fast/exact-iso";
import { expecting, type Failure } from "../../reading/failure";
import { IsoSyntax } from "../../reading/iso-syntax";
import type { Reading } from "../../reading/reading";
import { Layout } from "../layout";
import { endsWithDay, isLetterAt, readDate } from "./date";
import { jodaDate, jodaOffset, jodaTime, optional, sequence } from "./joda-grammar";
import { readTime } from "./time";
import { readAnnotations, readZone } from "./zone";

function jodaGrammar(syntax: IsoSyntax): Element {
  const offset = syntax & IsoSyntax.Zone ? [optional(jodaOffset())] : [];
  const time = sequence(jodaTime(), ...offset);
  if (!(syntax & IsoSyntax.Date))
    return syntax & IsoSyntax.LeadingT ? sequence(optional("T"), time) : time;
  if (syntax === IsoSyntax.Date) return jodaDate();
  if (!(syntax & IsoSyntax.Time)) return sequence(jodaDate(), optional("T", jodaOffset()));
  const afterT = syntax & IsoSyntax.Zone ? sequence(optional(jodaTime()), ...offset) : time;
  const date = sequence(jodaDate(), optional("T", afterT));
  return syntax & IsoSyntax.LeadingT ? new Choice([sequence("T", time), date]) : date;
}

/** ISO 8601 wants a whole date before a time, and all separators or none. */
const TO_THE_LETTER = {
  extended:
    /^(?:[-+]?\d+-(?:\d\d-\d\d|\d{3}|W\d\d-\d)T|T?)\d\d(?::\d\d){0,2}(?:[.,]\d+)?(?:Z|[-+]\d\d(?::[\d:.]+)?)?(?:\[|$)/,
  basic: /^(?:\d{4}(?:W\d{3}|\d{3,4})T|T?)\d+(?:[.,]\d+)?(?:Z|[-+]\d{2,4})?(?:\[|$)/,
};

const EXPECTED_WHOLE: Failure = expecting(
  "a whole date and time, with all separators or with none",
);
const EXPECTED_LIKE_OFFSET: Failure = expecting("an offset with a colon just if the time has one");

function isToTheLetter(text: string): boolean {
  return TO_THE_LETTER.extended.test(text) || TO_THE_LETTER.basic.test(text);
}

class IsoParser implements Element {
  readonly width: number = 40;
  readonly fields: Has;
  readonly isCompound: boolean = true;
  private readonly takesZone: boolean;
  private readonly syntax: IsoSyntax;
  private readonly joda: () => Element;

  constructor(syntax: IsoSyntax) {
    this.takesZone = (syntax & IsoSyntax.Zone) !== 0;
    this.fields =
      (syntax & IsoSyntax.Date ? Has.Date : Has.Nothing) |
      (syntax & IsoSyntax.Time ? Has.Time : Has.Nothing) |
      (this.takesZone ? Has.Zone : Has.Nothing);
    this.syntax = syntax;
    this.joda = lazy(() => jodaGrammar(syntax));
  }

  /** Its layout has no printer. */
  print(): string {
    return "";
  }

  parse(reading: Reading, text: string, position: number): number {
    if (!reading.rules.readsWholeIso) return this.joda().parse(reading, text, position);
    const { syntax } = this;
    reading.bucket.isIso = true;
    const hasT = (syntax & IsoSyntax.LeadingT) !== 0 && isLetterAt(reading, text, position, Char.T);
    const isTimeAlone = hasT || !(syntax & IsoSyntax.Date);
    const start = isTimeAlone ? position : readDate(reading, text, position);
    if (start < 0 || (start === text.length && !isTimeAlone)) return start;

    let end: number;
    if (isTimeAlone) {
      end = readTime(reading, text, hasT ? position + 1 : position, hasT ? "T" : "");
      if (end >= 0) end = this.readRest(reading, text, end);
    } else {
      end = this.readAfterDate(reading, text, start);
    }
    if (!reading.rules.wantsExactIso || end <= start || text[start] === "[") return end;
    if (isToTheLetter(text.slice(position, end))) return end;
    const { offset, zonePosition } = reading.bucket;
    const isOffsetAtFault = offset !== null && isToTheLetter(text.slice(position, zonePosition));
    return reading.fail(
      isOffsetAtFault ? EXPECTED_LIKE_OFFSET : EXPECTED_WHOLE,
      isOffsetAtFault ? zonePosition : start,
    );
  }

  private readAfterDate(reading: Reading, text: string, position: number): number {
    const { syntax } = this;
    const hasT = syntax !== IsoSyntax.Date && isLetterAt(reading, text, position, Char.T);
    // After less than a whole date, as in "2023 12", a number is more likely the rest of the date.
    const hasSpace =
      codeAt(text, position) === Char.Space &&
      reading.stretchesFreely() &&
      endsWithDay(reading.bucket);
    if (!hasT && !hasSpace) return readAnnotations(reading, text, position, this.takesZone);

    const start = position + 1;
    if (hasSpace) reading.tries.stretchTo(start);
    if (syntax & IsoSyntax.Time && isDigit(codeAt(text, start))) {
      const end = readTime(reading, text, start, hasT ? "T" : " ");
      // In "2023-12-25 10-15" the 15 is no offset.
      const isLoneHour = hasSpace && end <= start + 2 && text[end] === "-";
      return end < 0 || isLoneHour ? end : this.readRest(reading, text, end);
    }
    if (!(syntax & IsoSyntax.Zone))
      return hasT ? reading.fail(expecting("a time"), start) : position;
    const end = readZone(reading, text, hasT ? start : position);
    return end === start && !(syntax & IsoSyntax.Time) ? position : end;
  }

  private readRest(reading: Reading, text: string, position: number): number {
    if (position === text.length) return position;
    return this.takesZone
      ? readZone(reading, text, position)
      : readAnnotations(reading, text, position, false);
  }
}

const layouts: Layout[] = [];

export function isoParser(syntax: IsoSyntax): Layout {
  return (layouts[syntax] ??= new Layout(null, sequence(new IsoParser(syntax)), {
    exact: new ExactIso(syntax),
  }));
}
