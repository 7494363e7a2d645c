import { utcFormat, utcParse } from "d3-time-format";

const iso = utcParse("%Y-%m-%dT%H:%M:%S.%L%Z");
const numeric = utcParse("%d/%m/%Y %H:%M:%S");

export const tasks = {
  iso: (text) => iso(text).getTime(),
  date: utcParse("%Y-%m-%d"),
  numeric,
  named: utcParse("%b %d, %Y %I:%M %p"),
  bad: numeric,
  print: utcFormat("%d/%m/%Y %H:%M:%S"),
};
