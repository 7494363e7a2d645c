import * as library from "../src/entries";
import { checkRecorded } from "./support/check-recorded";
import { evaluate } from "./support/evaluate";
import { RECORDED_FILES } from "./support/recorded";

test.each(RECORDED_FILES)("every recorded case in %s", checkRecorded);

// None of these is among the recorded cases. docs/migrating.md names each kind.
test.each([
  ["Intl has no CET in en-US", `new DateTime(0, "Europe/Berlin").toString("z")`, "CET", "GMT+1"],
  [
    "a time of day left over from 64-bit overflow",
    `"BC".toLocalTime("G")`,
    "16:47:04.192",
    "00:00:00.000",
  ],
  [
    "a minus sign and a letter taken for a number",
    `"-a".toLocalDateOption("yy'a'")`,
    "Some(-0049-01-01)",
    "None",
  ],
  [
    "a year that Intl cannot hold",
    `"20231225".toLocalDateOption()`,
    "Some(20231225-01-01)",
    "None",
  ],
  [
    "a style that claims to parse and cannot",
    `DateTimeFormat.fullTime().isParser()`,
    "true",
    "false",
  ],
  [
    "a fraction of a week, which Joda-Time prints from Monday and reads from Thursday",
    `"0".toLocalDateOption(new DateTimeFormatterBuilder().appendFraction(DateTimeFieldType.weekOfWeekyear(), 1, 3).toFormatter())`,
    "Some(1970-01-01)",
    "None",
  ],
  ["periods with the same text", `Period.millis(1000).equals(Period.seconds(1))`, "false", "true"],
])("known difference from Joda-Time: %s", (_reason, call, _jodas, ours) => {
  library.configure({ mode: "joda" });
  expect(String(evaluate(`return ${call}`))).toBe(ours);
});
