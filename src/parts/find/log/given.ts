// Where a line has text in the formats that the user has given. This replaces the guesser, and nothing else.

import { legalFormat } from "../../../core/engine/explain/pattern-error";
import { resolveFields } from "../../../core/engine/fast/resolve";
import type { Layout } from "../../../core/engine/layouts/layout";
import { isUnixName } from "../../../core/engine/layouts/name";
import { Reading } from "../../../core/engine/reading/reading";
import { fieldsRead } from "../../../core/engine/resolve/entries";
import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { hasZone } from "../../../core/values/any-value";
import { guessOf } from "../../auto/guess";
import { endOfFormat, SHORTEST_COUNT } from "./layout";
import {
  GuessingSighter,
  MOST_SIGHTINGS,
  type Reach,
  type Sighter,
  type Sighting,
} from "./sightings";
import { PLAIN_SPELLING } from "./spelling";

export class GivenSighter implements Sighter {
  private readonly formats: readonly (readonly [string, Layout, Reading])[];
  /** If "auto" is among the formats. */
  private readonly guesser: Sighter | undefined;

  constructor(formats: readonly string[], settings: Settings) {
    const all = formats.map((format) => [format, legalFormat(format)] as const);
    this.formats = all.flatMap(([format, layout]) =>
      layout.guesser ? [] : [[format, layout, new Reading(settings, layout.rules)] as const],
    );
    this.guesser = this.formats.length < all.length ? new GuessingSighter(settings) : undefined;
  }

  sightingsIn(line: string, most: number = MOST_SIGHTINGS): Sighting[] {
    const sightings: Sighting[] = [];
    for (let index = 0; index < line.length && sightings.length < most; index++) {
      // A letter for the level may touch the stamp, as in `I0304`.
      const isWithin = /^(?:[a-z]{2}|\d\w|.\s)/i.test(
        line.slice(Math.max(0, index - 1), index + 1).padStart(2, "-"),
      );
      const reaches = isWithin
        ? []
        : this.formats.flatMap((format) => reachAt(line, index, ...format) ?? []);
      if (reaches.length === 0) continue;
      reaches.sort((a, b) => b.plain.length - a.plain.length);
      sightings.push({ line, index, text: reaches[0].plain, reaches });
      index += reaches[0].plain.length - 1;
    }
    const guessed = this.guesser
      ?.sightingsIn(line, most)
      .filter(({ index }) => !sightings.some((one) => one.index === index));
    return [...sightings, ...(guessed ?? [])].sort((a, b) => a.index - b.index);
  }
}

function reachAt(
  line: string,
  index: number,
  format: string,
  layout: Layout,
  reading: Reading,
): Reach | undefined {
  const end = endOfFormat(reading, layout, line, index);
  if (end <= index) return undefined;
  const written = fieldsRead(reading);
  const isCount = isUnixName(format);
  // ISO 8601 lets a year stand alone, and any number is some Unix time.
  if (layout.name && (!has(written, Has.AnyDay) || (isCount && end - index < SHORTEST_COUNT)))
    return undefined;
  const fields = written | (hasZone(reading) ? Has.Zone : Has.Nothing);
  const kind = isCount
    ? "count"
    : !has(fields, Has.Date)
      ? "none"
      : has(fields, Has.AnyYear)
        ? "whole"
        : "yearless";
  return {
    guess: guessOf(layout, { format, fields, kind }),
    isGiven: true,
    spelling: PLAIN_SPELLING,
    plain: line.slice(index, end),
    after: line.slice(end, end + 40),
    millis: resolveFields(reading) ? reading.result.wallMillis() : 0,
  };
}
