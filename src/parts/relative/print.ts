// `3 hours ago` and `tomorrow`, through `Intl.RelativeTimeFormat`.

import { epochMillisOf, type View } from "../../core/engine/elements/view";
import { cannotPrint } from "../../core/engine/layouts/whole";
import { has, Has } from "../../core/gregorian/field-set";
import { DAY_MILLIS } from "../../core/gregorian/iso";
import { relativeFormat } from "../../core/locale/relative";
import { cached } from "../../core/util/cache";
import { WALL_DAY } from "../../core/util/members";
import { DateTime } from "../../core/values/date-time";
import { LocalDate } from "../../core/values/local-date";
import { TRUSTED } from "../../core/values/value";
import { offsetOfWall } from "../../core/zone/wall-clock";
import { Period } from "../amounts/period";
import { nowOf } from "./now";

const LARGEST_FIRST = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"] as const;

const formatsIn = cached(32, (locale: string) => ({
  counted: relativeFormat(locale, { numeric: "always" }),
  worded: relativeFormat(locale, { numeric: "auto" }),
}));

export function printRelative(view: View): string {
  const { fields, epochDay, millisOfDay, settings } = view;
  if (!has(fields, Has.Year) || !has(fields, Has.Day))
    throw cannotPrint("relative", "it has no whole date");
  // A `DateTime` counts the days of its own zone.
  const now = view.zone ? nowOf(settings).withZone(view.zone) : nowOf(settings);
  const wall = epochDay * DAY_MILLIS + millisOfDay;
  const period = has(fields, Has.Time)
    ? new Period(
        now,
        new DateTime(
          view.zone ? epochMillisOf(view) : wall - offsetOfWall(now.getZone(), wall, "compatible")!,
          now.getZone(),
        ),
      )
    : new Period(now.toLocalDate(), new LocalDate(TRUSTED, epochDay));
  const unit =
    LARGEST_FIRST.find((each) => period[each] !== 0) ??
    (has(fields, Has.Time) ? "seconds" : "days");
  const count = period[unit];
  // Words name a day or a month of the calendar: 40 hours ago may be two days back, and is then not yesterday.
  const isWorded = count === 0 || (unit === "days" && epochDay - now[WALL_DAY]() === count);
  return formatsIn(settings.locale)[isWorded ? "worded" : "counted"].format(count, unit);
}
