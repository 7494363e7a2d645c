import fc from "fast-check";
import {
  IllegalArgumentError,
  type Option,
  ParseError,
  UnsupportedOperationError,
} from "../../src";
import { isoText, mode, mutated, optionMethod, pattern, periodText, sample } from "./arbitraries";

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

test("so does any text as an interval, a period or a duration", () => {
  const side = fc.oneof(
    isoText,
    periodText,
    fc.constantFrom("15:30", "03-14", "26T10:00", "P2147483647Y", "PT2147483647H"),
  );
  const text = fc.oneof(
    junk,
    mutated(periodText),
    mutated(fc.tuple(side, side).map((sides) => sides.join("/"))),
  );
  fc.assert(
    fc.property(
      text,
      fc.constantFrom("toInterval", "toPeriod", "toDuration" as const),
      mode,
      (given, method, inMode) => {
        const options = { mode: inMode, zone: "America/New_York" };
        const twin = method as "toPeriod";
        expectTwinsToAgree(
          given,
          () => given[twin](options),
          () => given[`${twin}Option`](options),
        );
      },
    ),
  );
});
