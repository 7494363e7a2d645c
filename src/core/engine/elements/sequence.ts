import { IllegalArgumentError } from "../../errors";
import { countsByWeeks, fieldsOf, has, Has } from "../../gregorian/field-set";
import { FIELDS, isDateField } from "../../gregorian/fields";
import { shareClassInRelease } from "../../util/copies";
import type { Reading } from "../reading/reading";
import { type Element, fieldsAmong } from "./element";
import { type Stated, statedBy } from "./stated";
import type { View } from "./view";

/** The parts with nested sequences laid flat, and each element told of its neighbours. */
function flatten(parts: readonly Element[]): Element[] {
  const flat = parts.flatMap((part) => (part instanceof Sequence ? part.elements : part));
  return flat.map((element, index) => element.placedAmong?.(flat, index) ?? element);
}

function printLacking({ field, placeholders }: Element, view: View): string | undefined {
  if (!view.rules.refusesMissingFields)
    return placeholders ? "\ufffd".repeat(placeholders) : undefined;
  const { label } = FIELDS[field!];
  const lacked = !isDateField(field!) ? "time of day" : has(view.fields, Has.Date) ? label : "date";
  throw new IllegalArgumentError(`Cannot print the ${label}: the value has no ${lacked}`);
}

/** Elements one after another. */
export class Sequence implements Element {
  static {
    shareClassInRelease(this, "Sequence");
  }

  readonly elements: readonly Element[];
  readonly width: number;
  readonly size: number;
  readonly fields: Has;

  readonly showsDay: boolean;
  readonly showsEra: boolean;
  readonly countsByWeeks: boolean;
  /** What its literals state, if anything. */
  readonly stated: Stated | null;

  constructor(parts: readonly Element[]) {
    const elements = flatten(parts);
    this.elements = elements;
    this.width = elements.reduce((sum, { width }) => sum + width, 0);
    this.size = elements.reduce((sum, { size = 1 }) => sum + size, 0);
    this.fields = fieldsAmong(elements);
    this.countsByWeeks = countsByWeeks(fieldsOf(elements));
    this.showsDay = (fieldsOf(elements) & Has.Day) !== 0;
    this.stated = statedBy(elements);
    this.showsEra = (fieldsOf(elements) & Has.Era) !== 0 || this.stated?.calendar !== undefined;
  }

  print(view: View): string {
    let text = "";
    for (const element of this.elements) {
      const lacks = element.field !== undefined && !has(view.fields, 1 << element.field);
      text += (lacks ? printLacking(element, view) : undefined) ?? element.print(view);
    }
    return text;
  }

  parse(reading: Reading, text: string, position: number): number {
    let at = position;
    for (const element of this.elements) {
      at = element.parse(reading, text, at);
      if (at < 0) return at;
    }
    return this.finish(reading, at);
  }

  /** What is left to do once every element has read its part, up to `end`. */
  finish(reading: Reading, end: number): number {
    return this.stated !== null && reading.rules.honoursLiterals
      ? this.stated.save(reading, end)
      : end;
  }
}
