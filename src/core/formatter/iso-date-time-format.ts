import { Fraction } from "../engine/elements/fraction";
import { BASIC_ZONE, ISO_MARK, T, ZONE } from "../engine/layouts/iso/fixed-parts";
import {
  digits,
  type ElementOrText,
  fixed,
  sequence,
  year,
} from "../engine/layouts/iso/joda-grammar";
import { isoParser } from "../engine/layouts/iso/parsers";
import { Layout, type Recipe } from "../engine/layouts/layout";
import { IsoSyntax } from "../engine/reading/iso-syntax";
import type { DateTimeFieldType } from "../gregorian/field-type";
import { FieldId } from "../gregorian/fields";
import { lazy } from "../util/cache";
import { DateTimeZone } from "../zone/date-time-zone";
import { DateTimeFormatter } from "./formatter";
import { piecesForFields } from "./iso-fields";

type Elements = () => ElementOrText[];

const YEAR: Elements = () => [year()];
const MONTH: Elements = () => ["-", digits(FieldId.MonthOfYear)];
const DATE: Elements = () => [...YEAR(), ...MONTH(), "-", digits(FieldId.DayOfMonth)];
const ORDINAL_DATE: Elements = () => [year(), "-", digits(FieldId.DayOfYear, 3)];
const WEEKYEAR: Elements = () => [year(FieldId.Weekyear)];
const WEEK: Elements = () => ["-W", digits(FieldId.WeekOfWeekyear)];
const WEEK_DATE: Elements = () => [...WEEKYEAR(), ...WEEK(), "-", digits(FieldId.DayOfWeek, 1)];
const HOUR: Elements = () => [digits(FieldId.HourOfDay)];
const MINUTE: Elements = () => [":", digits(FieldId.MinuteOfHour)];
const TIME: Elements = () => [...HOUR(), ...MINUTE(), ":", digits(FieldId.SecondOfMinute)];
const MILLIS: Elements = () => [".", new Fraction(FieldId.SecondOfDay, 3, 3)];
const FRACTION: Elements = () => [".", new Fraction(FieldId.SecondOfDay, 3, 9)];
const BASIC_DATE: Elements = () => [
  year(FieldId.Year, 4),
  fixed(FieldId.MonthOfYear),
  fixed(FieldId.DayOfMonth),
];
const BASIC_ORDINAL_DATE: Elements = () => [year(FieldId.Year, 4), fixed(FieldId.DayOfYear, 3)];
const BASIC_WEEK_DATE: Elements = () => [
  year(FieldId.Weekyear, 4),
  "W",
  fixed(FieldId.WeekOfWeekyear),
  fixed(FieldId.DayOfWeek, 1),
];
const BASIC_TIME: Elements = () => [
  fixed(FieldId.HourOfDay),
  fixed(FieldId.MinuteOfHour),
  fixed(FieldId.SecondOfMinute),
];

function layoutOfPieces(pieces: ElementOrText[], recipe?: Recipe): Layout {
  const elements = sequence(ISO_MARK, ...pieces);
  return new Layout(elements, elements, { recipe });
}

/** A function for the table below, whose name there is what its formatter is made from. */
function member(make: (recipe: Recipe) => DateTimeFormatter): () => DateTimeFormatter {
  const own: () => DateTimeFormatter = lazy(() =>
    make(["iso", Object.entries(ISODateTimeFormat).find(([, other]) => other === own)![0]]),
  );
  return own;
}

function format(...parts: (Elements | ElementOrText)[]): () => DateTimeFormatter {
  const pieces = (): ElementOrText[] =>
    parts.flatMap((part) => (typeof part === "function" ? part() : part));
  return member((recipe) => new DateTimeFormatter(layoutOfPieces(pieces(), recipe)));
}

function parser(syntax: IsoSyntax, zone?: DateTimeZone): () => DateTimeFormatter {
  return member(
    (recipe) =>
      new DateTimeFormatter(
        new Layout(null, isoParser(syntax).parser, { recipe, exact: isoParser(syntax).exact }),
        { zone },
      ),
  );
}

/** The formatters of ISO 8601, each built on first use. Those named `…Parser` cannot print. */
export const ISODateTimeFormat = Object.freeze({
  /** A calendar, week or ordinal date, whole or cut short. */
  dateElementParser: parser(IsoSyntax.Date),
  /** A date, then optionally `T` and an offset. */
  dateParser: parser(IsoSyntax.Date | IsoSyntax.Zone),
  /** A date, in UTC. */
  localDateParser: parser(IsoSyntax.Date, DateTimeZone.UTC),
  /** A time, whole or cut short, with an optional fraction. */
  timeElementParser: parser(IsoSyntax.Time),
  /** An optional `T`, a time and an optional offset. */
  timeParser: parser(IsoSyntax.LocalTime | IsoSyntax.Zone),
  /** An optional `T` and a time, in UTC. */
  localTimeParser: parser(IsoSyntax.LocalTime, DateTimeZone.UTC),
  /** A date, a time after `T`, or both, with an optional offset. */
  dateTimeParser: parser(IsoSyntax.All),
  /** A date, with an optional time and offset. */
  dateOptionalTimeParser: parser(IsoSyntax.LocalDateTime | IsoSyntax.Zone),
  /** A date with an optional time, in UTC. */
  localDateOptionalTimeParser: parser(IsoSyntax.LocalDateTime, DateTimeZone.UTC),
  /** `2023` */
  year: format(YEAR),
  /** `2023-12` */
  yearMonth: format(YEAR, MONTH),
  /** `2023-12-25` */
  yearMonthDay: format(DATE),
  /** `2023-12-25` */
  date: format(DATE),
  /** `2023`, of the ISO week */
  weekyear: format(WEEKYEAR),
  /** `2023-W52` */
  weekyearWeek: format(WEEKYEAR, WEEK),
  /** `2023-W52-1` */
  weekyearWeekDay: format(WEEK_DATE),
  /** `2023-W52-1` */
  weekDate: format(WEEK_DATE),
  /** `2023-359` */
  ordinalDate: format(ORDINAL_DATE),
  /** `20231225` */
  basicDate: format(BASIC_DATE),
  /** `2023359` */
  basicOrdinalDate: format(BASIC_ORDINAL_DATE),
  /** `2023W521` */
  basicWeekDate: format(BASIC_WEEK_DATE),
  /** `10` */
  hour: format(HOUR),
  /** `2023-12-25T10` */
  dateHour: format(DATE, T, HOUR),
  /** `10:30` */
  hourMinute: format(HOUR, MINUTE),
  /** `2023-12-25T10:30` */
  dateHourMinute: format(DATE, T, HOUR, MINUTE),
  /** `10:30:00` */
  hourMinuteSecond: format(TIME),
  /** `2023-12-25T10:30:00` */
  dateHourMinuteSecond: format(DATE, T, TIME),
  /** `10:30:00.000` */
  hourMinuteSecondMillis: format(TIME, MILLIS),
  /** `2023-12-25T10:30:00.000` */
  dateHourMinuteSecondMillis: format(DATE, T, TIME, MILLIS),
  /** `10:30:00.000`, with up to nine digits of fraction */
  hourMinuteSecondFraction: format(TIME, FRACTION),
  /** `2023-12-25T10:30:00.000`, with up to nine digits of fraction */
  dateHourMinuteSecondFraction: format(DATE, T, TIME, FRACTION),
  /** `10:30:00.000+01:00` */
  time: format(TIME, FRACTION, ZONE),
  /** `10:30:00+01:00` */
  timeNoMillis: format(TIME, ZONE),
  /** `T10:30:00.000+01:00` */
  tTime: format(T, TIME, FRACTION, ZONE),
  /** `T10:30:00+01:00` */
  tTimeNoMillis: format(T, TIME, ZONE),
  /** `2023-12-25T10:30:00.000+01:00` */
  dateTime: format(DATE, T, TIME, FRACTION, ZONE),
  /** `2023-12-25T10:30:00+01:00` */
  dateTimeNoMillis: format(DATE, T, TIME, ZONE),
  /** `2023-359T10:30:00.000+01:00` */
  ordinalDateTime: format(ORDINAL_DATE, T, TIME, FRACTION, ZONE),
  /** `2023-359T10:30:00+01:00` */
  ordinalDateTimeNoMillis: format(ORDINAL_DATE, T, TIME, ZONE),
  /** `2023-W52-1T10:30:00.000+01:00` */
  weekDateTime: format(WEEK_DATE, T, TIME, FRACTION, ZONE),
  /** `2023-W52-1T10:30:00+01:00` */
  weekDateTimeNoMillis: format(WEEK_DATE, T, TIME, ZONE),
  /** `103000.000+0100` */
  basicTime: format(BASIC_TIME, FRACTION, BASIC_ZONE),
  /** `103000+0100` */
  basicTimeNoMillis: format(BASIC_TIME, BASIC_ZONE),
  /** `T103000.000+0100` */
  basicTTime: format(T, BASIC_TIME, FRACTION, BASIC_ZONE),
  /** `T103000+0100` */
  basicTTimeNoMillis: format(T, BASIC_TIME, BASIC_ZONE),
  /** `20231225T103000.000+0100` */
  basicDateTime: format(BASIC_DATE, T, BASIC_TIME, FRACTION, BASIC_ZONE),
  /** `20231225T103000+0100` */
  basicDateTimeNoMillis: format(BASIC_DATE, T, BASIC_TIME, BASIC_ZONE),
  /** `2023359T103000.000+0100` */
  basicOrdinalDateTime: format(BASIC_ORDINAL_DATE, T, BASIC_TIME, FRACTION, BASIC_ZONE),
  /** `2023359T103000+0100` */
  basicOrdinalDateTimeNoMillis: format(BASIC_ORDINAL_DATE, T, BASIC_TIME, BASIC_ZONE),
  /** `2023W521T103000.000+0100` */
  basicWeekDateTime: format(BASIC_WEEK_DATE, T, BASIC_TIME, FRACTION, BASIC_ZONE),
  /** `2023W521T103000+0100` */
  basicWeekDateTimeNoMillis: format(BASIC_WEEK_DATE, T, BASIC_TIME, BASIC_ZONE),

  /**
   * The ISO format that shows these fields, with separators if `extended`. With `strictISO`, a set
   * of fields for which ISO 8601 has no format is refused.
   */
  forFields(
    this: void,
    fields: Iterable<DateTimeFieldType>,
    extended: boolean,
    strictISO: boolean,
  ): DateTimeFormatter {
    return new DateTimeFormatter(layoutOfPieces(piecesForFields(fields, extended, strictISO)));
  },
});
