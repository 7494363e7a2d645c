import type { FieldId } from "../../gregorian/fields";
import { calendarOfTag } from "../../locale/calendars";
import { DEFAULT_LOCALE } from "../../locale/tag";
import { Char, codeAt, digitsEnd, digitsValue, pad } from "../../util/characters";
import { Shortness } from "../reading/bucket";
import { expecting, SHORT_YEAR } from "../reading/failure";
import { TO_THE_END } from "../reading/fault";
import type { Reading } from "../reading/reading";
import { calendarWords, takesEra, type YearPlace } from "./calendar-part";
import type { Element } from "./element";
import { followsField } from "./literal";
import { digitsAfter, isSignAt, saveNumber } from "./number";
import type { View } from "./view";

/** A year as two digits around a pivot. If lenient, a sign or other lengths make it absolute. */
export class TwoDigitYear implements Element {
  readonly field: FieldId;
  readonly width: number = 2;
  readonly placeholders: number = 2;
  readonly fixedDigits: number = 2;
  private followsField: boolean = false;
  private readonly isLenient: boolean;
  private readonly pivot: number | undefined;
  private place: YearPlace;

  constructor(field: FieldId, isLenient: boolean, pivot?: number) {
    this.field = field;
    this.isLenient = isLenient;
    this.pivot = pivot;
    this.place = {
      field,
      minDigits: 2,
      maxDigits: isLenient ? 4 : 2,
      digitsAfter: 0,
      takesEra: false,
    };
  }

  placedAmong(elements: readonly Element[], index: number): TwoDigitYear {
    const placed = new TwoDigitYear(this.field, this.isLenient, this.pivot);
    placed.followsField = followsField(elements, index);
    placed.place = {
      ...this.place,
      digitsAfter: digitsAfter(elements, index),
      takesEra: takesEra(elements, index),
    };
    return placed;
  }

  print(view: View): string {
    const year = Math.abs(view.get(this.field));
    return pad(view.hasWholeYear ? year : year % 100, 2);
  }

  parse(reading: Reading, text: string, position: number): number {
    const { field, isLenient, pivot } = this;
    const { bucket, settings } = reading;
    const ofCalendar = calendarWords(reading)?.readYear(this.place, bucket, text, position);
    if (ofCalendar !== undefined) return ofCalendar;
    const first = codeAt(text, position);
    const start =
      isLenient && isSignAt(reading, text, position, this.followsField) ? position + 1 : position;
    const end = digitsEnd(text, start, isLenient ? TO_THE_END : 2);
    const digits = end - start;

    if (digits === 2 && start === position) {
      const calendar = settings.locale === DEFAULT_LOCALE ? null : calendarOfTag(settings.locale);
      if (calendar) bucket.hint({ calendar });
      if (pivot !== undefined)
        bucket.hint({ pivots: { ...bucket.hints?.pivots, [position]: pivot } });
      bucket.save(field, digitsValue(text, start, end), position, Shortness.NoCentury);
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
