// Times other dialects and other calendars, each beside the same work in our letters and calendar.
import assert from "node:assert";
import "../dist/calendars.mjs";
import {
  DateTime,
  DateTimeFormat,
  fromJavaTime,
  fromMoment,
  fromStrftime,
  inferFormat,
} from "../dist/index.mjs";
import { flattened, nanosPerCall } from "./timing.mjs";
import { instants } from "./workloads.mjs";

const dates = instants.map((millis) => new DateTime(millis, "UTC").toLocalDate());

function reading(formatter) {
  const texts = flattened(instants.map((millis) => formatter.print(millis)));
  return [(text) => text.toDateTime(formatter), texts];
}

function column(pattern, locale, calendar) {
  const printer = DateTimeFormat.forPattern(pattern)
    .withLocale(locale)
    .withCalendar(calendar ?? null);
  const texts = flattened(dates.map((date) => printer.print(date)));
  const { read } = inferFormat(texts, { locale, calendar });
  texts.forEach((text, n) => assert(read(text).get().equals(dates[n])));
  return [read, texts];
}

const ours = reading(DateTimeFormat.forPattern("dd/MM/yyyy HH:mm:ss"));
const numeric = column("yyyy/MM/dd", "en-US");
const named = column("d MMMM yyyy", "ar");
const PAIRS = {
  "`fromStrftime`": [reading(fromStrftime("%d/%m/%Y %T")), ours],
  "`fromJavaTime`": [reading(fromJavaTime("dd/MM/uuuu HH:mm:ss")), ours],
  "`fromMoment`": [reading(fromMoment("DD/MM/YYYY HH:mm:ss")), ours],
  "A Buddhist column": [column("yyyy/MM/dd", "th", "buddhist"), numeric],
  "A Minguo column": [column("y/MM/dd", "zh-TW", "roc"), numeric],
  "A Persian column": [column("yyyy/MM/dd", "fa", "persian"), numeric],
  "A Japanese column, with eras": [
    column("Gy年M月d日", "ja", "japanese"),
    column("y年M月d日", "ja"),
  ],
  "An Islamic column, with names": [column("d MMMM yyyy", "ar", "islamic-umalqura"), named],
};

console.log("| Reading | Takes |\n| --- | --- |");
for (const [title, [task, base]] of Object.entries(PAIRS)) {
  const nanos = nanosPerCall({ task, base });
  console.log(`| ${title} | ${(nanos.task / nanos.base).toFixed(1)}x |`);
}
