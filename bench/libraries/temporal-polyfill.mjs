import { Temporal } from "temporal-polyfill";

export const toMillis = (value) => value.epochMilliseconds ?? Date.parse(value.toString());
export const tasks = {
  iso: (text) => Temporal.Instant.from(text).epochMilliseconds,
  date: (text) => Temporal.PlainDate.from(text),
  zoned: (text) => Temporal.PlainDateTime.from(text).toZonedDateTime("America/New_York"),
};
