import type { Has } from "../../gregorian/field-set";
import { FieldId } from "../../gregorian/fields";
import type { Reading } from "../reading/reading";
import type { Rules } from "../settings/rules";
import type { Element } from "./element";
import type { View } from "./view";

/** The second run in `ss.sss`. To Joda-Time it is the second again, but people mean its fraction. */
export class SmallFraction implements Element {
  readonly width: number;
  readonly fields: Has = 1 << FieldId.MillisOfSecond;
  readonly isCompound: boolean = true;
  private readonly second: Element;
  private readonly fraction: Element;

  constructor(second: Element, fraction: Element) {
    this.width = fraction.width;
    this.second = second;
    this.fraction = fraction;
  }

  print(view: View): string {
    return this.under(view.rules).print(view);
  }

  parse(reading: Reading, text: string, position: number): number {
    return this.under(reading.rules).parse(reading, text, position);
  }

  private under({ seesSmallFractions }: Rules): Element {
    return seesSmallFractions ? this.fraction : this.second;
  }
}
