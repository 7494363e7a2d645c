// From the value of a line or a cell to the result, and its text.

import { read } from "../../../core/engine/read";
import { Target } from "../../../core/engine/reading/target";
import { currentYear } from "../../../core/engine/settings/clock";
import { IllegalArgumentError } from "../../../core/errors";
import { toDateTimeOption } from "../../../core/strings/functions";
import { type AnyValue, formatThatReads, hasZone, isOfType } from "../../../core/values/any-value";
import type { DateTime } from "../../../core/values/date-time";
import { LocalDate } from "../../../core/values/local-date";
import { DateTimeZone } from "../../../core/zone/date-time-zone";
import type { LineReader } from "../line-reader";
import { printerFor, zonerFor } from "./print";
import type { Request } from "./request";

export interface Converted {
  readonly value: AnyValue;
  readonly printed: string;
  /** Whether the value is an instant, or a time with an offset, so that another zone would change it. */
  readonly isZoned: boolean;
}

/** A time such as `10:00 EST` on some day, at the offset of `--to-zone` or else its own. */
function zonedTimeOf(
  text: string,
  { formats }: LineReader,
  { options, toZone }: Request,
): DateTime | undefined {
  const format = /[-+a-z]/i.test(text) && formatThatReads(text, formats, options);
  const reading = format && read(Target.LocalTime, text, format, options);
  if (!reading || !hasZone(reading)) return undefined;
  const [winter, summer] = [1, 7].map((month) => {
    const reference = new LocalDate(currentYear(), month, 15);
    const own = toDateTimeOption(text, format, {
      ...options,
      prefer: undefined,
      reference,
      offsetParsed: true,
    }).orNull();
    return own?.withZone(
      toZone ?? DateTimeZone.forOffsetMillis(own.getZone().getOffset(own.millis)),
    );
  });
  if (winter && summer && timeAndOffsetOf(winter) === timeAndOffsetOf(summer)) return winter;
  throw new IllegalArgumentError(
    "it is a time with a zone and no date, and its offset or that of the result depends on the date. In a table, --join gives it one.",
  );
}

function timeAndOffsetOf(instant: DateTime): string {
  return instant.toString().split("T")[1];
}

/** What it returns throws an `IllegalArgumentError` for a value that cannot be written. */
export function converterFor(
  request: Request,
): (value: AnyValue, text: string, reader: LineReader) => Converted {
  const [print, inResultZone] = [printerFor(request), zonerFor(request)];
  return (given, text, reader) => {
    const time = isOfType(given, "LocalTime") && zonedTimeOf(text, reader, request);
    if (time) {
      const printed = request.print === undefined ? timeAndOffsetOf(time) : print(time);
      return { value: time.toLocalTime(), printed, isZoned: true };
    }
    // The library leaves `10:00 EST` in that zone, but a column is to have one zone in all its rows.
    const isMoved =
      request.command === "csv" && isOfType(given, "DateTime") && !request.options.offsetParsed;
    const value = inResultZone(
      isMoved ? given.withZone(request.options.zone ?? DateTimeZone.getDefault()) : given,
    );
    return { value, printed: print(value), isZoned: isOfType(value, "DateTime") };
  };
}
