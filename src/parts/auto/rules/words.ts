// Which of the words that the letters at some place could be they are not.
//
// word := small word | name | zone      the longest, which has to end where a word ends

import { isLetterOf } from "../../../core/engine/elements/name-index";
import { charCodeAt, isAsciiLetter } from "../../../core/util/characters";
import { SURE_NAME } from "../../../core/zone/abbreviations";
import { Role } from "../role";
import { oneOf } from "./forms";

const DATE_MARK = oneOf(Role.YearMark, Role.MonthMark, Role.DayMark);
const TIME_MARK = oneOf(Role.HourMark, Role.MinuteMark, Role.SecondMark);

/** Refuses Japanese `年2023/12/25`: a word that marks a number does so wherever it stands. */
export function givesWayToMark(role: string, roles: string): boolean {
  if (role === Role.DateWord) return DATE_MARK.test(roles);
  return role === Role.TimeWord && (DATE_MARK.test(roles) || TIME_MARK.test(roles));
}

/** Refuses French `12:05 à` as AM, which it would be without its accent. */
export function isAccentedLetter(role: Role, text: string, at: number): boolean {
  return role === Role.PeriodLetter && !isAsciiLetter(charCodeAt(text, at));
}

/** Refuses `25 Dec 2023 10:30 west`: in small letters, some zones' names are only words. */
export function isOnlyAWord(name: string, text: string, at: number): boolean {
  return !text.startsWith(name, at) && !SURE_NAME.test(name);
}

const SPACED_SCRIPT = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;

/** Reads `2023年12月25日午後3時`, in a script whose words run into each other. */
export function isUnspaced(letter: string): boolean {
  return !SPACED_SCRIPT.test(letter);
}

/** Reads Basque `2023(e)ko abenduaren 25(a)`, whose month has an ending. */
export function isSuffixAt(suffix: string, text: string, at: number): boolean {
  return text.startsWith(suffix, at) && !isLetterOf(text, at + suffix.length);
}
