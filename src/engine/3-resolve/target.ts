import { Target } from "../1-format/target";
import type { Reading } from "../2-scan/reading";
import { checkCalendar } from "./calendar";
import { checkHasDate, checkLocal, checkYear, resolveInstant } from "./instant";

/** The last step, once the fields are resolved. */
export function resolveTarget(reading: Reading): boolean {
  const { target } = reading;
  if (target !== Target.LocalTime && !checkCalendar(reading)) return false;
  if (target === Target.DateTime) return resolveInstant(reading);
  if (target === Target.LocalDate && !checkHasDate(reading)) return false;
  return (target === Target.LocalTime || checkYear(reading)) && checkLocal(reading);
}
