import * as library from "../../src/entries";
import { evaluate } from "./evaluate";
import { recordedCases, wrongAnswers } from "./recorded";

export function checkRecorded(file: string) {
  const cases = recordedCases(file);
  const calls = cases.map(
    ({ call }) =>
      () =>
        evaluate(`return ${call}`),
  );
  expect(cases.length).toBeGreaterThan(0);
  expect(wrongAnswers(library, cases, calls)).toEqual([]);
}
