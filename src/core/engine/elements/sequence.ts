import { IllegalArgumentError } from "../../errors";
import { countsByWeeks, FieldId, FIELDS, isDateField, isYearField } from "../../gregorian/fields";
import { shareClassInRelease } from "../../util/copies";
import type { Reading } from "../reading/reading";
import type { Element } from "./element";
import { type Stated, statedBy } from "./stated";
import type { View } from "./view";

/** The parts with nested sequences laid flat, and each element told of its neighbours. */
function flatten(parts: readonly Element[]): Element[] {
  const flat = parts.flatMap((part) => (part instanceof Sequence ? part.elements : part));
  return flat.map((element, index) => element.placedAmong?.(flat, index) ?? element);
}

function printLacking({ field, placeholders }: Element, { rules }: View): string | undefined {
  if (!rules.refusesMissingFields) return placeholders ? "\ufffd".repeat(placeholders) : undefined;
  const lacked = isDateField(field!) ? "date" : "time of day";
  const { label } = FIELDS[field!];
  throw new IllegalArgumentError(`Cannot print the ${label}: the value has no ${lacked}`);
}

export function showsYear({ elements }: Sequence): boolean {
  return elements.some(({ field }) => field !== undefined && isYearField(field));
}

/** Elements one after another. */
export class Sequence implements Element {
  static {
    shareClassInRelease(this, "Sequence");
  }

  readonly elements: readonly Element[];
  readonly width: number;
  readonly size: number;
  readonly isZone: boolean;
  readonly showsDate: boolean;
  readonly showsTime: boolean;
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
    this.isZone = elements.some(({ isZone }) => isZone);
    const has = (id: FieldId): boolean => elements.some(({ field }) => field === id);
    this.showsDate = elements.some(({ field }) => field !== undefined && isDateField(field));
    this.showsTime = elements.some(({ field }) => field !== undefined && !isDateField(field));
    this.showsDay = has(FieldId.DayOfMonth);
    this.countsByWeeks = countsByWeeks(has);
    this.stated = statedBy(elements);
    this.showsEra = has(FieldId.Era) || this.stated?.calendar !== undefined;
  }

  print(view: View): string {
    const hasAll = view.hasDate && view.hasTime;
    let text = "";
    for (const element of this.elements) {
      const lacks = !hasAll && element.field !== undefined && !view.has(element.field);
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
