import { fieldsOf, Has } from "../../gregorian/field-set";
import type { FieldId } from "../../gregorian/fields";
import type { Reading } from "../reading/reading";
import type { View } from "./view";

/** Reads a piece of text. */
export interface Reader {
  /** Saves what it finds in the bucket. Returns the position after it, or `~position` on failure. */
  parse(reading: Reading, text: string, position: number): number;
}

/** One piece of a format. It both prints and parses, so that the two cannot drift apart. */
export interface Element extends Reader {
  print(view: View): string;
  /** The element as it should be at `index` among these, if its neighbours matter to it. */
  placedAmong?(elements: readonly Element[], index: number): Element;
  /** If it reads digits, how many it always prints, or 0 if that varies. */
  readonly fixedDigits?: number;
  /** About how many characters it takes. */
  readonly width: number;
  /** The field that it stands for. */
  readonly field?: FieldId;
  /** If it has no one `field`, those that it may stand for, such as `Has.Zone`. */
  readonly fields?: Has;
  /** How many U+FFFD Joda-Time prints if a value lacks the field. With none, it prints anyway. */
  readonly placeholders?: number;
  /** Whether it stands for the digits after a decimal point. */
  readonly takesFraction?: boolean;
  /** Whether it may save any number of any fields. */
  readonly isCompound?: boolean;
  /** How many elements it holds, counted as often as they can be tried. */
  readonly size?: number;
}

/** Every field that one of the elements may stand for. */
export function fieldsAmong(elements: readonly Element[]): Has {
  return elements.reduce((all, { fields = Has.Nothing }) => all | fields, fieldsOf(elements));
}
