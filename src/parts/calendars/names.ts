// A calendar's names for its months and eras in a locale, learnt from `Intl`.

import { DAY_MILLIS } from "../../core/gregorian/iso";
import { intlFormat, partAt } from "../../core/locale/tag";
import { cached } from "../../core/util/cache";
import { type Calendar, calendarById } from "./calendar";

export const NAME_WIDTHS = ["long", "short", "narrow"] as const;

/** A day in each era or each month. */
function sampleDays(calendar: Calendar, type: "era" | "month"): number[] {
  if (type === "era")
    return calendar.eras.map(({ start }) => (calendar.eras.length > 1 ? start : 0));
  return Array.from({ length: 12 }, (_, month) =>
    calendar.epochDayOf(calendar.eras[0], 1440, month + 1, 15),
  );
}

/** The key is the calendar, the locale, "era" or "month", the width and whether a day stands by. */
const learnt: (key: string) => readonly string[] = cached(256, (key: string) => {
  const [id, locale, type, width, day] = key.split(" ") as [
    string,
    string,
    "era" | "month",
    string,
    string,
  ];
  const format = intlFormat(locale, {
    calendar: id,
    [type]: width,
    ...(day ? { day: "numeric", year: "numeric" } : {}),
  });
  return sampleDays(calendarById(id), type).map((epochDay) =>
    partAt(format, type, epochDay * DAY_MILLIS),
  );
});

export function calendarNames(
  { id }: Calendar,
  locale: string,
  type: "era" | "month",
  width: (typeof NAME_WIDTHS)[number],
  hasDay: boolean,
): readonly string[] {
  return learnt(`${id} ${locale} ${type} ${width} ${hasDay ? "day" : ""}`);
}
