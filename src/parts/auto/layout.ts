// "auto" as a format that the engine can be given.

import { Layout, layoutOfWhole, type Guesser } from "../../core/engine/layouts/layout";
import { readAnyFields } from "../../core/engine/layouts/read-fields";
import { takeOver } from "../../core/engine/reading/bucket";
import { Reading } from "../../core/engine/reading/reading";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import { fitsOf, noteWhyNot, readGuessing } from "./auto";
import { fits, NO_FORMAT } from "./candidates";

/** For a builder, whose element has to save fields and leave them unresolved. */
function parseRest(reading: Reading, text: string, position: number): number {
  const rest = text.slice(position);
  const own = new Reading(reading.settings, AUTO_RULES, reading.target);
  const guess = readGuessing(own, rest);
  if (!guess || !fits(guess, own, rest, readAnyFields)) return reading.fail(NO_FORMAT, position);
  takeOver(reading.bucket, own.bucket, position);
  return text.length;
}

export function autoLayout(): Layout {
  const guesser: Guesser = {
    what: "a date or time",
    read: (reading, text) => readGuessing(reading, text) !== null,
    noteWhyNot,
    fitsOf,
  };
  return layoutOfWhole(parseRest, null, { name: "auto", rules: AUTO_RULES, guesser });
}
