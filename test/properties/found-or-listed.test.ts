// The finder states the shapes of dates a second time. Whatever "auto" reads and the finder misses is listed
// here with its reason. Every rule of the guesser has a case in rules.tsv, so a new one cannot be forgotten.
import { findDates, toLocalDateOption, toMonthDayOption } from "../../src/entries";
import { recordedCases } from "../support/recorded";

const LEFT_OUT: [reason: string, RegExp][] = [
  [
    "it may be a list, a clock or a path",
    /,\S|[,;:\\] ?\w+[,;:\\]|\d, ?[a-z]|^Dec, |^2023 ?Dec, /i,
  ],
  ["numbers that only spaces or spaced signs join may be anything", /^[\d ,]+$|\w [-/] \w/],
  [
    "the two separators differ",
    /^(?=.*[-/._|:;\\])[a-z\d]*?(?:[a-z]+|\d+)([^a-z\d]*)(?:[a-z]+|\d+)(?!\1[a-z\d]+$)[^a-z\d]*[a-z\d]+$/i,
  ],
  ["hardly anyone writes this order", /^2023\W*_?25|^Dec\W*_?2023|^2023( Dec|Dec )/],
];

const SEPARATORS = [
  "",
  " ",
  "-",
  "/",
  ".",
  "_",
  "|",
  ", ",
  ". ",
  ":",
  ",",
  "\\",
  ";",
  " - ",
  " / ",
];
const ORDERS = [
  "25 Dec 2023",
  "Dec 25 2023",
  "2023 Dec 25",
  "2023 25 Dec",
  "Dec 2023 25",
  "25 12 2023",
  "12 25 2023",
  "2023 12 25",
];

function missed(texts: [string, string?][]) {
  return texts
    .filter(([text, locale]) => {
      const isWholeDate =
        toLocalDateOption(text, "auto", { locale }).isDefined &&
        toMonthDayOption(text, "auto", { locale }).isDefined;
      return isWholeDate && findDates(`Shipped ${text} by rail.`, { locale }).length === 0;
    })
    .map(([text]) => text);
}

test("each order with any two separators is found, or left out for a reason", () => {
  const texts = ORDERS.flatMap((order) => {
    const [first, second, third] = order.split(" ");
    return SEPARATORS.flatMap((a) =>
      SEPARATORS.map((b): [string] => [first + a + second + b + third]),
    );
  });
  const all = missed(texts);
  expect(all.filter((text) => !LEFT_OUT.some(([, form]) => form.test(text)))).toEqual([]);
  expect(LEFT_OUT.filter(([, form]) => !all.some((text) => form.test(text)))).toEqual([]);
});

test.each(["Dec25 2023", "25 Dec2023", "25Dec 2023", "2023Dec25", "2023|12|25", "25|Dec|2023"])(
  "%s is found",
  (text) =>
    expect(findDates(`on ${text} we`).map((match) => [match.text, String(match.value)])).toEqual([
      [text, "2023-12-25"],
    ]),
);

test("the examples of the guesser's rules that the finder misses are these", () => {
  const texts = recordedCases("default/rules.tsv").map(({ call }): [string, string?] => [
    JSON.parse(/^"(?:[^"\\]|\\.)*"/.exec(call)?.[0] ?? '""'),
    /locale: "([\w-]+)"/.exec(call)?.[1],
  ]);
  expect(missed(texts)).toMatchInlineSnapshot(`
   [
     "25DEC23:10:30:00",
     "D:20231225103000+02'00'",
     "D:20231225103000Z00'00'",
     "2023-12-25-05:00",
     "'25 Dec 23'",
     "23 Dec 25",
     "2023:12:25",
     "25/12-2023",
     "2023 m. 12 25 d.",
     "1703200010",
     "25122023",
     "2023359",
     "991231 10:30",
     "2023-359",
     "-0044-03-15",
     "1703500200.5",
     "/Date(1703500200000)/",
     "2023(e)ko abenduaren 25(a)",
     "25DEC23:10:30",
     "1933521968 -0400",
     "201012151030",
     "0044-03-15 12:00:00+00 BC",
     "25th Thursday of November 2021",
     "23. jan. 25.",
   ]
  `);
});
