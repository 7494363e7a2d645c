import { HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS } from "../gregorian/iso";
import { pad } from "../util/characters";

/** The units of an offset's four fields: hours, minutes, seconds and millis. */
const OFFSET_UNITS: readonly number[] = [HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS, 1];

/** `+01:00`. Fields past `minFields` appear only while something is left to show. */
export function offsetText(
  offsetMillis: number,
  separators: boolean = true,
  minFields: number = 2,
  maxFields: number = 4,
): string {
  let text = offsetMillis < 0 ? "-" : "+";
  let rest = Math.abs(offsetMillis);
  for (let field = 0; field < Math.min(maxFields, 4) && (field < minFields || rest > 0); field++) {
    if (separators && field > 0) text += field < 3 ? ":" : ".";
    text += pad(Math.floor(rest / OFFSET_UNITS[field]), field < 3 ? 2 : 3);
    rest %= OFFSET_UNITS[field];
  }
  return text;
}

/** The offset of a match whose groups are the sign and then the fields, or `null` past 23:59:59. */
export function offsetOfMatch([, sign, ...fields]: RegExpExecArray): number | null {
  const values = fields.map((digits: string | undefined) => Number(digits ?? 0));
  if (values[0] > 23 || values[1] > 59 || values[2] > 59) return null;
  const size = values.reduce((sum, value, field) => sum + value * OFFSET_UNITS[field], 0);
  return (sign === "+" ? size : -size) | 0;
}
