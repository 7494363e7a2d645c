import { IllegalArgumentError } from "../errors";
import { countFormatter } from "../util/allowance";
import { cached } from "../util/cache";
import { wrongType } from "../util/checks";
import { quote } from "../util/quote";

/** A BCP 47 tag such as `de-CH`, or an `Intl.Locale`. */
export type LocaleLike = string | Intl.Locale;

export const DEFAULT_LOCALE = "en-US";
const LONGEST_TAG = 255;

function illegalTag(tag: string): IllegalArgumentError {
  return new IllegalArgumentError(`The locale ${quote(tag)} is not a BCP 47 tag such as en-US`);
}

const canonicalTag: (tag: string) => string = cached(256, (tag: string) => {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    throw illegalTag(tag);
  }
});

export function toLocaleTag(locale: unknown, name: string = "The locale"): string {
  if (locale === DEFAULT_LOCALE) return locale;
  if (typeof locale !== "string" && !(locale instanceof Intl.Locale)) {
    throw wrongType(name, "a BCP 47 tag or an Intl.Locale", locale);
  }
  const tag = String(locale);
  if (tag.length > LONGEST_TAG) throw illegalTag(tag);
  return canonicalTag(tag);
}

/** A format in the ISO calendar with ASCII digits, whatever the locale prefers. */
export function intlFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  countFormatter();
  // Without the second tag, a language that the runtime lacks would become the host's.
  return new Intl.DateTimeFormat([locale, DEFAULT_LOCALE], {
    calendar: "gregory",
    numberingSystem: "latn",
    timeZone: "UTC",
    ...options,
  });
}

/** `formatToParts` has a narrow no-break space where `format` has a plain one. */
export function plainSpaces(text: string): string {
  return text.replaceAll("\u202f", " ");
}

/** One part of what `format` prints at an instant. */
export function partAt(
  format: Intl.DateTimeFormat,
  type: Intl.DateTimeFormatPartTypes,
  epochMillis: number,
): string {
  // Not `part?.value ?? ""`, which webpack 5.114 turns into invalid code as it inlines the call.
  for (const part of format.formatToParts(epochMillis)) {
    if (part.type === type) return plainSpaces(part.value);
  }
  return "";
}
