import { inspect } from "node:util";
import { Failure, LocalDate, None, Option, Some, Success, Try } from "../../../src/entries";

const two: Option<number> = Some(2);
const none: Option<number> = None;

test.each<[string, (option: Option<number>) => unknown, unknown, unknown]>([
  ["isDefined", (o) => o.isDefined, true, false],
  ["isEmpty", (o) => o.isEmpty, false, true],
  ["getOrElse", (o) => o.getOrElse(9), 2, 9],
  ["orElse", (o) => o.orElse(Some(9)), two, Some(9)],
  ["orNull", (o) => o.orNull(), 2, null],
  ["orUndefined", (o) => o.orUndefined(), 2, undefined],
  ["map", (o) => o.map((n) => n + 1), Some(3), None],
  ["flatMap", (o) => o.flatMap((n) => Some(-n)), Some(-2), None],
  ["filter", (o) => [o.filter((n) => n > 1), o.filter((n) => n > 2)], [two, None], [None, None]],
  ["exists", (o) => o.exists((n) => n === 2), true, false],
  [
    "fold",
    (o) => [
      o.fold(0, (n) => n * 2),
      o.fold(
        () => 1,
        (n) => n,
      ),
    ],
    [4, 2],
    [0, 1],
  ],
  ["match", (o) => o.match({ Some: (n) => n, None: () => "none" }), 2, "none"],
  ["iteration", (o) => [...o, ...o.toArray()], [2, 2], []],
  [
    "equals",
    (o) => [o.equals(Some(2)), o.equals(None), o.equals(2)],
    [true, false, false],
    [false, true, false],
  ],
  ["toString", String, "Some(2)", "None"],
  ["toJSON", (o) => JSON.stringify(o), "2", "null"],
])("Option: %s", (_name, use, ofSome, ofNone) => {
  expect([use(two), use(none)]).toEqual([ofSome, ofNone]);
});

test("Option: get, forEach, of and flatten", () => {
  const seen: number[] = [];
  for (const option of [two, none]) {
    option.forEach((n) => seen.push(n));
    option.foreach((n) => seen.push(n));
  }
  expect(seen).toEqual([2, 2]);
  expect(() => none.get()).toThrow("None has no value");
  expect([0, null, undefined].map((value) => Option.of(value))).toEqual([Some(0), None, None]);
  expect(Option.flatten([Some([1]), None, Some([2])])).toEqual([[1], [2]]);
});

test("an option of a value compares, shows and serialises as the value does", () => {
  const option = "2023-12-25".toLocalDateOption();
  expect(option.equals(Some(new LocalDate(2023, 12, 25)))).toBe(true);
  expect(inspect(option)).toBe("Some(LocalDate 2023-12-25)");
  expect(JSON.stringify({ option })).toBe('{"option":"2023-12-25"}');
});

const error = new Error("no");
const fail = (): number => {
  throw error;
};

test.each<[string, (outcome: Try<number>) => unknown, unknown, unknown]>([
  ["isSuccess and isFailure", (t) => [t.isSuccess, t.isFailure], [true, false], [false, true]],
  ["value and error", (t) => (t.isSuccess ? t.value : t.error), 2, error],
  ["getOrElse", (t) => t.getOrElse(9), 2, 9],
  [
    "map",
    (t) => [t.map((n) => n + 1), t.map(fail)],
    [Success(3), Failure(error)],
    [Failure(error), Failure(error)],
  ],
  ["flatMap", (t) => t.flatMap((n) => Success(-n)), Success(-2), Failure(error)],
  ["recover", (t) => t.recover(() => 9), Success(2), Success(9)],
  ["toOption", (t) => t.toOption(), two, None],
  ["showing", (t) => inspect(t), "Success(2)", "Failure(Error: no)"],
])("Try: %s", (_name, use, ofSuccess, ofFailure) => {
  expect([use(Try(() => 2)), use(Try(fail))]).toEqual([ofSuccess, ofFailure]);
});

test.each([
  [1, "{ next: Some([Object]) }"],
  [null, "{ next: Some({ next: [Some] }) }"],
])("inspecting a cycle through Some to depth %s ends", (depth, shown) => {
  const node: { next?: unknown } = {};
  node.next = Some(node);
  expect(inspect(node, { depth })).toBe(shown);
});

test("is shown by a runner that passes no inspect function, as Vitest does", () => {
  const shown = (value: object, options = {}) =>
    (value as never as Record<symbol, (...args: unknown[]) => string>)[
      Symbol.for("nodejs.util.inspect.custom")
    ](2, options);
  expect([
    shown(Some(1)),
    shown(Try(() => 2)),
    shown(Some("a"), { inspect: JSON.stringify.bind(null, "a", null) }),
  ]).toEqual(["Some(1)", "Success(2)", 'Some("a")']);
});
