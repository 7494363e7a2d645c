import { tz } from "@date-fns/tz";
import { isValid, lightFormat, parse, parseISO } from "date-fns";

const reference = new Date(0);
const newYork = { in: tz("America/New_York") };
const numeric = (text) => parse(text, "dd/MM/yyyy HH:mm:ss", reference);

export const tasks = {
  iso: (text) => parseISO(text).getTime(),
  date: (text) => parseISO(text),
  numeric,
  named: (text) => parse(text, "MMM dd, yyyy hh:mm a", reference),
  zoned: (text) => parseISO(text, newYork),
  bad: (text) => isValid(numeric(text)) || null,
  print: (millis) => lightFormat(millis, "dd/MM/yyyy HH:mm:ss"),
};
