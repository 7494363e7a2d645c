// Finds the offset and the names of zones in an outline whose time has been claimed.

import { HOUR_MILLIS, MINUTE_MILLIS, startOfYear } from "../calendar/iso";
import { Claimed, type Draft } from "./draft";
import type { Guard } from "./guess";
import { Role } from "./lexicon";
import type { TimeFound } from "./time";

const OFFSET = "[-+](?:00?(?::00){1,2}|0000|00?(?:'00'?|')?)(?![0:])";
/** UTC or GMT with an offset, Z, or a name. These may stand anywhere. */
const NAMED = new RegExp(`U ?(?:${OFFSET}(?:\\.00(?!0))?|[-+]000(?!0))|Z(?:00'00'?)?|[UzXI]`, "g");
/** A bare offset follows the time or a zone. With only hours, it could be the start of the date. */
const AFTER_TIME = new RegExp(`(?<=[=#][ ,(]*)(?!-00? ?[ML])${OFFSET}(?![-./][0ML])`, "g");
/** Otherwise it ends the text, and only a space or a plus tells it from a part of the date. */
const AT_END = /(?:(?<= )[-+]00:?00|\+00(?::?00)?|(?<=^0000-00-00)-00:00)(?=[ #()[\]"]*$)/g;

const LETTERS: Record<string, string> = {
  [Role.Utc]: "z",
  [Role.ZoneName]: "z",
  [Role.LongZoneName]: "zzzz",
  [Role.ZoneId]: "ZZZ",
};
const MOST_HOURS = 15;

const IS_REAL_OFFSET: Guard = ({ bucket }) =>
  Math.abs(bucket.offset ?? 0) <= MOST_HOURS * HOUR_MILLIS;
/** Only a town's own mean time has seconds in its offset, and the last of those ended in 1972. */
const IS_MEAN_TIME: Guard = ({ bucket, result }) =>
  bucket.offset! % MINUTE_MILLIS !== 0 && result.epochDay < startOfYear(1973) && result.hasDate;
/** 10:30-11:30 and 1030-1130 are ranges, and 10:30-05:00 need not be. */
const IS_NO_RANGE: Guard = ({ bucket, result }) => -bucket.offset! <= result.millisOfDay;

/** Claims every zone. Returns the guards that they need, or `null` if they cannot be zones. */
export function claimZones(draft: Draft, time: TimeFound | undefined): Guard[] | null {
  for (const [start, end] of draft.spansOf(NAMED)) {
    const written = draft.outline.slice(start, end);
    if (written[0] === Role.Zulu && !/[=0] ?$/.test(draft.outline.slice(0, start))) return null;
    const sign = written.search(/[-+]/);
    if (sign > 0 && /^U |0000|00:00$/.test(written)) {
      draft.claim([start + sign, end], written.includes(":") ? "ZZ" : "Z");
      draft.mark([start, end], Claimed.Other);
    } else {
      draft.claim([start, end], LETTERS[written[0]] ?? "ZZ");
    }
  }

  const guards: Guard[] = [];
  const isIso = draft.cells.some(({ text }) => text === "T");
  for (const expression of [AFTER_TIME, AFTER_TIME, AT_END]) {
    for (const [start, end] of draft.spansOf(expression)) {
      const written = draft.outline.slice(start, end);

      if (
        written[0] === "-" &&
        draft.outline[start - 1] === Claimed.Time &&
        !time!.hasSeconds &&
        !isIso
      ) {
        // 9:00-5:00 and 22:00-02:00 are ranges, except where ISO 8601 has them as offsets.
        if (written !== "-0000" && !/^0000-00-00 ={5}-00/.test(draft.outline)) return null;
        guards.push(IS_NO_RANGE);
      }
      if (!isIso) {
        if (written.length > "+00:00'".length) guards.push(IS_MEAN_TIME);
        guards.push(IS_REAL_OFFSET);
      }
      draft.claim([start, end], written.includes(":") ? "ZZ" : "Z");
    }
  }
  // A word for the time may stand on the far side of its zone.
  for (const span of draft.spansOf(/(?<==[-=# ,()tN]*)[tN]|t(?=[=# ,()t]*=)/g))
    draft.mark(span, Claimed.Other);
  return guards;
}
