import type { FieldId } from "../../gregorian/fields";
import { floorMod, yearOf } from "../../gregorian/iso";
import { calendarOfTag } from "../../locale/calendars";
import { DEFAULT_LOCALE } from "../../locale/tag";
import { Char, codeAt, digitsEnd, digitsValue, pad } from "../../util/characters";
import { expecting, SHORT_YEAR } from "../reading/failure";
import { TO_THE_END } from "../reading/fault";
import { today } from "../reading/now";
import type { Reading } from "../reading/reading";
import { defaultPivotYear } from "../settings/clock";
import type { Element } from "./element";
import { followsField } from "./literal";
import { isSignAt, saveNumber } from "./number";
import type { View } from "./view";

/** The first of the hundred years that two digits can mean. */
export function earliestShortYear(reading: Reading, ownPivot?: number): number {
  const { pivotYear = ownPivot ?? defaultPivotYear() } = reading.settings;
  return pivotYear === "past" ? yearOf(today(reading)) - 99 : pivotYear - 50;
}

/** A year as two digits around a pivot. If lenient, a sign or other lengths make it absolute. */
export class TwoDigitYear implements Element {
  readonly field: FieldId;
  readonly width: number = 2;
  readonly placeholders: number = 2;
  readonly fixedDigits: number = 2;
  private followsField: boolean = false;
  private readonly isLenient: boolean;
  private readonly pivot: number | undefined;

  constructor(field: FieldId, isLenient: boolean, pivot?: number) {
    this.field = field;
    this.isLenient = isLenient;
    this.pivot = pivot;
  }

  placedAmong(elements: readonly Element[], index: number): TwoDigitYear {
    const placed = new TwoDigitYear(this.field, this.isLenient, this.pivot);
    placed.followsField = followsField(elements, index);
    return placed;
  }

  print(view: View): string {
    return pad(Math.abs(view.get(this.field)) % 100, 2);
  }

  parse(reading: Reading, text: string, position: number): number {
    const { field, isLenient } = this;
    const first = codeAt(text, position);
    const start =
      isLenient && isSignAt(reading, text, position, this.followsField) ? position + 1 : position;
    const end = digitsEnd(text, start, isLenient ? TO_THE_END : 2);
    const digits = end - start;

    if (digits === 2 && start === position) {
      const { locale } = reading.settings;
      if (locale !== DEFAULT_LOCALE) reading.bucket.calendar ??= calendarOfTag(locale);
      const earliest = earliestShortYear(reading, this.pivot);
      reading.bucket.shortYearsFrom = earliest;
      reading.bucket.save(
        field,
        earliest + floorMod(digitsValue(text, start, end) - earliest, 100),
        position,
      );
      return end;
    }
    if (digits === 0 || !isLenient) {
      const expected = expecting("two digits for the year");
      return reading.fail(expected, first === Char.Plus ? start : position);
    }
    if (reading.rules.wantsExactDigits) {
      return reading.fail({ code: "digit-count", field, digits: 2 }, position);
    }
    if (reading.rules.refusesShortNumbers && digits < 4) return reading.fail(SHORT_YEAR, position);
    return saveNumber(reading, field, text, position, end);
  }
}
