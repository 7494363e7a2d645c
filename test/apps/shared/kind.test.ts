import "../../../src/entries";
import { kindOfText } from "../../../src/apps/shared/kind";

// prettier-ignore
const TEXTS = {
  dates: [
    "", "25/12/2023", "Dec 25, 2023\nJan 3, 2024", "Tuesday, Dec 25, 2023", "Monday, March 4, 2024", "30 February 2024",
    "Mon, 04 Mar 2024 10:00:00 GMT", "2024-03-04 10:00:01,500\n2024-03-04 10:00:02,500", "1703500200\n1703500260", "hello",
    "03/04/2024\n05/04/2024", '"Dec 25, 2023"\n"Jan 3, 2024"', "Montag, 4. März 2024", "25.04.2024\n26.04.2024\nn/a",
  ],
  table: [
    "Booked\n03.04.2024\n25.04.2024", "Date\nDec 25, 2023\nJan 3, 2024", "a,b\n25/04/2024,1", "25/04/2024,1\n26/04/2024,2",
    "name, born, city\nAda, 1815-12-10, London\nAlan, 1912-06-23, London", 'id,when,text\n1,"Dec 25, 2023","Done. Thanks, all."',
    "year,month,day\n2024,3,4", "a;b\n25.04.2024;Hello, you.", "t,n\n2024-03-04 10:00:01,500\n2024-03-04 10:00:02,7",
    "2024-03-04 10:00:01,500,a\n2024-03-04 10:00:02,200,b",
  ],
  log: [
    "2024-03-04 10:00:00 INFO up", "2024-03-04 10:00:01,500 INFO a, b\n2024-03-04 10:00:02,250 INFO c, d",
    "2024-03-04 10:00:00 ERROR x\njava.lang.IllegalStateException: y\n\tat a.B", "Dec 31 23:59:58 web: a\nJan  1 00:00:05 web: b",
    '{"t":"2024-03-04T10:00:00Z","d":["2024-01-01","2024-01-02","2024-01-03"]}\n{"t":"2024-03-04T10:00:01Z","d":["2024-02-01","2024-02-02","2024-02-03"]}',
    "web app 2024-03-04 10:00:00 a\nweb app 2024-03-04 10:00:01 b", '::1 - - [17/May/2024:10:05:03 +0200] "GET /" 200',
  ],
  prose: [
    "We met on Monday, March 4, 2024, and agreed to ship on April 5, 2024.", "Due: 25/12/2023", "Thanks, 2024-03-04, that suits me.",
    "Date: Mon, 4 Mar 2024 10:00:01 +0100\nSubject: Plans\n\nWe ship on 5 April 2024, and meet on 9 April 2024.",
    "The server failed on 4 March 2024 at 10:00:01 and came back on 5 March 2024.",
    "We met on March 4, 2024, and left.\nThey met on April 5, 2024, and stayed.",
  ],
};

test.each(Object.entries(TEXTS))("%s", (kind, texts) => {
  expect(texts.map((text) => [text, kindOfText(text, {})])).toEqual(
    texts.map((text) => [text, kind]),
  );
});

test("lines that a pattern reads whole are dates", () => {
  expect(kindOfText("Due: 25/12/2023", {}, ["'Due: 'dd/MM/yyyy"])).toBe("dates");
  expect(kindOfText("25/12/2023,10\n26/12/2023,11", {}, ["dd/MM/yyyy,HH"])).toBe("dates");
});
