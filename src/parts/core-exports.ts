// What both `implicit-time/core` and the full entries export.

export { DateTimeFieldType } from "../calendar/field-type";
export type { FormatName } from "../engine/formats/name";
export type { Checked } from "../engine/formats/pattern/checked";
export { type Configuration, configure } from "../engine/settings/configuration";
export type { DateOrder, ParseOptions } from "../engine/settings/options";
export type { Mode } from "../engine/settings/rules";
export * from "../errors";
export { DateTimeFormatterBuilder } from "../format/builder";
export { DateTimeFormat } from "../format/date-time-format";
export type { DateTimeParser, DateTimePrinter, Printable } from "../format/extension";
export { DateTimeFormatter } from "../format/formatter";
export { ISODateTimeFormat } from "../format/iso-date-time-format";
export { DateTimeParserBucket } from "../format/parser-bucket";
export * from "../option/option";
export * from "../option/try";
export type { Format } from "../strings/arguments";
export * from "../strings/functions";
export { DateTime } from "../values/date-time";
export { LocalDate } from "../values/local-date";
export { LocalDateTime } from "../values/local-date-time";
export { LocalTime } from "../values/local-time";
export { DateTimeZone } from "../zone/date-time-zone";
export type { Disambiguation } from "../zone/wall-clock";
export { fromJavaTime } from "../dialects/java-time";
export { fromMoment } from "../dialects/moment";
export { fromStrftime } from "../dialects/strftime";
export { type PatternDialect, translatePattern } from "../dialects/translate";
