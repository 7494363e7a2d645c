import dayjs from "dayjs";
import customParseFormat from "dayjs/plugin/customParseFormat.js";
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";

[customParseFormat, utc, timezone].forEach((plugin) => dayjs.extend(plugin));

export const tasks = {
  iso: (text) => dayjs(text).valueOf(),
  date: (text) => dayjs(text),
  numeric: (text) => dayjs(text, "DD/MM/YYYY HH:mm:ss"),
  named: (text) => dayjs(text, "MMM DD, YYYY hh:mm A"),
  zoned: (text) => dayjs.tz(text, "America/New_York"),
  // Only its strict mode refuses these.
  bad: (text) => dayjs(text, "DD/MM/YYYY HH:mm:ss", true).isValid() || null,
  print: (millis) => dayjs(millis).format("DD/MM/YYYY HH:mm:ss"),
};
