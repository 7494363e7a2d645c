// The stretches of a text that may be a date, each in several lengths.

import { givesYear, type Settings } from "../../core/engine/settings/settings";
import { languageOf } from "../../core/locale/other-names";
import { cached } from "../../core/util/cache";
import { matchAt } from "../../core/util/characters";
import type { Span } from "../auto/draft";
import { DIGIT } from "../auto/rules/classes";
import { AFTER_CLOCK, AFTER_TIME, AFTER_WEEKDAY, CLEAN_END, TIME_AFTER } from "./rules/around";
import { coresFor } from "./rules/cores";
import { taggerFor } from "./tags";

/** A core, and the lengths that it can have with what stands around it. */
export interface Stretches {
  readonly core: Span;
  /** Longest first. */
  readonly spans: readonly Span[];
  /** The first so many of them have a time of day. */
  readonly timed: number;
}

const coresIn: (key: number) => RegExp = cached(8, (key: number) =>
  coresFor({ takesYearless: (key & 1) > 0, takesDotted: (key & 2) > 0, isLog: (key & 4) > 0 }),
);

function endOf(step: RegExp, tags: string, at: number): number {
  step.lastIndex = at;
  return step.test(tags) ? step.lastIndex : -1;
}

/** In `2023-07-14-3` the date is part of something longer. In `2023-07-14.1.log` it is not. */
function endsCleanly(tags: string, [start, end]: Span): boolean {
  if (tags[end + 1] !== DIGIT || !/[-./_:,]/.test(tags[end]))
    return endOf(CLEAN_END, tags, end) >= 0;
  const core = tags.slice(start, end);
  if (core.includes(" ")) return /[-_/]/.test(tags[end]) && /0000/.test(core);
  return tags[end] === "," || (/[^0]/.test(core) ? !core.includes(tags[end]) : tags[end] === "_");
}

function stretchesAt(tags: string, core: Span, from: number): Stretches {
  const startBefore = (step: RegExp, at: number): number | undefined => {
    const start = at === 0 ? at : at - (matchAt(step, tags, at)?.[1].length ?? 0);
    return start < at && start >= from ? start : undefined;
  };
  const start = startBefore(AFTER_WEEKDAY, core[0]) ?? core[0];
  const spans: Span[] = [];
  let end = endOf(TIME_AFTER, tags, core[1]);
  if (end >= 0) {
    if (endOf(CLEAN_END, tags, end) >= 0) spans.push([start, end]);
    for (const step of AFTER_TIME) {
      const further = endOf(step, tags, end);
      if (further >= 0 && endOf(CLEAN_END, tags, (end = further)) >= 0) spans.unshift([start, end]);
    }
  }
  const isClean = endsCleanly(tags, core);
  const clock = isClean && spans.length === 0 ? startBefore(AFTER_CLOCK, start) : undefined;
  if (clock !== undefined) spans.push([clock, core[1]]);
  const timed = spans.length;
  if (isClean) spans.push([start, core[1]]);
  return { core, spans, timed };
}

/**
 * Shows `take` each core in turn. That returns where its match ends, -1 if it has none, or
 * `Infinity` to stop.
 */
export function eachStretch(
  text: string,
  settings: Settings,
  isLog: boolean,
  take: (stretches: Stretches) => number,
): void {
  const { locale, dateOrder } = settings;
  const takesDotted = dateOrder !== undefined || languageOf(locale) !== "en";
  const cores = coresIn(Number(givesYear(settings)) + 2 * Number(takesDotted) + 4 * Number(isLog));
  const tags = taggerFor(settings).tagsOf(text, settings);
  for (let [from, at] = [0, 0], match; at < text.length && (match = matchAt(cores, tags, at));) {
    const end = take(stretchesAt(tags, [match.index, cores.lastIndex], from));
    at = end < 0 ? match.index + 1 : (from = end);
  }
}
