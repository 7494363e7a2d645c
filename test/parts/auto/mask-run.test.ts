import "../../../src/entries";
import { MaskRun } from "../../../src/parts/auto/mask-run";

test("after a long run it knows the texts of that mask, and no others", () => {
  const run = new MaskRun();
  run.note("[25.12.2023]", "dotted");
  expect(run.valueFor("[25.12.2023]")).toBeUndefined();
  for (let count = 0; count < 300; count++) run.note("[25.12.2023]", "dotted");
  expect(run.valueFor("[01.02.1999]")).toBe("dotted");
  const others = ["[25/12/2023]", "[25.12.2023]\n", " [25.12.2023]", "[25.12.23]", "[2x.12.2023]"];
  expect(others.filter((text) => run.valueFor(text))).toEqual([]);
  run.note("25/12/2023", "slashed");
  expect(run.valueFor("[01.02.1999]")).toBeUndefined();
});

test("a run changes no answer of the guesser", () => {
  for (let count = 0; count < 300; count++) "25.12.2023".toLocalDate("auto");
  expect(String("12.25.2023".toLocalDate("auto"))).toBe("2023-12-25");
  expect("03.04.2023".toLocalDateOption("auto").isEmpty).toBe(true);
  expect(String("2023.12.25".toLocalDate("auto"))).toBe("2023-12-25");
});
