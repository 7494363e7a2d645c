import {
  DateTime,
  DateTimeFieldType,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  type DateTimeParser,
  DateTimeParserBucket,
  type DateTimePrinter,
  DateTimeZone,
  IllegalArgumentError,
  ISODateTimeFormat,
  LocalDate,
} from "../../../src/entries";
import { thrownBy } from "../../support/errors";

const builder = () => new DateTimeFormatterBuilder();
const parserOf = (pattern: string) => DateTimeFormat.forPattern(pattern).getParser();
const month = DateTimeFieldType.monthOfYear();

const quarter: DateTimeParser & DateTimePrinter = {
  estimateParsedLength: () => 2,
  estimatePrintedLength: () => 2,
  print: (value) => `Q${Math.ceil(value.get(month) / 3)}`,
  parseInto(bucket, text, position) {
    const match = /^Q([1-4])/.exec(text.slice(position));
    if (!match) return ~position;
    bucket.saveField(month, Number(match[1]) * 3 - 2);
    return position + 2;
  },
};

describe("a user's element", () => {
  const formatter = builder().appendPattern("yyyy-").append(quarter, quarter).toFormatter();

  test("prints and parses among built-in ones, in the formatter's zone", () => {
    expect(formatter.withZone("+02:00").print("2023-06-30T23:00Z".toDateTime())).toBe("2023-Q3");
    expect(" 2023-Q3\n".toLocalDate(formatter)).toEqual(new LocalDate(2023, 7, 1));
    expect(thrownBy(() => formatter.parseLocalDate("2023-Q5")).position).toBe(5);
  });

  test("leaves nothing behind when another alternative wins", () => {
    const quarterAndDay = builder().append(quarter).appendPattern("/dd").toParser();
    const either = builder()
      .append(null, [quarterAndDay, quarter, parserOf("'Q'd-MM")])
      .toFormatter();
    const read = ["Q2/09", "Q2", "Q2-11"].map((text) => String(either.parseLocalDate(text)));
    expect(read).toEqual(["2000-04-09", "2000-04-01", "2000-11-02"]);
  });

  test("may call the library while it runs", () => {
    const nested: DateTimeParser = {
      estimateParsedLength: () => 3,
      parseInto(bucket, text, position) {
        bucket.saveField(month, text.slice(position, position + 3).toLocalDate("MMM").month);
        return position + 3;
      },
    };
    const outer = builder()
      .appendPattern("yyyy ")
      .append(nested)
      .appendPattern(" dd")
      .toFormatter();
    expect("2023 Dec 25".toLocalDate(outer)).toEqual(new LocalDate(2023, 12, 25));
    expect("2023 xyz 25".toLocalDateOption(outer).isEmpty).toBe(true);
  });

  test("that returns no position is a TypeError", () => {
    const broken = builder()
      .append({ ...quarter, parseInto: () => NaN })
      .toFormatter();
    expect(() => "Q1".toLocalDateOption(broken)).toThrow("The result of parseInto must be");
  });
});

test("a bucket saves and restores its state, in any order", () => {
  const bucket = new DateTimeParserBucket({ zone: "Asia/Tokyo", locale: "de", pivotYear: 1950 });
  const day = () => String(new DateTime(bucket.computeMillis(true), "UTC"));
  const empty = bucket.saveState();
  expect(parserOf("d MMMM yy")!.parseInto(bucket, "am 3 März 23", 3)).toBe(12);
  bucket.setOffset(0);
  const march = bucket.saveState();
  expect([bucket.restoreState(empty), day(), bucket.getOffsetInteger()]).toEqual([
    true,
    "1969-12-31T15:00:00.000Z",
    null,
  ]);
  bucket.saveField(month, 13);
  expect(day).toThrow("month 13 is not in 1-12");
  expect([bucket.restoreState(march), day()]).toEqual([true, "1923-03-03T00:00:00.000Z"]);
  expect(bucket.restoreState(new DateTimeParserBucket().saveState())).toBe(false);
  bucket.reset();
  bucket.setZone("UTC");
  expect([
    bucket.computeMillis(),
    bucket.getZone(),
    bucket.getLocale(),
    bucket.getPivotYear(),
  ]).toEqual([0, DateTimeZone.UTC, "de", 1950]);
});

test("parseInto has no limit on the text", () => {
  const text = `${" ".repeat(9000)}2023`;
  expect(parserOf("yyyy")!.parseInto(new DateTimeParserBucket(), text, 9000)).toBe(9004);
});

test("later changes to a builder or a lookup do not reach what was built", () => {
  const lookup = new Map([["Home", "Asia/Tokyo"]]);
  const open = builder().appendPattern("yyyy ").appendTimeZoneShortName(lookup);
  const built = open.toFormatter();
  lookup.clear();
  open.appendLiteral("!").clear();
  expect(built.parseDateTime("2023 Home").getZone().getID()).toBe("Asia/Tokyo");
  expect(open.canBuildFormatter()).toBe(false);
});

test("nesting has a limit, and so has the work that it can multiply", () => {
  const nest = (depth: number, wrap: (parser: DateTimeParser) => DateTimeFormatterBuilder) =>
    Array.from({ length: depth }).reduce<DateTimeParser>(
      (parser) => wrap(parser).toParser(),
      parserOf("d")!,
    );
  const optional = (parser: DateTimeParser) => builder().appendOptional(parser);
  expect(nest(64, optional).parseInto(new DateTimeParserBucket(), "7", 0)).toBe(1);
  expect(() => nest(65, optional)).toThrow("at most 64 deep");
  expect(() => nest(40, (parser) => builder().append(null, [parser, parser]))).toThrow(
    IllegalArgumentError,
  );
});

test("a formatter is immutable, and its getters tell what was set", () => {
  const plain = DateTimeFormat.forPattern("yy");
  const set = plain
    .withZone("Asia/Tokyo")
    .withLocale("de-at")
    .withMode("strict")
    .withPivotYear(1950)
    .withDefaultYear(1999)
    .withDisambiguation("later")
    .withZoneNames({ X: "UTC" });
  const settings = (f: typeof plain) => [
    f.getZone()?.getID(),
    f.getLocale(),
    f.getMode(),
    f.getPivotYear(),
    f.getDefaultYear(),
    f.getDisambiguation(),
    f.getZoneNames(),
    f.isOffsetParsed(),
  ];
  expect(settings(plain)).toEqual([undefined, null, "smart", null, 2000, null, null, false]);
  expect(settings(set)).toEqual([
    "Asia/Tokyo",
    "de-AT",
    "strict",
    1950,
    1999,
    "later",
    { X: DateTimeZone.UTC },
    false,
  ]);
  expect([
    set.withOffsetParsed().getZone(),
    set.withOffsetParsed().withZoneUTC().isOffsetParsed(),
    set.withLocale(null).getLocale(),
  ]).toEqual([null, false, null]);
});

test("the ISO formatters follow the mode", () => {
  expect(Object.keys(ISODateTimeFormat)).toHaveLength(52);
  expect(ISODateTimeFormat.date()).toBe(ISODateTimeFormat.date());
  expect(String(ISODateTimeFormat.dateTimeParser().parseDateTime("20231225"))).toBe(
    "2023-12-25T00:00:00.000Z",
  );
  const text = "2023-12-24 24:00:00 +01:00";
  expect(String(ISODateTimeFormat.dateTimeNoMillis().parseDateTime(text))).toBe(
    "2023-12-24T23:00:00.000Z",
  );
  expect(text.toDateTimeOption(ISODateTimeFormat.dateTimeNoMillis().withMode("joda")).isEmpty).toBe(
    true,
  );
  expect(ISODateTimeFormat.time().print("10:30:00.1234567".toLocalTime())).toBe("10:30:00.1234567");
});

test("a user's printer gets epoch milliseconds as a DateTime in the formatter's zone", () => {
  const printer = { estimatePrintedLength: () => 30, print: (value) => String(value) };
  const formatter = new DateTimeFormatterBuilder().append(printer).toFormatter();
  expect(formatter.withZone("Asia/Tokyo").print(0)).toBe("1970-01-01T09:00:00.000+09:00");
  expect(() => formatter.print(9e15)).toThrow(/year/);
});
