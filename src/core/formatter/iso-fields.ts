// Which ISO 8601 format shows a set of fields. A hyphen stands for each leading field left out.

import { fieldIdOf } from "../gregorian/field-id";
import type { DateTimeFieldType } from "../gregorian/field-type";
import { FieldId } from "../gregorian/fields";
import { T } from "../engine/layouts/iso/fixed-parts";
import { digits, type ElementOrText, year } from "../engine/layouts/iso/joda-grammar";
import { IllegalArgumentError } from "../errors";

type Has = (field: FieldId) => boolean;

interface Half {
  readonly pieces: ElementOrText[];
  readonly isIso: boolean;
  /** Whether it may stand together with the other half. */
  readonly combines: boolean;
}

/** The pieces that are not `false`. */
function present(...pieces: (ElementOrText | false)[]): ElementOrText[] {
  return pieces.filter((piece) => piece !== false);
}

function calendarDate(has: Has, extended: boolean): Half {
  const [hasYear, hasMonth, hasDay] = [FieldId.Year, FieldId.MonthOfYear, FieldId.DayOfMonth].map(
    has,
  );
  const pieces = hasMonth
    ? present(
        hasYear ? year() : "-",
        (!hasYear || !hasDay || extended) && "-",
        digits(FieldId.MonthOfYear),
        hasDay && extended && "-",
      )
    : present(hasYear ? year() : "-", "-", "-");
  if (hasDay) pieces.push(digits(FieldId.DayOfMonth));
  return { pieces, isIso: hasMonth || !hasYear, combines: hasDay };
}

function ordinalDate(has: Has, extended: boolean): Half {
  const start = has(FieldId.Year) ? present(year(), extended && "-") : ["-"];
  return { pieces: [...start, digits(FieldId.DayOfYear, 3)], isIso: true, combines: true };
}

function weekDate(has: Has, extended: boolean): Half {
  const [hasYear, hasWeek, hasDay] = [
    FieldId.Weekyear,
    FieldId.WeekOfWeekyear,
    FieldId.DayOfWeek,
  ].map(has);
  const pieces = present(
    hasYear && year(FieldId.Weekyear),
    (!hasYear || extended) && "-",
    "W",
    hasWeek && digits(FieldId.WeekOfWeekyear),
    hasDay && (!hasWeek || extended) && "-",
    hasDay && digits(FieldId.DayOfWeek, 1),
  );
  return { pieces, isIso: hasWeek || !hasYear, combines: hasDay };
}

function dateHalf(has: Has, extended: boolean): Half | undefined {
  if (has(FieldId.MonthOfYear)) return calendarDate(has, extended);
  if (has(FieldId.DayOfYear)) return ordinalDate(has, extended);
  if (has(FieldId.WeekOfWeekyear)) return weekDate(has, extended);
  if (has(FieldId.DayOfMonth)) return calendarDate(has, extended);
  if (has(FieldId.DayOfWeek)) return weekDate(has, extended);
  const field = [FieldId.Year, FieldId.Weekyear].find(has);
  return field === undefined ? undefined : { pieces: [year(field)], isIso: true, combines: false };
}

function timeHalf(has: Has, extended: boolean): Half | undefined {
  const fields = [
    FieldId.HourOfDay,
    FieldId.MinuteOfHour,
    FieldId.SecondOfMinute,
    FieldId.MillisOfSecond,
  ];
  const shown = fields.map(has);
  const last = shown.lastIndexOf(true);
  if (last < 0) return undefined;
  const pieces = fields.slice(0, last + 1).flatMap((field, index) => {
    if (field === FieldId.MillisOfSecond) return [".", digits(field, 3)];
    return shown[index]
      ? present(extended && index > 0 && shown[index - 1] && ":", digits(field))
      : "-";
  });
  const first = shown.indexOf(true);
  const isUnbroken = first < 3 && shown.slice(first, last).every(Boolean);
  return { pieces, isIso: isUnbroken, combines: isUnbroken && first === 0 };
}

export function piecesForFields(
  types: Iterable<DateTimeFieldType> | null,
  extended: boolean,
  strictISO: boolean,
): ElementOrText[] {
  const given = [...(types ?? [])];
  const ids = given.map(fieldIdOf);
  const has: Has = (field) => ids.includes(field);
  const [date, time] = [dateHalf(has, extended), timeHalf(has, extended)];
  const halves = [date, time].filter((half) => half !== undefined);
  const isIso = halves.every((half) => half.isIso && (half.combines || halves.length === 1));
  if (halves.length === 0 || (strictISO && !isIso)) {
    throw new IllegalArgumentError(
      `ISO 8601 has no format for the fields [${[...new Set(given)].join(", ")}]`,
    );
  }
  return date && time ? [...date.pieces, T, ...time.pieces] : halves[0].pieces;
}
