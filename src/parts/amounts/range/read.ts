// `toInterval` and `toDateInterval`: from their arguments to the two ends of the value.

import { legalLayout } from "../../../core/engine/explain/pattern-error";
import { isList, layoutOf, settingsOf } from "../../../core/engine/read";
import { tidyAndTrim } from "../../../core/engine/reading/tidy";
import { LONGEST_TEXT } from "../../../core/engine/scan";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { zoneInUse } from "../../../core/engine/settings/settings";
import { IllegalArgumentError } from "../../../core/errors";
import { has, Has } from "../../../core/gregorian/field-set";
import { isDayInRange, plusMonths } from "../../../core/gregorian/iso";
import { Unit } from "../../../core/gregorian/units";
import { checkString } from "../../../core/util/checks";
import { DateTime } from "../../../core/values/date-time";
import { LocalDate } from "../../../core/values/local-date";
import { TRUSTED } from "../../../core/values/value";
import { leftOut, PERIOD_START } from "../iso-interval";
import { readIsoInterval, readPeriod } from "../read";
import { type End, endOf, type Formats } from "./end";
import { type Fault, rangeError, REVERSED } from "./fault";
import type { Range } from "./share";
import { cutsOf } from "./words";
import { RangeSearch } from "./written";
import { instantsOf } from "./zones";

export type Instants = [start: DateTime, end: DateTime];
export type Days = [first: LocalDate, last: LocalDate];

const ISO_DAYS = /^(?:[-+]?\d[\dW-]{3,}|P[^/T]+)\/(?:[-+]?[\dW-]+|P[^/T]+)$/i;
const ISO_TIMES = /^[-+]?(?:P|\d[\dW-]{6,}T).*\/|\/[-+]?P/i;
const WITH_OR_WITHOUT: Fault = {
  code: "ambiguous-time",
  clash: "its last day may be included or not",
  advice:
    "With no format, toInterval ends as that day starts. To include it, call toDateInterval().toInterval().",
};

function formatsOf(format: unknown): Formats {
  const formats = (isList(format) ? format : [format]) as Formats;
  if (formats.length === 0) throw new IllegalArgumentError("The array of formats is empty");
  for (const one of formats) if (!layoutOf(one ?? (null as never))) legalLayout(one as string);
  return formats;
}

function isoInstantsOf(
  text: string,
  options: ParseOptions | undefined,
  isTried?: boolean,
): Instants | null {
  const reader = readIsoInterval(text, options, isTried);
  return (
    reader &&
    ([reader.start, reader.end].map(
      ({ epochMillis, nanos }) => new DateTime(TRUSTED, epochMillis, nanos, reader.zone),
    ) as Instants)
  );
}

function daysOfNumbers(first: number, last: number): Days {
  return [new LocalDate(TRUSTED, first), new LocalDate(TRUSTED, last)];
}

/** The days that have some of the time between two instants. */
function daysTouched([start, end]: Instants): Days {
  const isAtMidnight = end.isAfter(start) && end.isEqual(end.withTimeAtStartOfDay());
  return [start.toLocalDate(), end.toLocalDate().minusDays(Number(isAtMidnight))];
}

/** Reads one text as a range, in ISO 8601 if a format allows that, and otherwise as people write it. */
class RangeReader {
  private readonly text: string;
  private readonly formats: Formats;
  private readonly options: ParseOptions | undefined;
  private readonly search: RangeSearch;
  private readonly takesIso: boolean;

  constructor(text: string, formats: Formats, options: ParseOptions | undefined) {
    this.text = text.length > LONGEST_TEXT ? "" : tidyAndTrim(text);
    this.formats = formats;
    this.options = options;
    this.search = new RangeSearch(formats, options);
    this.takesIso = text.includes("/") && (formats.includes("iso") || formats.includes("auto"));
  }

  instants(): Instants | undefined {
    const exact = this.exactInstants(this.options);
    if (exact) return exact;
    const isoDays = this.isoDays();
    if (isoDays && this.formats.includes("auto") && !/P/i.test(this.text))
      return this.refuse(WITH_OR_WITHOUT);
    if (isoDays) return isoInstantsOf(this.text, this.options, true) ?? undefined;
    const range = this.search.rangeIn(this.text);
    return range && instantsOf(range, this.options);
  }

  days(): Days | undefined {
    // As `toLocalDate` does, it takes the day that the text has, whatever the zone in use.
    const exact = this.exactInstants(
      this.takesIso ? { ...this.options, offsetParsed: true } : this.options,
    );
    if (exact) return daysTouched(exact);
    const isoDays = this.isoDays();
    const range = isoDays ? undefined : this.search.rangeIn(this.text);
    return range ? this.daysOf(range) : isoDays;
  }

  /** For the finder, to which one day or one month is no range. A range with a time has instants, and any other days. */
  inText(): { days?: Days | undefined; instants?: Instants; format: Formats[number] } | undefined {
    const { text, formats, options } = this;
    const [instants, days] = [this.exactInstants(options), this.isoDays()];
    const worded = formats.find((format) =>
      layoutOf(format)!.phrases?.spanOf(text, settingsOf(format, options)),
    );
    if (instants) return { instants, format: worded ?? "iso" };
    if (days) return text.length > "2024/2024-01".length ? { days, format: "iso" } : undefined;
    const range = worded || cutsOf(text).length > 0 ? this.search.rangeIn(text) : undefined;
    if (!range || (range.start === range.end && !worded)) return undefined;
    const { format } = range.end;
    if (!has(range.start.fields | range.end.fields, Has.Time))
      return { days: this.daysOf(range), format };
    return { instants: instantsOf(range, options), format };
  }

  private daysOf(range: Range): Days {
    const { start, end } = range;
    // Between two zones, the days that the clocks show may be the wrong way round.
    const isZoned = has(start.fields & end.fields, Has.Zone);
    if (isZoned && (end.lastDay < start.day || !has(start.fields & end.fields, Has.Date)))
      return daysTouched(instantsOf(range, this.options));
    const isAtMidnight =
      has(end.fields, Has.Time) && end.millis + end.nanos === 0 && end.lastDay > start.day;
    return daysOfNumbers(start.day, end.lastDay - Number(isAtMidnight));
  }

  /** The days of `start/end` with both included, or of one of them and a period. */
  isoDays(): Days | undefined {
    if (!this.takesIso || !ISO_DAYS.test(this.text)) return undefined;
    const [left, right] = this.text.split("/");
    const [start, end] = [left, PERIOD_START.test(left) ? right : leftOut(left, right) + right].map(
      (half) =>
        PERIOD_START.test(half)
          ? readPeriod(half, "iso", this.options, true)
          : endOf(half, ["iso"], this.options),
    );
    if (!start || !end || !("day" in start || "day" in end)) return undefined;
    const moved = (day: number, parts: readonly number[], sign: number): number =>
      plusMonths(day, sign * (12 * parts[Unit.Years] + parts[Unit.Months])) +
      sign * (7 * parts[Unit.Weeks] + parts[Unit.Days]);
    const first = "day" in start ? start.day! : moved((end as End).lastDay! + 1, start, -1);
    const last = "day" in end ? end.lastDay! : moved(first, end, 1) - 1;
    if (!isDayInRange(first) || !isDayInRange(last)) return undefined;
    return last < first ? this.refuse(REVERSED) : daysOfNumbers(first, last);
  }

  error(whole: string): Error {
    return rangeError(
      whole,
      whole.length > LONGEST_TEXT ? [{ text: whole }] : this.search.faults,
      this.formats,
      this.options,
    );
  }

  refuse(fault: Fault): undefined {
    return this.search.refuse(fault);
  }

  /** Of ISO 8601 text with times, or of a phrase such as `past 24 hours`. */
  private exactInstants(options: ParseOptions | undefined): Instants | undefined {
    if (this.takesIso && ISO_TIMES.test(this.text) && !ISO_DAYS.test(this.text))
      return isoInstantsOf(this.text, options, true) ?? undefined;
    for (const format of this.formats) {
      const span = layoutOf(format)!.phrases?.spanOf(this.text, settingsOf(format, options));
      const at = (millis: number): DateTime =>
        new DateTime(millis, zoneInUse(settingsOf(format, options)));
      if (span && "startMillis" in span) return [at(span.startMillis), at(span.endMillis)];
    }
    return undefined;
  }
}

/** With `isTried`, bad text gives `null`. */
export function readInterval(
  text: string,
  format: unknown,
  options?: ParseOptions,
  isTried?: boolean,
): Instants | null {
  if (format === "iso") return isoInstantsOf(text, options, isTried);
  const reader = new RangeReader(checkString("The text", text), formatsOf(format), options);
  const instants = reader.instants();
  if (instants || isTried) return instants ?? null;
  throw reader.error(text);
}

export function readDays(
  text: string,
  format: unknown,
  options?: ParseOptions,
  isTried?: boolean,
): Days | null {
  settingsOf(undefined, options);
  const reader = new RangeReader(checkString("The text", text), formatsOf(format), options);
  const days = format === "iso" ? reader.isoDays() : reader.days();
  if (days || isTried) return days ?? null;
  if (format === "iso")
    reader.refuse(
      ISO_DAYS.test(text)
        ? { text: text.split("/").find((half) => !endOf(half, ["iso"], options)) ?? "" }
        : NOT_ISO,
    );
  throw reader.error(text);
}

export function readInText(
  text: string,
  formats: Formats,
  options: ParseOptions | undefined,
): ReturnType<RangeReader["inText"]> {
  return new RangeReader(text, formats, options).inText();
}

const NOT_ISO: Fault = {
  code: "unknown-format",
  clash: "it is not like 2024-12-03/2024-12-05",
  advice: 'For a range as people write it, or one with times, pass the format "auto".',
};
