import { UnsupportedOperationError } from "../errors";
import { has, Has } from "../gregorian/field-set";
import { DAY_MILLIS } from "../gregorian/iso";
import { type DateTimeZone, offsetAt } from "../zone/date-time-zone";
import type { Sequence } from "./elements/sequence";
import { View } from "./elements/view";
import { usableLayout } from "./explain/pattern-error";
import type { Layout } from "./layouts/layout";
import { importedParts } from "./parts";
import type { Settings } from "./settings/settings";

function printerOf(layout: Layout, settings: Settings): Sequence {
  const { printer } = layout.alwaysParses ? layout : usableLayout(layout, settings);
  if (printer !== null) return printer;
  throw new UnsupportedOperationError(
    layout.name
      ? `"${layout.name}" only reads: to print, give a pattern or another name`
      : "This format cannot print: it is empty, or a part only parses",
  );
}

function run(layout: Layout, printer: Sequence, plain: View): string {
  plain.showsEra = printer.showsEra;
  const view =
    plain.settings.calendar === undefined || layout.name
      ? plain
      : importedParts().calendars!.viewOf(plain);
  view.showsDay = printer.showsDay;
  if (printer.countsByWeeks && view.rules.yearsFollowWeeks) view.useWeekyear();
  const hasAll = !has(printer.fields, ~(view.fields | Has.Zone));
  return hasAll ? layout.fastPrinter().print(view) : printer.print(view);
}

/** Prints a date, a time of day, or both. */
export function printLocal(
  layout: Layout,
  settings: Settings,
  source: unknown,
  fields: Has,
  epochDay: number,
  millisOfDay: number,
  nanos: number,
): string {
  return run(
    layout,
    printerOf(layout, settings),
    new View(settings, layout.rulesWith(settings), source, fields, epochDay, millisOfDay, nanos),
  );
}

/** Prints an instant in its own zone, unless the settings or the format name another. */
export function printInstant(
  layout: Layout,
  settings: Settings,
  source: unknown,
  epochMillis: number,
  nanos: number,
  ownZone: DateTimeZone,
): string {
  const printer = printerOf(layout, settings);
  const rules = layout.rulesWith(settings);
  let zone = settings.zone ?? ownZone;
  if (printer.stated !== null && rules.honoursLiterals) {
    zone = printer.stated.zoneToPrint(zone, epochMillis, settings);
  }
  const offset = offsetAt(zone, epochMillis);
  const epochDay = Math.floor((epochMillis + offset) / DAY_MILLIS) | 0;
  const millisOfDay = (epochMillis + offset - epochDay * DAY_MILLIS) | 0;
  const view = new View(settings, rules, source, Has.All, epochDay, millisOfDay, nanos);
  view.zone = zone;
  view.offset = offset;
  return run(layout, printer, view);
}
