import { adviser } from "../engine/explain/adviser";
import { legalLayout } from "../engine/explain/pattern-error";
import type { FormatName } from "../engine/layouts/name";
import type { Checked } from "../engine/layouts/pattern/checked";
import { quoteLiteral } from "../engine/layouts/pattern/tokens";
import { layoutOfStyle, widthsOf } from "../engine/layouts/style";
import { FORMAT_NAMES, layoutOfText } from "../engine/layouts/table";
import { defaults } from "../engine/settings/configuration";
import { IllegalArgumentError } from "../errors";
import { styleItems } from "../locale/styles";
import { type LocaleLike, toLocaleTag } from "../locale/tag";
import { cached } from "../util/cache";
import { checkNothingMore, checkString } from "../util/checks";
import { quote } from "../util/quote";
import { DateTimeFormatter, WITH_METHODS } from "./formatter";

const formatterOfStyle: (style: string) => DateTimeFormatter = cached(
  24,
  (style: string) => new DateTimeFormatter(layoutOfStyle(style)),
);

/** Makes formatters from patterns, names and styles. */
export class DateTimeFormat {
  private constructor() {}

  /**
   * The formatter of a pattern.
   * @example DateTimeFormat.forPattern("dd/MM/yyyy").parseLocalDate("25/12/2023")
   */
  static forPattern<const F>(this: void, pattern: Checked<F>): DateTimeFormatter;
  static forPattern<const F>(
    this: void,
    pattern: Checked<F>,
    ...more: unknown[]
  ): DateTimeFormatter {
    checkNothingMore("forPattern", more, WITH_METHODS);
    if (pattern === null) throw new IllegalArgumentError("The pattern must not be null");
    return new DateTimeFormatter(legalLayout(pattern));
  }

  /**
   * The formatter of a named format.
   * @example DateTimeFormat.forName("http").print(0) // Thu, 01 Jan 1970 00:00:00 GMT
   */
  static forName(this: void, name: FormatName): DateTimeFormatter;
  static forName(this: void, name: FormatName, ...more: unknown[]): DateTimeFormatter {
    checkNothingMore("forName", more, WITH_METHODS);
    const layout = layoutOfText(checkString("The name", name));
    if (layout?.name) return new DateTimeFormatter(layout);
    const meant = adviser()?.nameFor(name);
    const advice = meant ? `use "${meant}"` : `the names are ${FORMAT_NAMES.join(", ")}`;
    throw new IllegalArgumentError(`No format is named ${quote(name)}: ${advice}`);
  }

  /** The formatter of a style in its locale: `S`, `M`, `L`, `F` or `-` for the date, then for the time. */
  static forStyle(this: void, style: string): DateTimeFormatter;
  static forStyle(this: void, style: string, ...more: unknown[]): DateTimeFormatter {
    checkNothingMore("forStyle", more, WITH_METHODS);
    widthsOf(style);
    return formatterOfStyle(style);
  }

  /** The pattern nearest to a style in a locale, by default the configured one. */
  static patternForStyle(this: void, style: string, locale?: LocaleLike | null): string {
    const [dateStyle, timeStyle] = widthsOf(style);
    return styleItems(toLocaleTag(locale ?? defaults().locale), { dateStyle, timeStyle })
      .map(({ text, isLiteral }) => (isLiteral ? quoteLiteral(text) : text))
      .join("");
  }

  /** In en-US, `12/25/23`. */
  static shortDate(this: void): DateTimeFormatter;
  static shortDate(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("S-", ...more);
  }

  /** In en-US, `10:30 AM`. */
  static shortTime(this: void): DateTimeFormatter;
  static shortTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("-S", ...more);
  }

  /** In en-US, `12/25/23, 10:30 AM`. */
  static shortDateTime(this: void): DateTimeFormatter;
  static shortDateTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("SS", ...more);
  }

  /** In en-US, `Dec 25, 2023`. */
  static mediumDate(this: void): DateTimeFormatter;
  static mediumDate(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("M-", ...more);
  }

  /** In en-US, `10:30:00 AM`. */
  static mediumTime(this: void): DateTimeFormatter;
  static mediumTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("-M", ...more);
  }

  /** In en-US, `Dec 25, 2023, 10:30:00 AM`. */
  static mediumDateTime(this: void): DateTimeFormatter;
  static mediumDateTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("MM", ...more);
  }

  /** In en-US, `December 25, 2023`. */
  static longDate(this: void): DateTimeFormatter;
  static longDate(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("L-", ...more);
  }

  /** In en-US, `10:30:00 AM EST`. */
  static longTime(this: void): DateTimeFormatter;
  static longTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("-L", ...more);
  }

  /** In en-US, `December 25, 2023 at 10:30:00 AM EST`. */
  static longDateTime(this: void): DateTimeFormatter;
  static longDateTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("LL", ...more);
  }

  /** In en-US, `Monday, December 25, 2023`. */
  static fullDate(this: void): DateTimeFormatter;
  static fullDate(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("F-", ...more);
  }

  /** In en-US, `10:30:00 AM Eastern Standard Time`. */
  static fullTime(this: void): DateTimeFormatter;
  static fullTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("-F", ...more);
  }

  /** In en-US, `Monday, December 25, 2023 at 10:30:00 AM Eastern Standard Time`. */
  static fullDateTime(this: void): DateTimeFormatter;
  static fullDateTime(...more: []): DateTimeFormatter {
    return DateTimeFormat.forStyle("FF", ...more);
  }
}
