import { reactive } from "vue";
import {
  DateTime,
  DateTimeFieldType,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeParserBucket,
  DateTimeZone,
  Duration,
  LocalDate,
  Period,
} from "../../../src/entries";
import { typeErrors } from "../../support/compiler";
import { evaluate } from "../../support/evaluate";

test.each([
  [`new DateTime(0, "Asia/Tokyo")`, `it.plusDays(1).toString("d H z")`],
  [`new DateTime(0)`, `it.withZone(new Proxy(DateTimeZone.forID("Asia/Tokyo"), {})).hour`],
  [`new LocalDate(2024, 1, 31)`, `it.plus(new Proxy(Period.months(1), {}))`],
  [`Period.days(1)`, `it.plus(it).getDays()`],
  [`new Duration(1500)`, `it.plus(it).getStandardSeconds()`],
  [`"2024-01-01/P3D".toInterval()`, `[...it.by(Period.days(1))]`],
  [`DateTimeZone.forID("Europe/Berlin")`, `[it.getOffset(0), it.isFixed()]`],
  [`DateTimeFieldType.year()`, `new DateTime(0).get(it)`],
  [`DateTimeFormat.forPattern("d MMM")`, `["3 May".toLocalDate(it), it.withLocale("fr").print(0)]`],
  [
    `new DateTimeFormatterBuilder()`,
    `it.appendYear(4, 4).appendPattern("-MM").toFormatter().print(0)`,
  ],
  [`new DateTimeParserBucket()`, `[it.restoreState(it.saveState()), it.computeMillis()]`],
])("%s works through a Proxy", (made, call) => {
  const plain = String(evaluate(`const it = ${made}; return ${call}`));
  expect(String(evaluate(`const it = new Proxy(${made}, {}); return ${call}`))).toBe(plain);
});

test("a date offers only its public members", () => {
  const names = [];
  for (
    let level = new LocalDate(2024, 1, 1);
    level !== Object.prototype;
    level = Object.getPrototypeOf(level)
  ) {
    names.push(
      ...Object.getOwnPropertyNames(level).filter(
        (name) => /^\w+$/.test(name) && name !== "constructor",
      ),
    );
  }
  const uses = names.map((name) => `date.${name};`).join("\n");
  expect([
    ...typeErrors(
      `import { LocalDate } from "implicit-time"; const date = new LocalDate();${uses}`,
    ),
  ]).toEqual([]);
});

test("Vue's reactive state holds them", () => {
  const state = reactive({
    builder: new DateTimeFormatterBuilder().appendPattern("d MMM "),
    bucket: new DateTimeParserBucket(),
    formatter: DateTimeFormat.forPattern("yyyy"),
  });
  expect(state.builder.append(state.formatter).toFormatter().print(0)).toBe("1 Jan 1970");
  state.builder.toParser().parseInto(state.bucket, "2 Jan 1970", 0);
  expect(state.bucket.computeMillis(true)).toBe(86_400_000);
});

test.each([
  new DateTime(0),
  new DateTime(0).toLocalDateTime(),
  new DateTime(0).toLocalTime(),
  new LocalDate(2024, 1, 1),
  Period.days(1),
  new Duration(1),
  DateTimeZone.UTC,
  DateTimeFieldType.year(),
  DateTimeFormat.forPattern("y"),
  new DateTimeFormatterBuilder(),
  new DateTimeParserBucket(),
])("object %# has no state that the REPL would offer", (value) => {
  expect(Object.getOwnPropertyNames(value).filter((name) => /^\w+$/.test(name))).toEqual([]);
});
