import { utcFormat, utcParse } from "d3-time-format";

const iso = utcParse("%Y-%m-%dT%H:%M:%S.%L%Z");
const date = utcParse("%Y-%m-%d");
const numeric = utcParse("%d/%m/%Y %H:%M:%S");

export const tasks = {
  field: (text) => date(text).getUTCDate(),
  iso: (text) => iso(text).getTime(),
  date,
  numeric,
  named: utcParse("%b %d, %Y %I:%M %p"),
  bad: numeric,
  print: utcFormat("%d/%m/%Y %H:%M:%S"),
};
