// Finds the offset and the names of zones in an outline whose time has been claimed.
//
// zone   := ("UTC" | "GMT") [offset] | "Z" | name | id      anywhere
//         | offset                                          after the time or a zone, or last
// offset := sign (hour ":" mm [":" ss] | HHmm | hour ["'" mm "'"])

import { Claimed, type Draft, type Span } from "../draft";
import type { Veto } from "../guess";
import { Role } from "../role";
import {
  CLAIMED,
  DIGIT,
  FOUR,
  ISO_DATE,
  MONTH,
  OF_A_DATE,
  ONE_OR_TWO,
  PAIR,
  SIGN,
} from "./classes";
import { vetoesOfNames, vetoesOfOffset } from "./false-offsets";
import {
  zeroOrMore,
  digits,
  either,
  END,
  ending,
  followedBy,
  inTurn,
  maybe,
  notFollowedBy,
  oneOf,
  precededBy,
  starting,
} from "./forms";
import type { TimeFound } from "./time";

/** Reads PDF's `D:20231225103000+02'00'`. */
const PDF_MINUTES = inTurn("'", maybe(PAIR, maybe("'")));

/** Reads OFX's `20231225103000[-7:MST]`. */
const COLON_AND_NAME = followedBy(":", Claimed.Other);

const OFFSET = inTurn(
  SIGN,
  either(inTurn(ONE_OR_TWO, ":00", maybe(":00")), FOUR, inTurn(ONE_OR_TWO, maybe(PDF_MINUTES))),
  either(notFollowedBy(oneOf(DIGIT, ":")), COLON_AND_NAME),
);

/** Reads `GMT+5.30`, as Finnish has it. */
const MINUTES_AFTER_POINT = inTurn(".", PAIR, notFollowedBy(DIGIT));

/** Reads `GMT+530`. */
const THREE_DIGIT_OFFSET = inTurn(SIGN, digits(3), notFollowedBy(DIGIT));

/** Reads `10:30 UTC+2`. */
const UTC_AND_OFFSET = inTurn(
  Role.Utc,
  maybe(" "),
  either(inTurn(OFFSET, maybe(MINUTES_AFTER_POINT)), THREE_DIGIT_OFFSET),
);

/** Reads PDF's `D:20231225103000Z00'00'`. */
const PDF_ZERO = inTurn("00'00", maybe("'"));

/** Reads `10:30 EST` and `10:30 Asia/Tokyo`. */
const NAME = oneOf(Role.Utc, Role.ZoneName, Role.LongZoneName, Role.ZoneId);

const NAMED = either(UTC_AND_OFFSET, inTurn(Role.Zulu, maybe(PDF_ZERO)), NAME);
const LETTERS: Record<string, string | undefined> = {
  [Role.Utc]: "z",
  [Role.ZoneName]: "z",
  [Role.LongZoneName]: "zzzz",
  [Role.ZoneId]: "ZZZ",
};

/** Refuses `Z 25 Dec 2023`: a lone letter is a zone only straight after a number or the time. */
function isStrayZ(written: string, before: string): boolean {
  return written[0] === Role.Zulu && !ending(oneOf(Claimed.Time, DIGIT), maybe(" ")).test(before);
}

/** Reads `GMT +2` and `GMT+0100 (CET)`, in which the name only leads in to an offset. */
const LEAD_IN = either(starting(Role.Utc, " "), FOUR, ending("00:00"));

/** Refuses `10:30:00 -12 Dec 2023` as an offset, as the hours are the day. */
const DAY_AND_MONTH = inTurn("-", ONE_OR_TWO, maybe(" "), MONTH);

/** Refuses `10:30:00-25.12.2023` as one too. */
const REST_OF_DATE = inTurn(oneOf("-./"), OF_A_DATE);

/** Reads `10:30:00 +01 Dec 25 2023`. */
const AFTER_TIME = inTurn(
  precededBy(oneOf(CLAIMED), zeroOrMore(oneOf(" ,(["))),
  notFollowedBy(DAY_AND_MONTH),
  OFFSET,
  notFollowedBy(REST_OF_DATE),
);

/** Reads `Mon Dec 25 10:30:00 2023 -0500`. */
const APART_OFFSET = inTurn(precededBy(" "), SIGN, PAIR, maybe(":"), PAIR);

/** Reads `2023-12-25+01:00`. */
const PLUS_OFFSET = inTurn("+", PAIR, maybe(maybe(":"), PAIR));

/** Reads XML's `2023-12-25-05:00`. */
const OFFSET_OF_ISO_DATE = inTurn(precededBy(starting(ISO_DATE)), "-00:00");

const AT_END = inTurn(
  either(APART_OFFSET, PLUS_OFFSET, OFFSET_OF_ISO_DATE),
  followedBy(zeroOrMore(oneOf(' ()[]"', Claimed.Other)), END),
);

const BY_THE_ZONE: string = `${CLAIMED} ,()${Role.TimeWord}`;

/** Reads `Dec 25 2023 at EST 10:30`, whose word for the time stands on the far side of its zone. */
const WORD_BEYOND_ZONE = either(
  inTurn(
    precededBy(Claimed.Time, zeroOrMore(oneOf("-", BY_THE_ZONE, Role.MinuteMark))),
    oneOf(Role.TimeWord, Role.MinuteMark),
  ),
  inTurn(Role.TimeWord, followedBy(zeroOrMore(oneOf(BY_THE_ZONE)), Claimed.Time)),
);

function claimOffset(draft: Draft, span: Span): void {
  draft.claim(span, draft.outline.slice(...span).includes(":") ? "ZZ" : "Z");
}

/** Claims every zone. Returns the vetoes that they need, or `null` if they cannot be zones. */
export function claimZones(draft: Draft, time: TimeFound | undefined): Veto[] | null {
  const vetoes = vetoesOfNames(draft);
  for (const [start, end] of draft.spansOf(NAMED)) {
    const written = draft.outline.slice(start, end);
    if (isStrayZ(written, draft.outline.slice(0, start))) return null;
    const sign = written.search(SIGN);
    if (sign > 0 && LEAD_IN.test(written)) {
      claimOffset(draft, [start + sign, end]);
      draft.mark([start, end], Claimed.Other);
    } else {
      draft.claim([start, end], LETTERS[written[0]] ?? "ZZ");
    }
  }

  // A second offset may follow the first, as in "+01:00 (+0100)".
  for (const form of [AFTER_TIME, AFTER_TIME, AT_END]) {
    for (const span of draft.spansOf(form)) {
      const own = vetoesOfOffset(draft, span, time);
      if (!own) return null;
      vetoes.push(...own);
      claimOffset(draft, span);
    }
  }
  for (const span of draft.spansOf(WORD_BEYOND_ZONE)) draft.mark(span, Claimed.Other);
  return vetoes;
}
