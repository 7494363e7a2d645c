// A program to copy, which reads one of the rows as the page has, and runs as it is.

import type { ParseOptions } from "../../../core/engine/settings/options";
import type { FindOptions } from "../../../parts/find/find-dates";
import { inferTimestamp } from "../../../parts/find/infer-timestamp";
import { argumentsFor, codeFor, withOptionsCode } from "../../shared/code";
import type { TextKind } from "../../shared/kind";
import type { Sheet, Summary } from "./sheet";

const TYPES = ["DateTime", "LocalDateTime", "LocalDate", "LocalTime"];

/** The scripts and the abbreviations in which other calendars' eras and months are written. */
const OTHER_CALENDAR =
  /[\p{sc=Han}\p{sc=Thai}\p{sc=Arabic}]|\b(?:[MTSHR]\.? ?\d\d?[-./]|B\.?E\b|A\.?[HP]\b|Reiwa|Heisei|Sh[oō]wa|Minguo|ROC)/u;

function importsFor(
  names: string | undefined,
  formats: readonly string[],
  { calendar, locale }: ParseOptions,
  text: string,
): string[] {
  const mayHaveEra = OTHER_CALENDAR.test(text) || formats.some((format) => /^[^']*G/.test(format));
  return [
    `import ${names ? `{ ${names} } from ` : ""}"implicit-time";`,
    ...(calendar || mayHaveEra || /-ca-/.test(String(locale))
      ? ['import "implicit-time/calendars";']
      : []),
    ...(formats.includes("relative") ? ['import "implicit-time/relative";'] : []),
  ];
}

export function codeOf(kind: TextKind, sheet: Sheet & Summary): string | undefined {
  const { rows, readings, inference, options, first, types, needsYear } = sheet;
  if (readings.length > 1 || first === undefined || needsYear) return undefined;
  const [
    {
      format,
      reader: { formats },
    },
  ] = readings;
  const { text, line } = rows[first];
  const program = (names: string | undefined, ...lines: string[]): string =>
    [...importsFor(names, formats, options, text), "", ...lines].join("\n");
  if (kind === "prose" || (kind === "log" && !inference)) {
    const given = JSON.stringify(line);
    const ranges = types.has("DateInterval") || types.has("Interval") || undefined;
    const asked: FindOptions = { ...options, ranges };
    return program(
      "findDates",
      `findDates(${format === "auto" ? withOptionsCode(given, asked) : `${given}, ${argumentsFor(format, asked)}`});`,
    );
  }
  const lines = rows
    .slice(first)
    .filter((row) => row.text !== "")
    .slice(0, 2)
    .map((row) => row.line!);
  // Two lines may not show what the whole log does, such as its order.
  const few = kind === "log" && inferTimestamp(lines, options);
  if (few && few.status === "found" && String(few.format) === String(format))
    return program(
      "inferTimestamp",
      "const lines = [",
      ...lines.map((each) => `  ${JSON.stringify(each)},`),
      "];",
      `lines.map(inferTimestamp(${withOptionsCode("lines", options)}).read);`,
    );
  return program(
    undefined,
    `${codeFor(
      TYPES.find((name) => types.has(name))!,
      format,
      options,
      JSON.stringify(text),
    )};`,
  );
}
