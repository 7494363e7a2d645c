// Grafana's and Elasticsearch's sums: `now-15m`, `now-1d/d`, and `-7d`.
//
// sum := ["now"] (("+" | "-") [count] unit | "/" unit)*      "/" rounds down

import type { Settings } from "../../core/engine/settings/settings";
import { Try } from "../../core/option/try";
import type { DateTime } from "../../core/values/date-time";
import { amountOfUnit } from "./amounts";
import { nowOf } from "./now";
import type { RelativeUnit } from "./phrases";

const UNITS: Record<string, RelativeUnit> = {
  s: "seconds",
  m: "minutes",
  h: "hours",
  H: "hours",
  d: "days",
  w: "weeks",
  M: "months",
  Q: "quarters",
  y: "years",
};
const SUM = /^(?:now|[-+]\d+[smhHdwMQy])(?: ?[-+] ?\d*[smhHdwMQy]|\/[smhHdwMQy])*$/;
const TERM = /([-+/]) ?(\d*)([a-z])/gi;

export function sumOf(text: string, settings: Settings): DateTime | undefined {
  if (!SUM.test(text)) return undefined;
  return [...text.matchAll(TERM)].reduce((moment, [, sign, count, letter]) => {
    const unit = UNITS[letter];
    return sign === "/"
      ? moment.startOf(unit.slice(0, -1) as "day")
      : moment.plus(amountOfUnit(unit, Number(sign + (count || 1))).length);
  }, nowOf(settings));
}

/** A sum that ends by rounding stands for all of that unit in a range, as it does in Grafana. */
export function roundedOf(
  text: string,
  settings: Settings,
): { start: DateTime; unit: RelativeUnit } | undefined {
  const start = text.at(-2) === "/" && Try(() => sumOf(text, settings)).getOrElse(undefined);
  return start ? { start, unit: UNITS[text.at(-1)!] } : undefined;
}
