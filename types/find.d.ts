import type { Checked, FindOptions, Format, MatchesOf } from "../src/entries/pure";

declare global {
  interface String {
    /**
     * The dates in the text, in order. With no format, it finds what `"auto"` reads.
     * @example "Shipped on 9 April 2031 by rail.".findDates()[0].value // 2031-04-09
     */
    findDates<const F, const Ranges extends boolean | undefined = false>(
      format?: Checked<F, Format | FindOptions>,
      options?: FindOptions<Ranges>,
    ): MatchesOf<F | FindOptions<Ranges>>;
  }
}
