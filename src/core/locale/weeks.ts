// How a locale counts its weeks.

import { UnsupportedOperationError } from "../errors";
import { cached } from "../util/cache";
import { quote } from "../util/quote";
import { DEFAULT_LOCALE } from "./tag";

export interface WeekRule {
  /** From 1 for Monday to 7 for Sunday. */
  readonly firstDay: number;
  /** How many days of a year its first week has at the least. */
  readonly minimalDays: number;
}

interface WithWeeks {
  readonly weekInfo?: Partial<WeekRule>;
  getWeekInfo?(): Partial<WeekRule>;
}

/** Newer runtimes no longer tell `minimalDays`. These regions have 4, and all others 1. */
const FOUR_DAYS =
  "AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA";

export const weekRuleOf: (locale: string) => WeekRule = cached(64, (tag: string) => {
  if (tag === DEFAULT_LOCALE) return { firstDay: 7, minimalDays: 1 };
  const locale: Intl.Locale & WithWeeks = new Intl.Locale(tag).maximize();
  const { firstDay, minimalDays } = locale.getWeekInfo?.() ?? locale.weekInfo ?? {};
  if (firstDay === undefined)
    throw new UnsupportedOperationError(`This runtime does not tell the weeks of ${quote(tag)}`);
  return { firstDay, minimalDays: minimalDays ?? (FOUR_DAYS.includes(locale.region!) ? 4 : 1) };
});
