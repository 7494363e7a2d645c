import { Choice } from "../../core/engine/elements/choice";
import type { Element } from "../../core/engine/elements/element";
import { NumberElement } from "../../core/engine/elements/number";
import { fixed, sequence } from "../../core/engine/layouts/iso/joda-grammar";
import { IsoSyntax } from "../../core/engine/reading/iso-syntax";
import type { Target } from "../../core/engine/reading/target";
import { Has } from "../../core/gregorian/field-set";
import { FieldId } from "../../core/gregorian/fields";
import { lazy } from "../../core/util/cache";

export const YEAR_MONTH: Target = {
  type: "YearMonth",
  fields: Has.Era | Has.Year | Has.Quarter | Has.Month,
  needs: [
    [Has.AnyYear, "year"],
    [Has.Month, "month"],
  ],
  iso: IsoSyntax.Date,
  isoName: "an ISO year and month",
};

const ISO_MONTH_DAY = lazy(() => {
  const pair = (field: FieldId): Element =>
    new NumberElement(field, { minDigits: 2, maxDigits: 2, isExact: true });
  const extended = sequence("--", pair(FieldId.MonthOfYear), "-", pair(FieldId.DayOfMonth));
  const basic = sequence("--", fixed(FieldId.MonthOfYear), fixed(FieldId.DayOfMonth));
  return { extended, either: new Choice([basic, extended]) };
});

export const MONTH_DAY: Target = {
  type: "MonthDay",
  fields: Has.Month | Has.Day,
  needs: [
    [Has.Month, "month"],
    [Has.Day, "day"],
  ],
  iso: IsoSyntax.Date,
  isoName: "an ISO month and day, such as --12-25",
  readOwnIso: (reading, text, position) =>
    text.startsWith("--", position)
      ? ISO_MONTH_DAY()[reading.rules.readsWholeIso ? "either" : "extended"].parse(
          reading,
          text,
          position,
        )
      : undefined,
};
