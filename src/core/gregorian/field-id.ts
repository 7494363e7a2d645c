// Apart from `DateTimeFieldType`, so that an app which never names a field does not carry that class.

import { IllegalArgumentError } from "../errors";
import { dataOf } from "../util/copies";
import { describe } from "../util/quote";
import type { DateTimeFieldType } from "./field-type";
import type { FieldId } from "./fields";

/** The name of a field, which is that of its function in `DateTimeFieldType`. */
export type FieldName = Exclude<keyof typeof DateTimeFieldType, "prototype"> | "quarter";

/** The names of the fields in the API, by `FieldId`. */
// prettier-ignore
export const FIELD_NAMES: readonly FieldName[] = [
  "era", "yearOfEra", "centuryOfEra", "yearOfCentury", "year", "dayOfYear",
  "monthOfYear", "dayOfMonth", "weekyearOfCentury", "weekyear", "weekOfWeekyear", "dayOfWeek",
  "quarter", "halfdayOfDay", "hourOfHalfday", "clockhourOfHalfday", "clockhourOfDay", "hourOfDay",
  "minuteOfDay", "minuteOfHour", "secondOfDay", "secondOfMinute", "millisOfDay", "millisOfSecond",
];

export function fieldIdOf(type: unknown): FieldId {
  const id = FIELD_NAMES.indexOf(dataOf(type, "DateTimeFieldType")?.[0] as never);
  if (id >= 0) return id;
  throw new IllegalArgumentError(`The field must be a DateTimeFieldType, not ${describe(type)}`);
}
