import { Has, has } from "../../gregorian/field-set";
import { IsoSyntax } from "./iso-syntax";
import type { Reading } from "./reading";

/** The type that a text is read as. The engine knows no type but by this description. */
export interface Target {
  /** The name of its class. */
  readonly type: string;
  /** What its values have. The text may have more, which is checked and then dropped. */
  readonly fields: Has;
  /** What the text has to have, each with what a message calls it. */
  readonly needs: readonly (readonly [Has, what: string])[];
  /** The ISO text that it is read from, and what a message calls that. */
  readonly iso: IsoSyntax;
  readonly isoName: string;
  /** Reads ISO text that only this type has, if that stands at `position`. */
  readonly readOwnIso?: (reading: Reading, text: string, position: number) => number | undefined;
}

/** The core's types. */
export const Target: Readonly<
  Record<"DateTime" | "LocalDate" | "LocalTime" | "LocalDateTime", Target>
> = {
  DateTime: {
    type: "DateTime",
    fields: Has.All,
    needs: [],
    iso: IsoSyntax.All,
    isoName: "an ISO date and time",
  },
  LocalDate: {
    type: "LocalDate",
    fields: Has.Date,
    needs: [[Has.Date, "date"]],
    iso: IsoSyntax.Date,
    isoName: "an ISO date",
  },
  LocalTime: {
    type: "LocalTime",
    fields: Has.Time,
    needs: [],
    iso: IsoSyntax.LocalTime,
    isoName: "an ISO time",
  },
  LocalDateTime: {
    type: "LocalDateTime",
    fields: Has.Date | Has.Time,
    needs: [],
    iso: IsoSyntax.LocalDateTime,
    isoName: "an ISO local date and time",
  },
};

/** Whether the type has a month and no day, as a `YearMonth` does. */
export function wantsMonth({ fields }: Target): boolean {
  return has(fields, Has.Month) && !has(fields, Has.Day);
}
