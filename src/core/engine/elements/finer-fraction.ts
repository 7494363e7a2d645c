import type { Has } from "../../gregorian/field-set";
import { FieldId } from "../../gregorian/fields";
import { digitsEnd, digitsValue, pad } from "../../util/characters";
import { expecting } from "../reading/failure";
import type { Reading } from "../reading/reading";
import type { Element } from "./element";
import type { View } from "./view";

/** The second group in `54.350.008`, which goes on from the milliseconds. To Joda-Time it is those again. */
export class FinerFraction implements Element {
  readonly width: number = 3;
  readonly fields: Has = 1 << FieldId.MillisOfSecond;
  readonly isCompound: boolean = true;
  private readonly millis: Element;
  /** What one in its last digit is worth. */
  private readonly nanos: number;

  constructor(millis: Element, nanos: number) {
    this.millis = millis;
    this.nanos = nanos;
  }

  print(view: View): string {
    return view.rules.keepsNanos
      ? pad(Math.floor(view.nanos / this.nanos) % 1000, 3)
      : this.millis.print(view);
  }

  parse(reading: Reading, text: string, position: number): number {
    if (!reading.rules.keepsNanos) return this.millis.parse(reading, text, position);
    const end = digitsEnd(text, position, 3);
    if (end < position + 3)
      return reading.fail(expecting("three more digits of the fraction"), position);
    reading.bucket.nanos += digitsValue(text, position, end) * this.nanos;
    return end;
  }
}
