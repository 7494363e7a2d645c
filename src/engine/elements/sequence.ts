import { FieldId, FIELDS, isDateField } from "../../calendar/fields";
import { IllegalArgumentError } from "../../errors";
import { Char, codeAt } from "../../support/characters";
import type { Bucket } from "../bucket";
import type { Element } from "../element";
import type { View } from "../view";
import { Literal } from "./literal";
import { NumberElement } from "./number";

/** No more digits than this are read in line, so that their value is a small integer. */
const MOST_INLINE_DIGITS = 9;
const UTC_LITERAL = /^ ?\(?(Z|UTC|GMT)(?![\w+-])/;

/** An element and the one-character literal after it, in one shape for the loop that runs them. */
class Step {
  readonly element: Element;
  readonly field: FieldId;
  /** The digits that every mode takes as they are. `maxDigits` is 0 unless it is a number. */
  readonly minDigits: number = 1;
  readonly maxDigits: number = 0;
  readonly strictMaxDigits: number = 0;
  separator: Literal | null = null;
  separatorCode: number = Char.End;

  constructor(element: Element) {
    this.element = element;
    this.field = element.field ?? FieldId.Year;
    if (element instanceof NumberElement && element.maxDigits <= MOST_INLINE_DIGITS) {
      this.minDigits = element.minDigits;
      this.maxDigits = element.maxDigits;
      this.strictMaxDigits = element.strictMaxDigits;
    }
  }
}

function stepsOf(elements: readonly Element[]): Step[] {
  const steps: Step[] = [];
  elements.forEach((given, index) => {
    const isBeforeHalfday = elements[index + 1]?.field === FieldId.HalfdayOfDay;
    const element =
      given instanceof Literal && isBeforeHalfday ? new Literal(given.text, true) : given;
    const last = steps.at(-1);
    if (element instanceof Literal && element.width === 1 && last?.separator === null) {
      last.separator = element;
      last.separatorCode = element.text.charCodeAt(0);
    } else {
      steps.push(new Step(element));
    }
  });
  return steps;
}

/** Whether a time is followed by a literal that says UTC, as in `ss'Z'`, and by no real zone. */
function saysUtc(elements: readonly Element[]): boolean {
  let literals: string | undefined;
  for (const element of elements) {
    if (element instanceof Literal) {
      if (literals !== undefined && UTC_LITERAL.test((literals += element.text))) {
        return !elements.some(({ isZone }) => isZone);
      }
    } else {
      literals = element.field === undefined || isDateField(element.field) ? undefined : "";
    }
  }
  return false;
}

function printLacking({ field, placeholders }: Element, { settings }: View): string | undefined {
  if (settings.mode === "joda") return placeholders ? "\ufffd".repeat(placeholders) : undefined;
  const lacked = isDateField(field!) ? "date" : "time of day";
  const { label } = FIELDS[field!];
  throw new IllegalArgumentError(`Cannot print the ${label}: the value has no ${lacked}`);
}

/** Elements one after another. */
export class Sequence implements Element {
  readonly elements: readonly Element[];
  readonly width: number;
  readonly size: number;
  readonly isZone: boolean;
  readonly showsDay: boolean;
  readonly saysUtc: boolean;
  private readonly steps: readonly Step[];

  constructor(parts: readonly Element[]) {
    const elements = parts.flatMap((part) => (part instanceof Sequence ? part.elements : part));
    this.elements = elements;
    this.width = elements.reduce((sum, { width }) => sum + width, 0);
    this.size = elements.reduce((sum, { size = 1 }) => sum + size, 0);
    this.isZone = elements.some(({ isZone }) => isZone);
    this.showsDay = elements.some(({ field }) => field === FieldId.DayOfMonth);
    this.saysUtc = saysUtc(elements);
    this.steps = stepsOf(elements);
  }

  print(view: View): string {
    const hasAll = view.hasDate && view.hasTime;
    let text = "";
    for (const { element, separator } of this.steps) {
      const lacks = !hasAll && element.field !== undefined && !view.has(element.field);
      text += (lacks ? printLacking(element, view) : undefined) ?? element.print(view);
      if (separator !== null) text += separator.text;
    }
    return text;
  }

  /**
   * The same as calling each element in turn. Digits and separators that are just as the format
   * prints them are read in line, and all else is left to the element.
   */
  parse(bucket: Bucket, text: string, position: number): number {
    const { steps } = this;
    let at = position;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      const start = at;
      const limit = start + step.maxDigits;
      let value = 0;
      let next = codeAt(text, at);
      while (at < limit && (next - Char.Zero) >>> 0 < 10) {
        value = (value * 10 + next - Char.Zero) | 0;
        next = codeAt(text, ++at);
      }
      const digits = at - start;
      const isUsual = digits >= step.minDigits && digits <= step.strictMaxDigits;
      // A letter after a number could be an ordinal suffix.
      if (isUsual && next < Char.A) {
        bucket.save(step.field, value, start);
      } else {
        at = step.element.parse(bucket, text, start);
        if (at < 0) return at;
        next = codeAt(text, at);
      }
      if (step.separator !== null) {
        at = next === step.separatorCode ? at + 1 : step.separator.parse(bucket, text, at);
        if (at < 0) return at;
      }
    }
    return this.saysUtc && bucket.mode !== "joda" ? bucket.saveOffset(0, position, at) : at;
  }
}
