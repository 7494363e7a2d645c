// What both `implicit-time/core` and the full entries export.

import "../../core/strings/makers";

export { DateTimeFieldType } from "../../core/gregorian/field-type";
export type { FormatName } from "../../core/engine/layouts/name";
export type { Checked } from "../../core/engine/layouts/pattern/checked";
export { type Configuration, configure } from "../../core/engine/settings/configuration";
export type { DateOrder, ParseOptions } from "../../core/engine/settings/options";
export type { Mode } from "../../core/engine/settings/rules";
export * from "../../core/errors";
export { DateTimeFormatterBuilder } from "../../core/formatter/builder";
export { DateTimeFormat } from "../../core/formatter/date-time-format";
export type { DateTimeParser, DateTimePrinter, Printable } from "../../core/formatter/extension";
export { DateTimeFormatter } from "../../core/formatter/formatter";
export { ISODateTimeFormat } from "../../core/formatter/iso-date-time-format";
export { DateTimeParserBucket } from "../../core/formatter/parser-bucket";
export * from "../../core/option/option";
export * from "../../core/option/try";
export type { Format } from "../../core/strings/arguments";
export * from "../../core/strings/functions";
export { DateTime } from "../../core/values/date-time";
export { LocalDate } from "../../core/values/local-date";
export { LocalDateTime } from "../../core/values/local-date-time";
export { LocalTime } from "../../core/values/local-time";
export { DateTimeZone } from "../../core/zone/date-time-zone";
export type { Disambiguation } from "../../core/zone/wall-clock";
export { fromJavaTime, fromMoment, fromStrftime, translatePattern } from "../../core/dialects/lazy";
export type { PatternDialect } from "../../core/dialects/translate";

// The types that signatures name.
export type { Formatter } from "../../core/engine/layouts/formatter";
export type { PatternOrName } from "../../core/engine/layouts/name";
export type { Reference } from "../../core/engine/settings/options";
export type { IntlOptions, Locales } from "../../core/locale/intl-text";
export type { LocaleLike } from "../../core/locale/tag";
export type { DateOrTime } from "../../core/values/date-or-time";
export type { DateFields, TimeFields } from "../../core/values/field-checks";
export type { ClockChangeOptions } from "../../core/values/local-date-time";
export type { RoundOptions, TimeUnit } from "../../core/values/rounding";
export type {
  GlobalTemporal,
  TemporalDate,
  TemporalDuration,
  TemporalInstant,
  TemporalLike,
  TemporalTime,
  TemporalValue,
} from "../../core/values/temporal";
export type { AmountOf, Amounts, BoundaryOf, UnitOf, WeekOptions } from "../../core/values/units";
export type { ZoneLike } from "../../core/zone/date-time-zone";
