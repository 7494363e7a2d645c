import { typeErrors } from "../../support/compiler";
import fc from "fast-check";
import { DateTimeFormat, findDates, type ParseOptions } from "../../../src/entries";
import "../../../src/entries/find";

/** Each date that is to be found stands in «», followed by its value. */
// prettier-ignore
const TEXTS: [string, ParseOptions?][] = [
  ["Due («Monday, December 25th, 2023 at 4:05 pm EST=2023-12-25T16:05:00.000-05:00»)."],
  ["by the «9th of April, 2031=2031-04-09»"],
  ["«2031 Apr 9=2031-04-09», «09-Apr-31=2031-04-09», «09APR2031=2031-04-09», «Apr 9 '31=2031-04-09»"],
  ["«14/7/23=null» «14/7/99=1999-07-14» «14.07.2023=2023-07-14» «2023-W52-1=2023-12-25»"],
  ["«2023-07-14=2023-07-14»/«2023-07-20=2023-07-20»"],
  ["app.log.«2023-07-14=2023-07-14».1.gz and /blog/«2023/07/14=2023-07-14»/title"],
  ["Screenshot «2023-07-14 at 10.15.00=2023-07-14T10:15:00.000».png"],
  ["dump_«20230714=2023-07-14»_2.sql «20230714101500=2023-07-14T10:15:00.000» «20230714T1015Z=2023-07-14T10:15:00.000Z»"],
  ["7,«2023-07-14 10:15:00=2023-07-14T10:15:00.000»,42,«2023-07-14 10:15:00,123=2023-07-14T10:15:00.123»"],
  ["«2023-07-14 10:15:00=2023-07-14T10:15:00.000» -12.50 and «2023-07-14 10:15:00=2023-07-14T10:15:00.000» +0100.50"],
  ["«2023-07-14=2023-07-14» 12.50, «2023-07-14=2023-07-14» 1030, «2023-07-14=2023-07-14» 200, «14 July 2023=2023-07-14» 2 hours"],
  ["«2023-07-14=2023-07-14» 10:15:00 BOT and «2023-07-14 10:15:00=2023-07-14T10:15:00.000» 2023"],
  ["«2023-07-14 10:15:00+01=2023-07-14T09:15:00.000Z» «2023-07-14T10:15+02:00[Europe/Paris]=2023-07-14T10:15:00.000+02:00»"],
  ["«Dec 25, 2023 10:30=2023-12-25T10:30:00.000»-11:30, «Dec 25, 2023=2023-12-25», 10-11am"],
  ["[«Mon Dec 25 10:30:00.123456 2023=2023-12-25T10:30:00.123456»] «Mon Dec 25 10:30:00 UTC 2023=2023-12-25T10:30:00.000Z»"],
  ["at «10:30 UTC on 25 Dec 2023=2023-12-25T10:30:00.000Z», or «9 April 2031 at noon=2031-04-09T12:00:00.000»"],
  ["«9 April 2031 4:30pm Eastern Daylight Time=2031-04-09T20:30:00.000Z» sharp"],
  ["from '«Aug 14 00:00:00 2017 GMT=2017-08-14T00:00:00.000Z»' on «Fri,  3 Aug 2001=2001-08-03»"],
  ["«2023:07:14 10:15:00=2023-07-14T10:15:00.000» «14.07.99 10:15=1999-07-14T10:15:00.000»"],
  ["room 12 «May 5=2024-05-05», «9 April=2024-04-09» and «03-17 16:13:38=2024-03-17T16:13:38.000»", { defaultYear: 2024 }],
  ["am «Montag, 4. März 2024 um 14.30 Uhr=2024-03-04T14:30:00.000» und am «14.07.99=1999-07-14».", { locale: "de" }],
  ["le «1er décembre 2023 à 14h40=2023-12-01T14:40:00.000», or «May 5, 2024=2024-05-05»", { locale: "fr" }],
  ["el «4 de marzo de 2024 a las 10:30=2024-03-04T10:30:00.000» a la casa", { locale: "es" }],
  ["от «4 марта 2024=2024-03-04» г. и «4 марта 2024 г. в 10:30=2024-03-04T10:30:00.000»", { locale: "ru" }],
  ["会議は«２０２４年３月４日(月) 午後3時30分=2024-03-04T15:30:00.000»から", { locale: "ja" }],
  ["于«2024年3月4日=2024-03-04»发布，«2024-03-05=2024-03-05»起", { locale: "zh" }],
  ["회의는 «2024년 3월 4일=2024-03-04»에", { locale: "ko" }],
  ["เมื่อ«4 มีนาคม 2024=2024-03-04»นี้", { locale: "th" }],
  ["😀 «٢٥/١٢/٢٠٢٣=2023-12-25»", { locale: "ar" }],
  ["v2023.07.14, 2019.3.1, 18.12.10, 1.2.3.2024, 555-12-10-2024, 12-10-2024-77, 1234-12-12, 20-45-17"],
  ["#20230714, $20230714, 1.20230714, 20230714.5, x20230714, 14072023, 20230714-1234-4abc, 2023-07-14a7"],
  ["3.5 May 2024, 25 Dec 23 people, Tuesday 25 Dec 2023, Dec 25 2023.50, May 2023, 25 Dec\n2023"],
  ["You may 20 times march 20 miles with Marc 20, won 3-2 or 3/4 at 10:30", { defaultYear: 2024 }],
];

test.each(TEXTS)("%s", (...[marked, options]) => {
  const text = marked.replace(/«|=[^»]*»/g, "");
  const rewritten = findDates(text, options).reduceRight(
    (all, { index, text: found, value }) =>
      `${all.slice(0, index)}«${found}=${value}»${all.slice(index + found.length)}`,
    text,
  );
  expect(rewritten).toBe(marked);
});

const found = (...args: Parameters<typeof findDates>) => findDates(...args).map(({ text }) => text);

test("with formats, it finds those, and no part of something longer", () => {
  expect(found("10.12.20.24, 1.2.24 and ０３.０４.２４, 31.02.24", "d.M.yy")).toEqual([
    "1.2.24",
    "０３.０４.２４",
  ]);
  expect(found("in 2023, at 2023-12-25T10:30Z, on 2023-12-26.", "iso")).toEqual([
    "2023-12-25T10:30Z",
    "2023-12-26",
  ]);
  expect(found("Date: Mon, 25 Dec 2023 10:30:00 GMT;", "http")).toEqual([
    "Mon, 25 Dec 2023 10:30:00 GMT",
  ]);
  expect(found("03|04|2024, 2024-04-05 10:30", ["yyyy-MM-dd", "dd|MM|yyyy", "auto"])).toEqual([
    "03|04|2024",
    "2024-04-05 10:30",
  ]);
  const german = DateTimeFormat.longDate().withLocale("de");
  expect("am 4. März 2024.".findDates(german)).toMatchObject([{ index: 3, format: german }]);
});

test.each([
  [() => findDates(1 as never), "The text must be a string"],
  [() => findDates("", "HH:mm"), "it has no date"],
  [() => findDates("", "d MMM"), "defaultYear"],
  [() => findDates("", "YYYY-MM-DD" as string), "D is the day of the year"],
  [() => findDates("", { zome: "UTC" } as never), "Unknown option"],
  [() => findDates("", []), "empty"],
])("bad arguments %#", (call, message) => expect(call).toThrow(message));

test("matches are in order and apart, and their format reads them", () => {
  const piece = fc.constantFrom(
    ..."2023|12|25|7|10:30|:00|Dec|Mon|pm|UTC|T|at|x| | | |-|-|/|.|,|+0100|年|２".split("|"),
  );
  fc.assert(
    fc.property(
      fc.array(fc.oneof(piece, fc.constant("2023-12-25")), { maxLength: 30 }),
      (pieces) => {
        const whole = pieces.join("");
        let end = 0;
        for (const match of findDates(whole)) {
          expect([match.index >= end, whole.startsWith(match.text, match.index)]).toEqual([
            true,
            true,
          ]);
          end = match.index + match.text.length;
          if (match.value === null) continue;
          const method = `to${match.value[Symbol.toStringTag]}` as "toLocalDate";
          expect(match.text[method](match.format as string)).toEqual(match.value);
        }
      },
    ),
    { numRuns: 3000, seed: 19 },
  );
});

test("the results have ranges in their type only if those were asked for", () => {
  const source = `import { type DateMatch, findDates } from "implicit-time";
    findDates("", { zone: "UTC" }) satisfies DateMatch[];
    findDates("", "auto", { ranges: false }) satisfies DateMatch[];
    findDates("", { ranges: true }) satisfies DateMatch[];
    "".findDates(["auto", "iso"], { ranges: true }) satisfies DateMatch[];
    findDates("", "auto", { zome: "UTC" });
    findDates("", "auto", { zone: "UTC", zome: "UTC" });`;
  expect([...typeErrors(source).keys()]).toEqual([3, 4, 5, 6]);
});
