import * as library from "../src";
import "../src/parts/calendars";
import "../src/parts/relative";
import { evaluate } from "./support/evaluate";
import { PART_FILES, recordedCases, wrongAnswers } from "./support/recorded";

// A part only adds, so what was read without it has to read the same.
test.each([...PART_FILES, "default/common.tsv", "default/rules.tsv"])(
  "every recorded case in %s",
  (file) => {
    const cases = recordedCases(file);
    const calls = cases.map(
      ({ call }) =>
        () =>
          evaluate(`return ${call}`),
    );
    expect(cases.length).toBeGreaterThan(0);
    expect(wrongAnswers(library, cases, calls)).toEqual([]);
  },
);
