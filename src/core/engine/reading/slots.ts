import { FIELDS } from "../../gregorian/fields";
import type { Bucket } from "./bucket";

/** Where the fast path keeps fields, by their ids, on their way from its reader to its resolver. */
export class Slots {
  readonly values: number[] = FIELDS.map(() => 0);
  /** One bit for each field that has a value. */
  filled: number = 0;

  /** Hands the fields to a bucket, with no positions. */
  saveIn(bucket: Bucket): void {
    const { values, filled } = this;
    for (let field = 0; filled >> field; field++) {
      if (filled & (1 << field)) bucket.save(field, values[field], 0);
    }
  }

  clear(): void {
    this.filled = 0;
  }
}
