// `findDates` with no format: the longest stretch around each core that the guesser reads, if it is whole.

import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { resolveTarget } from "../../core/engine/resolve/target";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { has, Has } from "../../core/gregorian/field-set";
import { yearOf } from "../../core/gregorian/iso";
import { languageOf } from "../../core/locale/other-names";
import { fitsOf, readGuessing } from "../auto/auto";
import { typeOf, valueOf } from "../auto/columns/reader";
import type { Span } from "../auto/draft";
import type { Guess } from "../auto/guess";
import { candidatesOf } from "../auto/guesser";
import { notationOf } from "../auto/notation";
import type { DateMatch, SureMatch } from "./find-dates";
import { coreEndsCleanly, endsCleanly, isPartOfName } from "./rules/edges";
import { isCutShort, isMeantAsTime, type Timed } from "./rules/times";
import { hasYearNearby, leavesEra } from "./rules/years";
import { type Scene, sceneOf } from "./scene";
import { eachStretch, type Stretch } from "./spans";

/** A stretch that the guesser has read. Of an open one, it has the first guess. */
interface Offer extends Timed {
  readonly match: DateMatch;
}

/** Numbers such as 1234-12-12 are more likely a part's. Beside a name, a year may be far older. */
function isLikely(guess: Guess, { result, settings }: Reading): boolean {
  const year = yearOf(result.epochDay);
  const { date } = guess;
  if (date.isPacked) {
    const isOrderKnown =
      date.yearDigits === 4 && (date.order === "yMd" || settings.dateOrder !== undefined);
    return isOrderKnown && year >= 1950 && year < 2050;
  }
  // In English, 2019.3.1 is a version.
  const isLikeVersion =
    guess.isBareNumbers &&
    date.order === "yMd" &&
    date.yearDigits === 4 &&
    !date.isPadded &&
    date.gaps.join("") === "..";
  if (isLikeVersion && languageOf(settings.locale) === "en") return false;
  return year >= (date.hasNamedMonth || date.hasMarks ? 1000 : 1800) && year < 2200;
}

function openOffer(reading: Reading, text: string, span: Span): Offer | undefined {
  const { millisOfDay } = reading.result;
  const candidates = fitsOf(text, reading.settings, reading.target).map(({ format }) => format);
  if (candidates.some((format) => notationOf(format).date.isPacked)) return undefined;
  const guess = candidatesOf(text, reading.settings).shape.guesses.find(
    ({ format }) => format === candidates[0],
  )!;
  return { span, guess, millisOfDay, match: { index: span[0], text, value: null, candidates } };
}

function offerAt(reading: Reading, scene: Scene, span: Span): Offer | undefined {
  const text = scene.text.slice(...span);
  reading.restart();
  const guess = readGuessing(reading, text);
  if (!guess)
    return reading.fault.failure?.code === "ambiguous-order"
      ? openOffer(reading, text, span)
      : undefined;
  if (
    guess.kind === "none" ||
    guess.kind === "month" ||
    guess.kind === "count" ||
    !isLikely(guess, reading)
  )
    return undefined;
  if (!resolveTarget(reading, has(guess, Has.Zone) ? Target.DateTime : Target.LocalDateTime))
    return undefined;
  const value = valueOf(typeOf([guess]), reading) as SureMatch["value"];
  const match = { index: span[0], text, value, format: guess.isForeign ? "auto" : guess.format };
  return { span, guess, millisOfDay: reading.result.millisOfDay, match };
}

/** The longest offer from `start` that has a whole time, and the longest with no time. */
function offersFrom(
  reading: Reading,
  scene: Scene,
  { core, ends }: Stretch,
  start: number,
): { timed?: Offer; dated?: Offer; isCut: boolean } {
  let isCut = false;
  for (const end of ends) {
    const isClean = end === core[1] ? coreEndsCleanly(scene, core) : endsCleanly(scene, end);
    const offer = isClean ? offerAt(reading, scene, [start, end]) : undefined;
    if (!offer) continue;
    if (!has(offer.guess, Has.Time)) {
      // Beyond its core, a date takes only a whole year or an era.
      if (
        end === core[1] ||
        (!has(offer.guess, Has.Zone) &&
          (offer.guess.date.yearDigits === 4 || has(offer.guess, Has.Era)) &&
          !/^\W*$/.test(scene.text.slice(core[1], end)))
      )
        return { dated: offer, isCut };
    } else if (!isCut && isMeantAsTime(scene, offer)) {
      isCut = isCutShort(scene, offer);
      if (!isCut) return { timed: offer, isCut };
    }
  }
  return { isCut };
}

function offerAround(reading: Reading, scene: Scene, stretch: Stretch): Offer | undefined {
  const { timed, dated, isCut } = offersFrom(reading, scene, stretch, stretch.start);
  if (timed || isCut || !dated) return timed ?? dated;
  for (const start of stretch.earlier) {
    const earlier = offersFrom(reading, scene, stretch, start);
    if (earlier.timed || earlier.isCut) return earlier.timed ?? dated;
  }
  return dated;
}

export function guessedIn(text: string, settings: Settings): DateMatch[] {
  const reading = new Reading(settings, AUTO_RULES, Target.LocalDateTime);
  const scene = sceneOf(text, settings, false);
  const matches: DateMatch[] = [];
  eachStretch(scene, (stretch) => {
    const offer = isPartOfName(scene, stretch.core)
      ? undefined
      : offerAround(reading, scene, stretch);
    if (!offer || leavesEra(scene, offer.span[1])) return -1;
    if (offer.guess.kind === "yearless" && hasYearNearby(scene, offer.span, stretch.core))
      return -1;
    matches.push(offer.match);
    return offer.span[1];
  });
  return matches;
}
