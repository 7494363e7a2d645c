import { adviser } from "../engine/explain/adviser";
import { legalLayout } from "../engine/explain/pattern-error";
import type { FormatName } from "../engine/layouts/name";
import type { Checked } from "../engine/layouts/pattern/checked";
import { quoteLiteral } from "../engine/layouts/pattern/tokens";
import { layoutOfStyle, widthsOf } from "../engine/layouts/style";
import { FORMAT_NAMES, layoutOfText } from "../engine/layouts/table";
import { defaults } from "../engine/settings/configuration";
import { IllegalArgumentError } from "../errors";
import { styleParts } from "../locale/styles";
import { type LocaleLike, toLocaleTag } from "../locale/tag";
import { cached } from "../util/cache";
import { checkString } from "../util/checks";
import { quote } from "../util/quote";
import { DateTimeFormatter } from "./formatter";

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
  static forPattern<const F>(this: void, pattern: Checked<F>): DateTimeFormatter {
    if (pattern === null) throw new IllegalArgumentError("The pattern must not be null");
    return new DateTimeFormatter(legalLayout(pattern));
  }

  /**
   * The formatter of a named format.
   * @example DateTimeFormat.forName("http").print(0) // Thu, 01 Jan 1970 00:00:00 GMT
   */
  static forName(this: void, name: FormatName): DateTimeFormatter {
    const layout = layoutOfText(checkString("The name", name));
    if (layout?.name) return new DateTimeFormatter(layout);
    const meant = adviser()?.nameFor(name);
    const advice = meant ? `use "${meant}"` : `the names are ${FORMAT_NAMES.join(", ")}`;
    throw new IllegalArgumentError(`No format is named ${quote(name)}: ${advice}`);
  }

  /** The formatter of a style in its locale: `S`, `M`, `L`, `F` or `-` for the date, then for the time. */
  static forStyle(this: void, style: string): DateTimeFormatter {
    widthsOf(style);
    return formatterOfStyle(style);
  }

  /** The pattern nearest to a style in a locale, by default the configured one. */
  static patternForStyle(this: void, style: string, locale?: LocaleLike | null): string {
    const [dateStyle, timeStyle] = widthsOf(style);
    return styleParts(toLocaleTag(locale ?? defaults().locale), { dateStyle, timeStyle })
      .map(({ text, isLiteral }) => (isLiteral ? quoteLiteral(text) : text))
      .join("");
  }

  /** In en-US, `12/25/23`. */
  static shortDate(this: void): DateTimeFormatter {
    return formatterOfStyle("S-");
  }

  /** In en-US, `10:30 AM`. */
  static shortTime(this: void): DateTimeFormatter {
    return formatterOfStyle("-S");
  }

  /** In en-US, `12/25/23, 10:30 AM`. */
  static shortDateTime(this: void): DateTimeFormatter {
    return formatterOfStyle("SS");
  }

  /** In en-US, `Dec 25, 2023`. */
  static mediumDate(this: void): DateTimeFormatter {
    return formatterOfStyle("M-");
  }

  /** In en-US, `10:30:00 AM`. */
  static mediumTime(this: void): DateTimeFormatter {
    return formatterOfStyle("-M");
  }

  /** In en-US, `Dec 25, 2023, 10:30:00 AM`. */
  static mediumDateTime(this: void): DateTimeFormatter {
    return formatterOfStyle("MM");
  }

  /** In en-US, `December 25, 2023`. */
  static longDate(this: void): DateTimeFormatter {
    return formatterOfStyle("L-");
  }

  /** In en-US, `10:30:00 AM EST`. */
  static longTime(this: void): DateTimeFormatter {
    return formatterOfStyle("-L");
  }

  /** In en-US, `December 25, 2023 at 10:30:00 AM EST`. */
  static longDateTime(this: void): DateTimeFormatter {
    return formatterOfStyle("LL");
  }

  /** In en-US, `Monday, December 25, 2023`. */
  static fullDate(this: void): DateTimeFormatter {
    return formatterOfStyle("F-");
  }

  /** In en-US, `10:30:00 AM Eastern Standard Time`. */
  static fullTime(this: void): DateTimeFormatter {
    return formatterOfStyle("-F");
  }

  /** In en-US, `Monday, December 25, 2023 at 10:30:00 AM Eastern Standard Time`. */
  static fullDateTime(this: void): DateTimeFormatter {
    return formatterOfStyle("FF");
  }
}
