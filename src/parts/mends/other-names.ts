import type { FormatName } from "../../core/engine/layouts/name";

/** What other tools call our named formats, in small letters and without separators. */
const OTHER_NAMES: readonly (readonly [RegExp, FormatName])[] = [
  [/^(unix|epoch)\w*(ms|millis?|milliseconds)$/, "unix-ms"],
  [/^(unix|epoch)\w*(us|micros?|microseconds)$/, "unix-us"],
  [/^(unix|epoch)\w*(ns|nanos?|nanoseconds)$/, "unix-ns"],
  [/^(unix|epoch|timestamp|posix)/, "unix"],
  [/^rfc3339/, "rfc3339"],
  [/^(rfc9557|ixdtf|isozoned)/, "rfc9557"],
  [/^iso|^(strict)?dateoptionaltime/, "iso"],
  [/^rfc(2?822|5322)|^e?mail$/, "rfc2822"],
  [/^http|^rfc(1123|850|7231|9110)/, "http"],
  [/^excel1904$/, "excel-1904"],
  [/^(excel|oadate|serial)/, "excel"],
];

export function ourNameFor(format: string): FormatName | undefined {
  // As one letter, only these mean Unix time wherever they are a whole format.
  if (/^(%s|[XUt])$/.test(format)) return "unix";
  const plain = format.toLowerCase().replace(/[-_ %]/g, "");
  return OTHER_NAMES.find(([names]) => names.test(plain))?.[1];
}
