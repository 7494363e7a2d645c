// Options as users give them.

import type { LocaleLike } from "../../locale/tag";
import type { ZoneLike } from "../../zone/date-time-zone";
import type { Disambiguation } from "../../zone/wall-clock";
import type { Mode } from "./rules";

/** Which of day, month and year comes first, second and third. */
export type DateOrder = "DMY" | "MDY" | "YMD";

/** A `LocalDate`, `LocalDateTime` or `DateTime`. */
export interface Reference {
  readonly [Symbol.toStringTag]: "LocalDate" | "LocalDateTime" | "DateTime";
}

/** How text is read. A call's options beat a formatter's, which beat `configure`. */
export interface ParseOptions {
  /** The zone of text that names none, and of the result. By default the host's. */
  readonly zone?: ZoneLike | undefined;
  /** The language of names and styles. By default `"en-US"`, whatever the host's. */
  readonly locale?: LocaleLike | undefined;
  /** By default `"smart"`. */
  readonly mode?: Mode | undefined;
  /** Whether the result keeps the offset in the text as its zone. */
  readonly offsetParsed?: boolean | undefined;
  /**
   * Two-digit years fall in `pivotYear` − 50 to `pivotYear` + 49. By default this year − 30. `"past"`
   * is the latest year that does not put the date in the future.
   */
  readonly pivotYear?: number | "past" | undefined;
  /**
   * The year of text that has a month or day but no year. By default 2000. `"recent"` is the latest
   * year that puts the date at most a day ahead of now.
   */
  readonly defaultYear?: number | "recent" | undefined;
  /** The order of the numbers in `03/04/24`, for `"auto"` and `inferFormat`. The locale does not imply it. */
  readonly dateOrder?: DateOrder | undefined;
  /** By default a skipped local time is refused, and a repeated one is the earlier. */
  readonly disambiguation?: Disambiguation | undefined;
  /** More zone abbreviations, as `{ IST: "+05:30" }`. */
  readonly zoneNames?: Readonly<Record<string, ZoneLike>> | undefined;
  /** Gives a text the larger fields that it lacks, and stands in for now. */
  readonly reference?: Reference | undefined;
  /**
   * Settles text that fits more than one day, as `Jan 5`, `Friday` and `9am` do: it is the first such moment
   * from now on, or the last up to now. It wins over the fields of `reference`, and `defaultYear` wins over it.
   */
  readonly prefer?: "future" | "past" | undefined;
  /** Whether `next Friday` counts from today or by ISO weeks, for `"relative"`. Where both agree, it is not needed. */
  readonly weekdays?: "nearest" | "by-week" | undefined;
  /** `Intl`'s id of the calendar that the text is in. It needs `implicit-time/calendars`. */
  readonly calendar?: string | undefined;
}
