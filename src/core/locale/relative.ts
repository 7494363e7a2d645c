// How a locale says "3 days ago".

import { DEFAULT_LOCALE } from "./tag";

export function relativeFormat(
  locale: string,
  options: Intl.RelativeTimeFormatOptions,
): Intl.RelativeTimeFormat {
  return new Intl.RelativeTimeFormat([locale, DEFAULT_LOCALE], options);
}

/** What stands between the thousands of a number. */
export function groupSeparator(locale: string): string {
  const parts = new Intl.NumberFormat([locale, DEFAULT_LOCALE]).formatToParts(1e6);
  return parts.find(({ type }) => type === "group")?.value ?? ",";
}
