import moment from "moment-timezone";

export const tasks = {
  iso: (text) => moment.utc(text, moment.ISO_8601).valueOf(),
  date: (text) => moment.utc(text, "YYYY-MM-DD"),
  numeric: (text) => moment.utc(text, "DD/MM/YYYY HH:mm:ss"),
  named: (text) => moment.utc(text, "MMM DD, YYYY hh:mm A"),
  zoned: (text) => moment.tz(text, "YYYY-MM-DD HH:mm:ss", "America/New_York"),
  // Only its strict mode refuses these.
  bad: (text) => moment.utc(text, "DD/MM/YYYY HH:mm:ss", true).isValid() || null,
  print: (millis) => moment.utc(millis).format("DD/MM/YYYY HH:mm:ss"),
};
