// What only a builder can put into a format. It is apart from the engine, which every app carries.

import { FieldId, FIELDS, isDateField } from "../gregorian/fields";
import { DAY_MILLIS } from "../gregorian/iso";
import { totalNanos } from "../gregorian/units";
import type { Element } from "../engine/elements/element";
import type { Share } from "../engine/elements/fraction";
import { NAME_KINDS, NameElement, numbered } from "../engine/elements/name";
import { NameIndex } from "../engine/elements/name-index";
import { View } from "../engine/elements/view";

const LARGEST_LONG = 2 ** 63;

/** Joda-Time reads a field with more values than this only as a number. */
const MOST_NAMES = 33;

/** How much of the unit of any field has gone. */
export function shareOf(of: FieldId): Share {
  const field = FIELDS[of];
  return ({ epochDay, millisOfDay, nanos }, most) => {
    const millis = isDateField(of)
      ? (epochDay - field.floor(epochDay)) * DAY_MILLIS + millisOfDay
      : millisOfDay % field.unit;
    if ((millis === 0 && nanos === 0) || field.unit === Infinity) return "";
    // Joda-Time prints no more digits than its 64-bit arithmetic holds.
    const count = Math.min(most, Math.floor(Math.log10(LARGEST_LONG / field.unit)));
    const scaled = totalNanos(millis, nanos) * 10n ** BigInt(count);
    return String(scaled / totalNanos(field.unit, 0)).padStart(count, "0");
  };
}

/** The text of a field that has no names, which is its number. */
class NumberAsName extends NameElement {
  override print(view: View): string {
    return String(view.get(this.field));
  }

  protected override indexFor(): NameIndex {
    const { min, max } = FIELDS[this.field];
    const length = max - min < MOST_NAMES ? max - min + 1 : 0;
    const numbers = Array.from({ length }, (_, index) => String(min + index));
    return new NameIndex(numbered(numbers, this.field));
  }
}

export function textOf(field: FieldId, isLong: boolean): Element {
  return NAME_KINDS[field] ? new NameElement(field, isLong) : new NumberAsName(field, isLong);
}
