// Apart from `DateTimeFieldType`, so that an app which never names a field does not carry that class.

import { IllegalArgumentError } from "../errors";
import { sharedKey } from "../util/copies";
import { describe } from "../util/quote";
import type { DateTimeFieldType } from "./field-type";
import type { FieldId } from "./fields";

export const FIELD_ID: unique symbol = Symbol.for(sharedKey("FIELD_ID"));

export function fieldIdOf(type: unknown): FieldId {
  const id = (type as Partial<DateTimeFieldType> | null | undefined)?.[FIELD_ID];
  if (id !== undefined) return id;
  throw new IllegalArgumentError(`The field must be a DateTimeFieldType, not ${describe(type)}`);
}
