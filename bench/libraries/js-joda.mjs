import { createRequire } from "node:module";

// Its plugins extend the CommonJS copy of the core.
const require = createRequire(import.meta.url);
const {
  DateTimeFormatter,
  Instant,
  LocalDate,
  LocalDateTime,
  OffsetDateTime,
  ZoneId,
  ZoneOffset,
} = require("@js-joda/core");
require("@js-joda/timezone");
require("@js-joda/locale_en-us");
const { Locale } = require("@js-joda/locale");

const numeric = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss");
const named = DateTimeFormatter.ofPattern("MMM dd, yyyy hh:mm a").withLocale(Locale.US);
const dashed = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");
const newYork = ZoneId.of("America/New_York");

export function toMillis(value) {
  const local = value.atStartOfDay?.() ?? value;
  return local.toInstant(ZoneOffset.UTC).toEpochMilli();
}

export const tasks = {
  field: (text) => LocalDate.parse(text).dayOfMonth(),
  iso: (text) => OffsetDateTime.parse(text).toInstant().toEpochMilli(),
  date: (text) => LocalDate.parse(text),
  numeric: (text) => LocalDateTime.parse(text, numeric),
  named: (text) => LocalDateTime.parse(text, named),
  zoned: (text) => LocalDateTime.parse(text, dashed).atZone(newYork),
  bad(text) {
    try {
      return LocalDateTime.parse(text, numeric);
    } catch {
      return null;
    }
  },
  print: (millis) =>
    LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC).format(numeric),
  shown: (millis) => tasks.print(millis).charCodeAt(18),
};
