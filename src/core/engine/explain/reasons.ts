// The one place that puts a failure into words.

import { FieldId, FIELDS } from "../../gregorian/fields";
import { ENGLISH } from "../../locale/names";
import { lazy } from "../../util/cache";
import { outOfRange } from "../../util/checks";
import { clip, quote } from "../../util/quote";
import { offsetText } from "../../zone/offset-text";
import { NAME_KINDS } from "../elements/name";
import { importOf, importedParts } from "../parts";
import type { Failure } from "../reading/failure";
import { LONGEST_TEXT } from "../scan";

const wordForm = lazy(() => /^(?:[\p{L}\p{M}]{1,20}|\p{Nd}{1,20}|.)/su);

/** The word, number or single character that a text starts with. */
export function firstWord(text: string): string {
  return wordForm().exec(text)?.[0] ?? "";
}

/** What stands where a zone id should. */
export function writtenZoneId(text: string): string {
  return /^[\w+/-]{1,60}/.exec(text)?.[0] ?? firstWord(text);
}

function valueText(field: FieldId, value: number): string {
  const kind = NAME_KINDS[field];
  const isNamed = kind && field !== FieldId.MonthOfYear;
  return isNamed ? ENGLISH[kind].long[value - FIELDS[field].min] : String(value);
}

/** `rest` is the text from the place of the failure on. */
export function reasonOf(failure: Failure, rest: string): string {
  if ("clash" in failure) return failure.clash;
  const word = "isOfZoneId" in failure ? writtenZoneId(rest) : firstWord(rest);
  const found = quote(word);
  switch (failure.code) {
    case "unexpected-text":
      return `expected ${failure.expected}, ${rest ? `found ${found}` : "but the text ends"}`;
    case "trailing-text":
      return `expected the end of the text, found ${quote(rest, 24)}`;
    case "empty-text":
      return "the text is empty";
    case "text-too-long":
      return `it is longer than the limit of ${LONGEST_TEXT} characters`;
    case "digit-count":
      return `expected ${failure.digits} digits for the ${FIELDS[failure.field].label}, found ${found}`;
    case "short-year":
      return `the year ${clip(/^\P{Nd}?\p{Nd}{0,3}/u.exec(rest)![0])} has fewer than four digits`;
    case "bare-digits":
      return "these digits are no ISO date";
    case "out-of-range":
      return outOfRange(failure.label, failure.value, failure.min, failure.max);
    case "conflict": {
      const { field, value, wanted, zone } = failure;
      const [label, given, right] =
        field === undefined
          ? ["offset", offsetText(value), offsetText(wanted)]
          : [FIELDS[field].label, valueText(field, value), valueText(field, wanted)];
      const other = zone?.getID() ?? "the other fields";
      return `the ${label} ${given} disagrees with ${other}: it would have to be ${right}`;
    }
    case "ambiguous-time":
      return failure.field === undefined
        ? `the digits after the point could be ${failure.isOfMinute ? "seconds or a fraction of the minute" : "minutes or a fraction of the hour"}`
        : "hour 12 with no AM or PM could be noon or midnight";
    case "ambiguous-name":
      return `${found} fits more than one name`;
    case "unknown-zone":
      if ("name" in failure) {
        return `${quote(failure.name)} can mean ${failure.offsets.map((offset) => offsetText(offset)).join(" or ")}`;
      }
      return /^\p{L}/u.test(word)
        ? `${found} is not a known zone name`
        : reasonOf({ code: "unexpected-text", expected: "a zone name" }, rest);
    case "skipped-time":
      return `the clocks in ${failure.zone.getID()} skip this time`;
    case "repeated-time":
      return `the clocks in ${failure.zone.getID()} show this time twice`;
    case "unsupported-annotation":
      return /^\[!?u-ca=/i.test(rest)
        ? "only the ISO calendar is supported"
        : "this annotation is marked as critical, and is not understood";
    case "ambiguous-order":
      return `it can be ${failure.values?.join(" or ") ?? "two different dates"}`;
    case "unknown-format":
      return failure.isAtWord
        ? `${found} is not understood`
        : "it does not state just one date or time";
    case "missing-field":
      return `there is no ${failure.what} in it`;
    case "other-calendar": {
      const hasPart = /^(Bud|Min|Jap|Per|Isl)/.test(failure.calendar);
      const why =
        hasPart && !importedParts().calendars
          ? `needs ${importOf("calendars")}`
          : "is not supported here";
      return `the year is one of the ${failure.calendar} calendar, which ${why}`;
    }
    case "empty-period":
      return "a period needs a part, as in P1D or PT0S";
    case "inexact-duration":
      return `a duration cannot have ${failure.unit}, only days, hours, minutes and seconds`;
    case "reversed-interval":
      return "the end is before the start";
  }
}
