import { DateTime, DateTimeFormat } from "../../dist/index.mjs";

const printer = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss");

export const toMillis = (value) => value.getMillis?.() ?? Date.parse(value.toString());
export const tasks = {
  field: (text) => text.toLocalDate().day,
  iso: (text) => text.toDateTime().getMillis(),
  cut: (text) => text.toDateTime().getMillis(),
  millis: (text) => text.toDateTime().getMillis(),
  date: (text) => text.toLocalDate(),
  numeric: (text) => text.toDateTime("dd/MM/yyyy HH:mm:ss"),
  named: (text) => text.toDateTime("MMM dd, yyyy hh:mm a"),
  zoned: (text) => text.toDateTime("yyyy-MM-dd HH:mm:ss", { zone: "America/New_York" }),
  bad: (text) => text.toDateTimeOption("dd/MM/yyyy HH:mm:ss").orNull(),
  print: (millis) => printer.print(millis),
  // Reading a character makes the runtime join the text's pieces, as any use of it does.
  shown: (millis) => new DateTime(millis).toString("dd/MM/yyyy HH:mm:ss").charCodeAt(18),
};
