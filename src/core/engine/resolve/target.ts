import { fieldsOf, Has, has, withImplied } from "../../gregorian/field-set";
import type { Reading } from "../reading/reading";
import type { Target } from "../reading/target";
import { givesYear, type Settings } from "../settings/settings";
import { checkCalendar, hasPlainYear } from "./calendar";
import { entriesOf } from "./entries";
import { checkLocal, checkYear, resolveInstant } from "./instant";

/** The first thing that the target needs and a text with these fields lacks. */
export function lackFor({ needs }: Target, fields: Has, settings: Settings): string | undefined {
  const known = withImplied(givesYear(settings) && fields & Has.Date ? fields | Has.Year : fields);
  return needs.find(([some]) => !(known & some))?.[1];
}

/** A field is not made up for text that lacks it, such as a date for `10:30`. */
function checkNeeds(reading: Reading, target: Target): boolean {
  const { result, bucket, rules, settings } = reading;
  // A converted date has a month and a day, also where the text has none.
  if (result.isConverted) result.fields &= fieldsOf(entriesOf(bucket)) | ~(Has.Month | Has.Day);
  const what = rules.refusesMissingFields && lackFor(target, result.fields, settings);
  return !what || reading.refuse({ code: "missing-field", what }, 0);
}

/** The last step, once the fields are resolved. */
export function resolveTarget(reading: Reading, target: Target = reading.target): boolean {
  if (
    has(target.fields, Has.Date) &&
    !hasPlainYear(reading) &&
    !(checkCalendar(reading) && checkYear(reading))
  )
    return false;
  if (has(target.fields, Has.Zone)) return resolveInstant(reading);
  const { needs } = target;
  const isComplete =
    needs.length === 0 || (needs.length === 1 && has(reading.result.fields, needs[0][0]));
  return (isComplete || checkNeeds(reading, target)) && checkLocal(reading);
}
