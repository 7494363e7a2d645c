import { DateTime, IANAZone } from "luxon";

function parser(pattern, options) {
  const built = DateTime.buildFormatParser(pattern);
  return (text) => DateTime.fromFormatParser(text, built, options);
}
const numeric = parser("dd/MM/yyyy HH:mm:ss");

export const tasks = {
  field: (text) => DateTime.fromISO(text).day,
  iso: (text) => DateTime.fromISO(text).toMillis(),
  date: (text) => DateTime.fromISO(text),
  numeric,
  named: parser("MMM dd, yyyy hh:mm a"),
  zoned: parser("yyyy-MM-dd HH:mm:ss", { zone: IANAZone.create("America/New_York") }),
  bad: (text) => numeric(text).isValid || null,
  print: (millis) => DateTime.fromMillis(millis).toFormat("dd/MM/yyyy HH:mm:ss"),
};
