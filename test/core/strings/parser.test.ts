import { configure, createParser, DateTimeFormat, LocalDate, Try } from "../../../src/entries";
import { createParser as ofAmounts } from "../../../src/entries/amounts";
import { createParser as ofCore } from "../../../src/entries/core";

const hostOffset = -new Date(2024, 0, 1).getTimezoneOffset() * 60_000 + 0;

beforeEach(() =>
  configure({
    mode: "joda",
    locale: "de",
    zone: "+13:37",
    dateOrder: "MDY",
    pivotYear: 1850,
    reference: new LocalDate(1999, 1, 1),
  }),
);

test("a parser takes nothing from configure but the clock", () => {
  const parser = createParser();
  expect(
    parser
      .toDateTime("2024-01-01")
      .getZone()
      .getOffset(Date.UTC(2024, 0, 1)),
  ).toBe(hostOffset);
  expect(parser.toInterval("2024-01-01/P1D").start.equals(parser.toDateTime("2024-01-01"))).toBe(
    true,
  );
  expect(String(parser.toLocalDate("3 October 24", DateTimeFormat.forPattern("d MMMM yy")))).toBe(
    "2024-10-03",
  );
  expect(String(parser.toLocalDate("Q3 2024", "QQQ yyyy"))).toBe("2024-07-01");
  expect(String(parser.toDuration("PT1H"))).toBe("PT3600S");
  expect(parser.findDates("on 03/04/2024")[0].value).toBeNull();
  expect(parser.inferFormat(["03/04/2024"]).status).toBe("ambiguous");
  expect(String(parser.toLocalDate("Mar 3", "MMM d", { defaultYear: "recent" }))).toBe(
    "2026-03-03",
  );
});

test("its errors and their advice go by its own options", () => {
  const { error } = Try(() => createParser().toLocalDate("03/04/2024", "auto")) as { error: Error };
  expect(error.message).toMatch('dateOrder: "DMY" or "MDY"');
});

test("a call's options beat a formatter's, which beat the parser's", () => {
  const { toDateTime } = createParser({ zone: "+01:00" });
  const formatter = DateTimeFormat.forPattern("yyyy").withZone("+02:00");
  const values = [
    toDateTime("2024"),
    toDateTime("2024", formatter),
    toDateTime("2024", formatter, { zone: "+03:00" }),
    toDateTime("2024", { zone: "+04:00" }),
  ];
  expect(values.map((value) => value.getZone().getID())).toEqual([
    "+01:00",
    "+02:00",
    "+03:00",
    "+04:00",
  ]);
});

test("each entry's parser has that entry's functions, and checks its options at once", () => {
  expect(
    [ofCore(), ofAmounts(), createParser()].map(
      (parser) => ["toLocalDate", "toPeriod", "findDates"].filter((name) => name in parser).length,
    ),
  ).toEqual([1, 2, 3]);
  expect(() => createParser({ zon: "UTC" } as never)).toThrow('Unknown option "zon"');
});
