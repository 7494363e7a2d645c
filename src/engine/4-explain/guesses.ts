// What the guesser makes of a text, for messages.

import { quote } from "../../support/quote";
import { guessesFor, mayFit, outcomeOf } from "../1-format/guess/auto";
import { UNIX_NAMES } from "../1-format/guess/shape";
import { isoDate, isoTime } from "../1-format/iso/print";
import type { Target } from "../1-format/target";
import { Reading } from "../2-scan/reading";
import type { DateOrder } from "../settings/options";
import { AUTO_RULES } from "../settings/rules";
import type { Settings } from "../settings/settings";
import type { Case } from "./trial";

export interface Fit {
  readonly format: string;
  readonly order: DateOrder | undefined;
  /** The ISO text of what it reads. */
  readonly value: string;
}

/** One format for each value that the text can have. */
export function fitsOf(text: string, settings: Settings, target: Target): Fit[] {
  const reading = new Reading(settings, AUTO_RULES, target);
  const found = new Map<number, Fit>();
  for (const guess of guessesFor(reading, text)) {
    if (!mayFit(guess, reading, text) || found.has(outcomeOf(reading))) continue;
    const { epochDay, millisOfDay, hasDate, hasTime } = reading.result;
    const halves = [hasDate && isoDate(epochDay), hasTime && isoTime(millisOfDay, 0).slice(0, 8)];
    found.set(outcomeOf(reading), {
      format: guess.format,
      order: guess.order,
      value: halves.filter(Boolean).join("T"),
    });
  }
  return [...found.values()];
}

function listed(texts: readonly string[]): string {
  return texts.map((text) => quote(text)).join(" or ");
}

function unpadded(pattern: string): string {
  return pattern.replace(/\b([MdHh])\1\b/g, "$1");
}

/** The formats that a bare number may be in, though the guesser does not believe them. */
function numberMend({ text, works }: Case): string | undefined {
  const digits = /^-?(\d+)(?:\.\d+)?$/.exec(text.trim())?.[1].length ?? 0;
  if (digits === 5)
    return works({ pattern: "excel" })
      ? 'For a spreadsheet\'s serial number, pass "excel".'
      : undefined;
  if (digits <= 2)
    return works({ pattern: "HH.mm" })
      ? 'For hours and minutes, pass the pattern "HH.mm".'
      : undefined;
  const unix = UNIX_NAMES[Math.max(0, Math.floor((digits - 9) / 3))];
  const formats =
    digits === 6 ? ["yyyyMM", "yyMMdd", "ddMMyy", "MMddyy"] : digits > 7 && unix ? [unix] : [];
  const working = formats.filter((pattern) => works({ pattern }));
  return working.length > 0
    ? `If you know their pattern or format, pass it: ${listed(working)} reads these digits.`
    : undefined;
}

/** Names the format that does fit. `said` is the advice that has been given already. */
export function formatMend(given: Case, said: readonly string[]): string | undefined {
  const { text, name, pattern, settings, target, failure, works } = given;
  const isGuessable = name === "iso" || name === "auto" || pattern !== undefined;
  if (
    !isGuessable ||
    (name === "auto" && failure.code !== "ambiguous-order" && failure.code !== "unknown-format")
  )
    return undefined;
  const fits = fitsOf(text, settings, target).filter(
    ({ format }) => format !== pattern && works({ pattern: format }),
  );
  if (fits.length === 0) return pattern === undefined ? numberMend(given) : undefined;
  const formats = listed(fits.map(({ format }) => format));
  const orders = fits.flatMap(({ order }) =>
    order && works({ pattern: "auto", options: { dateOrder: order } }) ? order : [],
  );
  const option = orders.length > 0 ? `the option dateOrder: ${listed(orders)}` : "";
  if (name === "auto")
    return option ? `Pass ${option}, or the format ${formats}.` : `Pass the format ${formats}.`;

  const auto = works({ pattern: "auto" }) ? '"auto"' : option && `"auto" with ${option}`;
  if (
    fits.length === 1 &&
    said.some((advice) => unpadded(advice).includes(unpadded(fits[0].format)))
  )
    return auto ? `Or pass ${auto}.` : undefined;
  const noun = /^(unix|iso)/.test(fits[0].format) ? "format" : "pattern";
  return `It fits the ${noun} ${formats}. Pass ${fits.length > 1 ? "one of them" : "that"}${auto && `, or ${auto}`}.`;
}
