import { type ParseError, type ParseOptions, Try } from "../../../src/entries";

// prettier-ignore
const NOT_ONE_DATE = [
  "Dec 25-26", "25-26 Dec 2023", "Dec 25 - 26, 2023",
  "Dec 25, 2023 10:30-11:30", "Dec 25, 2023 10:30 - 11:30", "2023-12-25 9:00-5:00",
  "Dec 25, 2023 10am-11am", "Dec 25, 2023 10-11am", "Dec 25 2023 9-5",
  "2023-2024", "Dec 2023 - Jan 2024", "2023-12-25 2023-12-26",
  "2023-12-25/2023-12-26", "2023-12-25/26", "3-4/2024",
  "25 Dec at 10", "25 Dec at 2030", "Dec 25 2023 2024",
  "2023", "12345", "123456",
  "103000", "3.1415", "1.5",
  "10.30", "192.168.1.1", "1.2.3.4",
  "555-1234", "555-123-4567", "5551234567",
  "123-45-6789", "1,234.56", "12,25,2023x",
  "1/2", "Dec 32", "Monday",
  "Mon 2023", "AM", "UTC",
  "+0100", "Z", "at",
  "31/04/24", "13/13/2023", "00/00/0000",
  "0000-00-00", "2023-12-25 25:00", "13:00 AM",
  "2023-12-25 10:30 +2500", "Dec 25, 2023 -", "-Dec 25, 2023",
  "25/12/202", "20233-12-25", "25 Dec 123",
  "1 Jan 1", "15 Mar 44 BC", "today",
  "Q1 1234", "Q1-Q2 2023", "10:30 10:45",
  "Dec 25 2023 10:30 EST PST", "1:2", "10:30:00:5",
  "2023-12-25T10.30", "2023-12-25 10-15", "Dec 25 2023 10:30 11",
  "Jan Feb 2023", "25 26 Dec", "2023-12-25 10:30:00-11:30:00",
  "20231225-20231226", "2023-12-25 - 26", "Dec 25 & 26 2023",
  "10.5 Dec 2023", "2023-12-25 10 11", "2023 12",
  "1000000", "99999999", "12345678",
  "1,200 May", "May 5,000", "2nd 3rd May",
  "2023-12-25 PM", "2023.5", "1999.99",
  "2023-12-25 08:07.05", "25/12/2023-26", "25.12.-26.12.2023",
  "25.-26.12.2023", "25. - 26. Dec 2023", "Mon-Fri",
  "10:00-12:00", "2023-12-25 1030-1130", "2023-12-25 10:30 – 11:30",
  "Dec 25th 26th", "2023-13-12", "Dec 25, 2023 (or 26)",
  "12 12 12 12", "Dec 2023 10:30", "14:00-12",
  "22:00-02:00", "Dec 25, 2023 22:00-02:00", "1e5",
  "12-345", "2020-1234", "1234-567",
  "1234-123", "1234-12", "12/1234",
];

test("ranges, numbers and slips are refused", () => {
  expect(NOT_ONE_DATE.filter((text) => text.toLocalDateTimeOption("auto").isDefined)).toEqual([]);
});

describe("no call changes another's answer", () => {
  const answer = (text: string, options?: ParseOptions) =>
    Try(() => String(text.toDateTime("auto", options)))
      .recover((error) => (error as ParseError).reason)
      .get();

  test.each([
    [
      "Dec 25 2023 10:30 Etc/GMT+12",
      "Dec 25 2023 10:30 Etc/GMT+99",
      "en",
      /"Etc" is not understood/,
    ],
    ["Dec 25 2023 10:30 PST9PDT", "Dec 25 2023 10:30 PST8PDT", "en", /10:30:00.000-08:00/],
    ["25 tháng 12, 2023", "25 tháng 13, 2023", "vi", /"tháng" is not understood/],
    ["12/25/2023", "25/12/2023", "en", /^2023-12-25/],
  ])("%s and then %s, which differs only in its digits", (first, second, locale, expected) => {
    answer(first, { locale });
    expect(answer(second, { locale })).toMatch(expected);
  });

  test("a word that is a zone's name only by the option", () => {
    const [text, zoneNames] = ["25/12/2023 10:30 Mar", { Mar: "+01:00" }];
    const answers = [answer(text), answer(text, { zoneNames }), answer(text)];
    expect(answers).toEqual([answers[0], "2023-12-25T10:30:00.000+01:00", answers[0]]);
    expect(answer("26/12/2023 10:30 Apr", { zoneNames: { Apr: "UTC" } })).toMatch(/^2023-12-26/);
    expect(answer("26/12/2023 10:30 Apr")).toBe(answers[0]);
  });

  test("more kinds of text than are kept", () => {
    for (let count = 0; count < 6000; count++) {
      const spaces = count.toString(2).replaceAll("0", " ").replaceAll("1", "\t");
      expect(answer(`${spaces}Dec 25, 2023 10:30`)).toMatch(/^2023-12-25T10:30/);
    }
    // The advice for a bad pattern asks the guesser about a text of any length.
    expect(() => `Dec 25,${" ".repeat(50_000)}2023`.toDateTime("bad" as string)).toThrow(/letter/);
  });
});
