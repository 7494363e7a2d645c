// Finds the time of day in an outline.

import { Claimed, type Draft, type Span } from "./draft";
import { Role } from "./lexicon";

export interface TimeFound {
  readonly draft: Draft;
  /** The letters of the other clocks that a time beside AM or PM may be in. */
  readonly fallbacks: readonly string[];
  /** Where the hour is. */
  readonly hour: Span;
  /** Whether it could as well be a date or a number, so that it is believed only after a whole date. */
  readonly isDoubtful: boolean;
  readonly hasSeconds: boolean;
}

/** What stands around a span that may be a time. */
interface Around {
  readonly before: string;
  /** Whether AM, PM or the like is beside it. */
  readonly hasPeriod: boolean;
  /** Whether a word such as "at" or "o'clock" is. */
  readonly hasWord: boolean;
  readonly after: string;
}

/** How a time is written, and whether that is sure to be a time (true), may be (false) or is not. */
type Form = readonly [RegExp, (around: Around, match: RegExpExecArray) => boolean | undefined];

const PACKED_DATE = /(?<!0)0{6}(?:00)?[ _.:-]?$/;

// Each has groups for the hour, the minute, the second and the fraction.
const FORMS: readonly Form[] = [
  [
    /^(00?):(00?)(?::(00?)(?:(?:[.,]|:(?=000))(0+))?)?$/d,
    (_, [, , minute, second]) => minute.length === 2 || !!second,
  ],
  [/^(00?) ?H\.?(?: ?(00?)(?: ?N\.?(?: ?(00?)(?:[.,](0+))?(?: ?S|(?<=N00)))?)?)?$/d, () => true],
  [
    /^(00?)\.(00)(?:\.(00)(?:[.,](0+))?)?$/d,
    ({ before, hasPeriod, hasWord }, [, , , second]) =>
      // By ISO 8601, T10.30 is 10:18.
      before.endsWith(Role.TimeMark) && !second ? undefined : hasPeriod || hasWord,
  ],
  [
    /^(00)[-_](00)(?:[-_](00)(?:[.,](0+)|[-_](0{3}|0{6}))?)?$/d,
    ({ before }, [, , , second]) => (second || /[-_]$/.test(before) ? false : undefined),
  ],
  [
    /^(00?)(00)(?:(00)(?:[.,]?(0+))?)?$/d,
    ({ before, hasPeriod, after }, [whole, hour, , second, fraction = ""]) => {
      // 20231225-20231226 is a range.
      if (fraction.length % 3 !== 0 && !/[.,]/.test(whole) && !before.endsWith("0"))
        return undefined;
      if (hasPeriod || (hour.length === 2 && before.endsWith(Role.TimeMark))) return true;
      // Four digits on their own are more likely a year.
      const isMarked =
        second || /^ ?[HZ]/.test(after) || before.endsWith("_") || PACKED_DATE.test(before);
      return hour.length === 2 && isMarked ? false : undefined;
    },
  ],
  [
    /^(00?)$/d,
    ({ before, hasPeriod }, [hour]) => {
      if (hasPeriod) return true;
      return hour.length === 2 && /T$|^0{8}$|^0000-00-00 $/.test(before) ? false : undefined;
    },
  ],
];

const WORDS_BEFORE = /(?:[antH][ ,.:)]*)+\(?$/;
const WORDS_AFTER = /^(?: ?p)?(?:[ ,.(]*[antHNS])*/;

/** A number that runs on with a point or a colon is one thing, and no time starts or ends within it. */
function isCutCleanly(before: string, after: string, hasSeconds: boolean): boolean {
  if (/^[.:]0|^:?0/.test(after)) return false;
  // Apache and SAS put a colon between the year and the hour.
  return (
    !before.endsWith("0:") || before.endsWith("0000:") || (hasSeconds && /[-/M]00:$/.test(before))
  );
}

function timeIn(given: Draft, [start, end]: Span): TimeFound | undefined {
  const { outline } = given;
  const [before, after] = [outline.slice(0, start), outline.slice(end)];
  const words: Span = [
    start - (WORDS_BEFORE.exec(before)?.[0].length ?? 0),
    end + WORDS_AFTER.exec(after)![0].length,
  ];
  const beside = outline.slice(words[0], start) + outline.slice(end, words[1]);
  const periods = given.spansOf(/[anp]/g);
  if (periods.length > 1 || periods.some(([at]) => at < words[0] || at >= words[1]))
    return undefined;
  const around = { before, after, hasPeriod: periods.length > 0, hasWord: /[tHN]/.test(beside) };

  for (const [form, judge] of FORMS) {
    const match = form.exec(outline.slice(start, end));
    const isSure = match ? judge(around, match) : undefined;
    if (isSure === undefined || !isCutCleanly(before, after, !!match![3])) continue;
    const draft = given.copy();
    const spans = match!
      .indices!.slice(1)
      .map((span): Span | undefined => span && [start + span[0], start + span[1]]);
    spans.forEach(
      (span, index) =>
        span && draft.claimDigits(span, (around.hasPeriod ? "hmsSS" : "HmsSS")[index]),
    );
    if (around.hasPeriod) draft.claim(periods[0], "a");
    draft.mark(
      [words[0] - (/T ?$/.exec(outline.slice(0, words[0]))?.[0].length ?? 0), words[1]],
      Claimed.Time,
    );
    // 14:30 PM and 00:30 AM are by the 24-hour clock, and the Japanese 午後0:30 by one from 0 to 11.
    const fallbacks = around.hasPeriod ? (periods[0][0] < start ? ["H", "K"] : ["H"]) : [];
    return { draft, fallbacks, hour: spans[0]!, isDoubtful: !isSure, hasSeconds: !!match![3] };
  }
  return undefined;
}

/** Each way in which the outline can have a time. */
export function timesIn(draft: Draft): TimeFound[] {
  const numbers = draft.spansOf(/0+/g);
  // A time may be packed straight after the eight digits of a date.
  const starts = numbers.flatMap(([start, end]) => (end - start >= 10 ? [start + 8] : [start]));
  const ends = draft.spansOf(/0+|[HNS]/g).map(([, end]) => end);
  const found = starts.flatMap((start) =>
    ends.flatMap((end) => (end > start && timeIn(draft, [start, end])) || []),
  );

  const [noon] = draft.spansOf(/(?:t ?)*n/g);
  if (noon) {
    const alone = draft.copy();
    alone.claim([noon[1] - 1, noon[1]], "a");
    alone.mark(noon, Claimed.Time);
    found.push({ draft: alone, fallbacks: [], hour: noon, isDoubtful: false, hasSeconds: false });
  }
  return found;
}
