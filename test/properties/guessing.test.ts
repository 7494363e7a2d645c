import fc from "fast-check";
import { DateTime, type DateOrder, inferFormat, type ParseOptions } from "../../src/entries";
import {
  anyMillis,
  dateTimeOf,
  joined,
  locale,
  modernMillis,
  mutated,
  nanos,
  oneOf,
  zone,
} from "./arbitraries";

const numericDate = fc
  .tuple(
    oneOf("DMY", "MDY", "YMD"),
    oneOf("d", "dd"),
    oneOf("yyyy", "yyyy", "yy"),
    oneOf("/", "-", ".", ". ", " "),
  )
  .map(([order, day, year, separator]) => ({
    date: [...order]
      .map((part) => ({ D: day, M: day.toUpperCase().replaceAll("D", "M"), Y: year })[part])
      .join(separator),
    order: order as DateOrder | undefined,
  }));
const namedDate = fc
  .tuple(
    oneOf("d_N_y", "N_d_y", "N d, y", "d. N y", "yyyy_N_d"),
    oneOf("MMM", "MMMM"),
    oneOf("yyyy", "yy"),
    oneOf(" ", "-", "/"),
  )
  .map(([form, name, year, separator]) => ({
    date: form
      .replace(/\by$|(?<=_)y$/, year)
      .replace("N", name)
      .replaceAll("_", separator),
    order: undefined,
  }));
const otherDate = oneOf("yyyyMMdd", "yyyy年M月d日", "ddMMMyyyy", "yyyy-DDD", "xxxx-'W'ww-e").map(
  (date) => ({ date, order: undefined }),
);
const time = joined(
  oneOf(
    "HH:mm",
    "H:mm:ss",
    "HH:mm:ss.SSS",
    "HH:mm:ss,SSSSSS",
    "h:mm a",
    "hh:mm:ssa",
    "h a",
    "a h:mm",
    "HH.mm.ss",
    "HH'h'mm",
    "HHmmss",
  ),
  oneOf("", "", "Z", "ZZ", " Z", " ZZ", " z", " ZZZ", " 'GMT'Z"),
);

/** A format, and the order that settles it. */
const format = fc
  .tuple(
    oneOf("", "", "EEE, ", "EEEE "),
    fc.oneof(numericDate, namedDate, otherDate),
    fc.option(time),
    oneOf(" ", ", ", "'T'", " 'at' ", "_"),
    fc.boolean(),
  )
  .map(([weekday, { date, order }, clock, glue, isTimeFirst]) => ({
    pattern: !clock
      ? weekday + date
      : isTimeFirst && glue === " "
        ? `${clock} ${weekday}${date}`
        : weekday + date + glue + clock,
    order,
  }));

test('"auto" gives the printed value or refuses, and never another', () => {
  let [tried, read] = [0, 0];
  fc.assert(
    fc.property(
      format,
      modernMillis,
      zone,
      fc.oneof(fc.constant("en-US"), locale),
      fc.boolean(),
      ({ pattern, order }, millis, id, tag, isTold) => {
        const options: ParseOptions = {
          zone: id,
          locale: tag,
          dateOrder: isTold ? order : undefined,
        };
        const text = new DateTime(millis, id).toString(pattern, tag);
        const guessed = text.toDateTimeOption("auto", options);
        tried++;
        if (guessed.isEmpty) return;
        read++;
        expect(guessed).toEqual(text.toDateTimeOption(pattern, options));
      },
    ),
  );
  expect(read / tried).toBeGreaterThan(0.7);
});

const printed = fc
  .tuple(format, modernMillis)
  .map(([{ pattern }, millis]) => new DateTime(millis).toString(pattern));

test("what a text reads as does not depend on earlier calls", () => {
  const texts = fc.sample(mutated(printed), 3000);
  const readAll = (some: string[], tag: string) =>
    some.map((text) => String(text.toDateTimeOption("auto", { locale: tag })));
  // Each tag has a cache of its own.
  expect(readAll([...texts].reverse(), "en-x-b").reverse()).toEqual(readAll(texts, "en-x-a"));
});

test("a column's verdict does not depend on the order of its rows, and its format reads them rightly", () => {
  const stray = fc.array(fc.oneof(oneOf("", "Total", "12.50"), printed), { maxLength: 2 });
  fc.assert(
    fc.property(
      format,
      fc.array(modernMillis, { minLength: 3, maxLength: 8 }),
      stray,
      fc.nat(9),
      ({ pattern }, instants, others, cut) => {
        const dates = instants.map((millis) => new DateTime(millis).toString(pattern));
        const rows = [...dates, ...others];
        const found = inferFormat(rows);
        const turned = inferFormat([...rows.slice(cut), ...rows.slice(0, cut)].reverse());
        expect({ ...turned, misfits: [] }).toEqual({ ...found, misfits: [] });
        if (found.status === "found") {
          const unread = rows.filter((row) => row !== "" && found.read(row).isEmpty);
          expect(unread).toEqual(found.misfits.map(({ text }) => text));
        }
        if (found.status !== "found" || others.some((row) => /\d/.test(row))) return;
        const kept = dates.filter(
          (_, index) => !found.misfits.some((misfit) => misfit.index === index),
        );
        expect(kept.map((row) => row.toDateTimeOption(found.format))).toEqual(
          kept.map((row) => row.toDateTimeOption(pattern)),
        );
      },
    ),
  );
});

test("words and signs with no digits are never a date", () => {
  const words = fc.array(
    oneOf("May", "Mon", "at", "of", "UTC", "pm", "-", "/", " ", "T", "x", "("),
    { maxLength: 200 },
  );
  fc.assert(fc.property(words, (parts) => parts.join(" ").toLocalDateOption("auto").isEmpty));
});

test("each named format reads back what it prints", () => {
  fc.assert(
    fc.property(modernMillis, anyMillis, nanos, zone, (modern, any, finer, id) => {
      const [near, far] = [dateTimeOf(modern, finer, id), dateTimeOf(any, finer, id)];
      const back = (value: DateTime, name: string) =>
        value.toString(name).toDateTime(name, { zone: id });
      for (const name of ["iso", "unix", "unix-ms", "unix-us", "unix-ns"])
        expect(back(far, name)).toEqual(far);
      expect(far.toString("rfc9557").toDateTime("rfc9557")).toEqual(far);
      expect(back(near, "rfc3339")).toEqual(near);
      for (const name of ["rfc2822", "http"])
        expect(back(near, name)).toEqual(near.withMillisOfSecond(0));
      const wall = new DateTime(modern, id).toLocalDateTime();
      for (const name of ["excel", "excel-1904"])
        expect(wall.toString(name).toLocalDateTime(name)).toEqual(wall);
    }),
  );
});
