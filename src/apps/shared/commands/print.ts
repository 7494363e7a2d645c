import { legalFormat } from "../../../core/engine/explain/pattern-error";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { IllegalArgumentError } from "../../../core/errors";
import { DateTimeFormatter } from "../../../core/formatter/formatter";
import { has, Has } from "../../../core/gregorian/field-set";
import { type AnyValue, isOfType } from "../../../core/values/any-value";
import type { DateTime } from "../../../core/values/date-time";
import type { LocalDateTime } from "../../../core/values/local-date-time";
import { LocalTime } from "../../../core/values/local-time";
import type { Request } from "./request";

export function instantOfLocal(
  value: LocalDateTime,
  { zone, disambiguation }: ParseOptions,
): DateTime {
  return value.toDateTime(zone, { disambiguation });
}

/** Puts a value into the zone of `--to-zone`. A date or a time of day alone is in no zone. */
export function zonerFor({
  toZone,
  options,
}: Request): <V extends AnyValue>(value: V) => V | DateTime {
  return (value) => {
    const instant =
      toZone !== undefined && isOfType(value, "LocalDateTime")
        ? instantOfLocal(value, options)
        : value;
    return toZone !== undefined && isOfType(instant, "DateTime") ? instant.withZone(toZone) : value;
  };
}

/** Prints a value in the format of `--print`, first giving it the time and the zone that this needs. */
export function printerFor({ print, options }: Request): (value: AnyValue) => string {
  if (print === undefined) return (value) => value.toString();
  const layout = legalFormat(print);
  const formatter = new DateTimeFormatter(layout)
    .withLocale(options.locale ?? null)
    .withMode(options.mode ?? null);
  // A format that cannot print is wrong use, and no fault of a line.
  formatter.print(0);

  const { name, printer } = layout;
  const takesDates = /^(iso|excel|rfc3339)/.test(name ?? "");
  const needsZone = name
    ? !/^(iso|excel)/.test(name)
    : has(layout.fields, Has.Zone) || printer!.stated !== null;
  const midnight = new LocalTime(0, 0);
  return (value) => {
    if (isOfType(value, "LocalDate") && !takesDates) {
      return formatter.print(
        needsZone ? value.toDateTimeAtStartOfDay(options.zone) : value.toLocalDateTime(midnight),
      );
    }
    if (!isOfType(value, "LocalDateTime") || !needsZone) return formatter.print(value);
    return formatter.print(instantOfLocal(value, options));
  };
}

/** Why one value could not be printed. Any other error is thrown on. */
export function reasonOfPrinting(error: unknown): string {
  if (error instanceof IllegalArgumentError) return error.message.split("\n")[0];
  throw error;
}
