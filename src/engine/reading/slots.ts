import { FIELDS } from "../../calendar/fields";

/** Where the fast path keeps fields, by their ids, on their way from its reader to its resolver. */
export class Slots {
  readonly values: Int32Array = new Int32Array(FIELDS.length);
  /** One bit for each field that has a value. */
  filled: number = 0;

  clear(): void {
    this.filled = 0;
  }
}
