import fc from "fast-check";
import {
  DateTime,
  IllegalArgumentError,
  type Option,
  ParseError,
  UnsupportedOperationError,
} from "../../src/entries";
import {
  isoText,
  mode,
  modernMillis,
  mutated,
  optionMethod,
  pattern,
  periodText,
  sample,
} from "./arbitraries";

const junk = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.stringMatching(/^[0-9:./T Z+-]{0,30}$/),
);

/** The throwing twin gives the same value, or one of our errors just where the option is `None`. */
function expectTwinsToAgree(
  text: string,
  throwing: () => unknown,
  optional: () => Option<unknown>,
) {
  let value;
  try {
    value = throwing();
  } catch (error) {
    if (error instanceof UnsupportedOperationError)
      return expect(optional).toThrow(UnsupportedOperationError);
    if (!(error instanceof IllegalArgumentError)) throw error;
    expect(optional().isEmpty).toBe(true);
    expect(error.message).not.toMatch(/undefined|NaN|other text|(?!\n)\p{C}/u);
    if (error instanceof ParseError)
      expect(error.position >= 0 && error.position <= text.length).toBe(true);
    return;
  }
  expect(optional().get()).toEqual(value);
  expect(String(value)).not.toMatch(/NaN|undefined/);
}

test("any text under any pattern gives a value or one of our errors", () => {
  const withJunk = fc.record({
    text: junk,
    format: fc.oneof(pattern, mutated(pattern), junk, fc.constant(undefined)),
    options: fc.constant({}),
  });
  fc.assert(
    fc.property(
      fc.oneof(sample, withJunk),
      optionMethod,
      mode,
      ({ text, format, options }, method, inMode) => {
        fc.pre(!/undefined|NaN/.test(text + format));
        const twin = method.replace("Option", "") as "toDateTime";
        const all = { ...options, mode: inMode };
        expectTwinsToAgree(
          text,
          () => text[twin](format, all),
          () => text[method](format, all),
        );
      },
    ),
  );
});

test("so does any text under a named format", () => {
  const names = [
    "iso",
    "rfc3339",
    "rfc9557",
    "rfc2822",
    "http",
    "unix",
    "unix-ms",
    "unix-ns",
    "excel",
  ];
  const printed = fc
    .tuple(fc.constantFrom(...names), modernMillis)
    .map(([name, millis]) => new DateTime(millis).toString(name));
  const text = fc.oneof(
    junk,
    mutated(printed),
    sample.map((given) => given.text),
  );
  fc.assert(
    fc.property(
      text,
      fc.oneof(fc.constant("auto"), fc.constantFrom(...names)),
      optionMethod,
      mode,
      (given, name, method, inMode) => {
        fc.pre(!/undefined|NaN/.test(given));
        const twin = method.replace("Option", "") as "toDateTime";
        expectTwinsToAgree(
          given,
          () => given[twin](name, { mode: inMode }),
          () => given[method](name, { mode: inMode }),
        );
      },
    ),
  );
});

test("so does any text as an interval, a period or a duration", () => {
  const side = fc.oneof(
    isoText,
    periodText,
    fc.constantFrom("15:30", "03-14", "26T10:00", "P2147483647Y", "PT2147483647H"),
  );
  const text = fc.oneof(
    junk,
    mutated(periodText),
    mutated(
      fc.constantFrom("1h30m", "-1 days +02:03:00", "2 weeks, 1.5 ms", "2147483647s 999.9ms"),
    ),
    mutated(fc.tuple(side, side).map((sides) => sides.join("/"))),
  );
  fc.assert(
    fc.property(
      text,
      fc.constantFrom("toInterval", "toPeriod", "toDuration" as const),
      mode,
      fc.boolean(),
      (given, method, inMode, isAuto) => {
        const options = { mode: inMode, zone: "America/New_York" };
        const twin = method as "toPeriod";
        const args =
          isAuto && method !== "toInterval" ? (["auto", options] as const) : ([options] as const);
        expectTwinsToAgree(
          given,
          () => given[twin](...args),
          () => given[`${twin}Option`](...args),
        );
      },
    ),
  );
});
