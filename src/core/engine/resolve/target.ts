import type { Reading } from "../reading/reading";
import { Target } from "../reading/target";
import { checkCalendar, hasPlainYear } from "./calendar";
import { checkLocal, checkNoDate, checkYear, resolveInstant } from "./instant";

/** The last step, once the fields are resolved. */
export function resolveTarget(reading: Reading, target: Target = reading.target): boolean {
  if (
    target !== Target.LocalTime &&
    !hasPlainYear(reading) &&
    !(checkCalendar(reading) && checkYear(reading))
  )
    return false;
  if (target === Target.DateTime) return resolveInstant(reading);
  return (
    (reading.result.hasDate || target !== Target.LocalDate || checkNoDate(reading)) &&
    checkLocal(reading)
  );
}
