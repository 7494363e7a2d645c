import type * as Library from "../../../src/entries/pure";
import { builtBy, MOST } from "../../support/formatters-built";

const LOCALES = "en-US en-GB en-AU de fr fr-CA es pt nl ru pl sv id ar th ja zh ko".split(" ");

describe.each(LOCALES)("in %s", (locale) => {
  test.each([
    ["4.3.2024 14.30 U", "auto"],
    ["Mar 4 2024 10:00 Foo St", "auto"],
    ["4 marzo 2024 10:00 hello world", "auto"],
    ["4 Mar 2024 10:00 XYZ", "d MMM y HH:mm z"],
    ["2024-03-04 10:00 xyz", "yyyy-MM-dd HH:mm zzzz"],
    ["2024-03-04 10:00 Europe/Nowhere_at_all", "yyyy-MM-dd HH:mm ZZZ"],
  ])("%s under %s builds few formatters", (text, format) => {
    let code;
    const call = (it: typeof Library) => {
      try {
        it.toDateTime(text, format, { locale });
      } catch (error) {
        code = (error as Library.ParseError).code;
        throw error;
      }
    };
    const built = builtBy([call]);
    expect(code).toEqual(expect.any(String));
    expect(built).toBeLessThanOrEqual(MOST);
  });
});
