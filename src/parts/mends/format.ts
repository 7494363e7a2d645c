// What the guesser can advise about a text that some format could not read. It comes with
// the mends, and reaches the guesser only by its name, so that neither part brings in the other.

import type { Fit } from "../../core/engine/layouts/layout";
import {
  type Case,
  IN_CODE,
  type Mend,
  mendOf,
  type Trial,
  type Wording,
} from "../../core/engine/layouts/mend";
import { UNIX_NAMES } from "../../core/engine/layouts/name";
import { layoutOfPattern } from "../../core/engine/layouts/pattern/compile";
import { withYearForDay } from "../../core/engine/layouts/pattern/pieces";
import { blankQuoted } from "../../core/engine/layouts/pattern/tokens";
import { isMissing, layoutOfText } from "../../core/engine/layouts/table";
import { quote } from "../../core/util/quote";

function listed(texts: readonly string[]): string {
  return texts.map((text) => quote(text)).join(" or ");
}

function unpadded(pattern: string): string {
  return pattern.replace(/\b([MdHh])\1\b/g, "$1");
}

function changesTo(formats: readonly string[]): Trial[] {
  return formats.map((pattern) => ({ pattern }));
}

/** The formats that a bare number may be in, though the guesser does not believe them. */
function numberMend({ text, works }: Case): Mend | undefined {
  const ifItWorks = (pattern: string, start: string): Mend | undefined =>
    works({ pattern })
      ? mendOf((wording) => `${start} ${wording.format(pattern)}.`, { pattern })
      : undefined;
  const digits = /^-?(\d+)(?:\.\d+)?$/.exec(text.trim())?.[1].length ?? 0;
  if (digits === 5) return ifItWorks("excel", "For a spreadsheet's serial number, pass");
  if (digits <= 2) return ifItWorks("HH.mm", "For hours and minutes, pass the pattern");
  const unix = UNIX_NAMES[Math.max(0, Math.floor((digits - 9) / 3))];
  const formats =
    digits === 6 ? ["yyyyMM", "yyMMdd", "ddMMyy", "MMddyy"] : digits > 7 && unix ? [unix] : [];
  const working = formats.filter((pattern) => works({ pattern }));
  if (working.length === 0) return undefined;
  return mendOf(
    (wording) =>
      `If you know their pattern or format, pass it: ${wording.format(...working)} reads these digits.`,
    ...changesTo(working),
  );
}

function fitsOfCase({ text, settings, target }: Case): Fit[] {
  return isMissing("auto") ? [] : layoutOfText("auto")!.guesser!.fitsOf(text, settings, target);
}

/** The pattern that takes the number in `Sep-24` for a year, if "auto" took it for a day. */
export function monthAndYearOf(given: Case): string | undefined {
  const format = given.name === "auto" ? fitsOfCase(given).at(0)?.format : undefined;
  const pattern = format && withYearForDay(format);
  return pattern && /^(MMM+\W*yy|yy\W*MMM+)$/.test(pattern) && given.works({ pattern })
    ? pattern
    : undefined;
}

/** Whether the pattern asks for a week or a quarter, in any library's letters. No guess would keep that. */
function hasOtherUnit(pattern: string): boolean {
  return /[wWqQ]|%[UV]/.test(blankQuoted(pattern));
}

/** Names the format that does fit. `said` is the advice that has been given already. */
export function formatMend(given: Case, said: readonly Mend[]): Mend | undefined {
  const { name, pattern, failure, works } = given;
  if (hasOtherUnit(pattern ?? "")) return undefined;
  if (name === "auto") {
    if (failure.code !== "ambiguous-order" && failure.code !== "unknown-format")
      return said.length === 0 ? numberMend(given) : undefined;
  } else if (name !== "iso" && pattern === undefined) {
    const change = { pattern: "auto" };
    const isOther = name && failure.code === "unexpected-text" && works(change);
    return isOther ? mendOf('The format "auto" reads this text.', change) : undefined;
  }
  const fits = fitsOfCase(given).filter(
    ({ format }) => format !== pattern && works({ pattern: format }),
  );
  if (fits.length === 0) return pattern === undefined ? numberMend(given) : undefined;
  const formats = fits.map(({ format }) => format);
  const orders = fits.flatMap(({ order }) =>
    order && works({ pattern: "auto", options: { dateOrder: order } }) ? order : [],
  );
  const option = (wording: Wording): string =>
    orders.length > 0 ? wording.theOption + wording.option("dateOrder", ...orders) : "";
  if (name === "auto") {
    return mendOf(
      (wording) =>
        `Pass ${option(wording) && `${option(wording)}, or `}${wording.isForCode ? "the format " : ""}${wording.format(...formats)}.`,
      ...changesTo(formats),
    );
  }

  const isAlone = works({ pattern: "auto" }) !== null;
  const auto = (wording: Wording): string =>
    isAlone
      ? wording.format("auto")
      : option(wording) && `${wording.format("auto")} with ${option(wording)}`;
  const isSaid = ({ pattern = "" }: Trial): boolean => unpadded(pattern) === unpadded(formats[0]);
  if (fits.length === 1 && said.some(({ changes }) => changes.some(isSaid))) {
    const change = { pattern: "auto", options: isAlone ? {} : { dateOrder: orders[0] } };
    return auto(IN_CODE) ? mendOf((wording) => `Or pass ${auto(wording)}.`, change) : undefined;
  }
  const noun = layoutOfPattern(formats[0]) ? "pattern" : "format";
  return mendOf(
    (wording) =>
      `It fits the ${noun} ${listed(formats)}. Pass ${fits.length > 1 ? "one of them" : "that"}${wording.isForCode ? "" : " to --format"}${auto(wording) && `, or ${auto(wording)}`}.`,
    ...changesTo(formats),
  );
}
