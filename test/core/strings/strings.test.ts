import * as library from "../../../src/entries";
import {
  configure,
  DateTimeFormat,
  install,
  LocalDate,
  None,
  Some,
  toLocalDate,
} from "../../../src/entries";

const METHODS = Object.keys(library).filter((name) => /^to[A-Z]|^[a-z].*TimeFormat$/.test(name));

describe("the String methods", () => {
  test("are all there, hidden from for-in, and replaceable", () => {
    expect(METHODS).toHaveLength(23);
    for (const name of METHODS) {
      expect(Object.getOwnPropertyDescriptor(String.prototype, name)).toMatchObject({
        enumerable: false,
        writable: true,
        configurable: true,
      });
      expect(Reflect.get(String.prototype, name).name).toBe(name);
    }
  });

  test("have their other names, and work on a boxed string", () => {
    expect(String("25-Dec-2023".localDateTimeFormat("dd-MMM-yyyy"))).toBe("2023-12-25");
    expect(String("10:30 AM".toTime("hh:mm aa"))).toBe("10:30:00.000");
    expect(String("2023".dateTimeFormat("yyyy", { zone: "+01:00" }))).toBe(
      "2023-01-01T00:00:00.000+01:00",
    );
    expect(new String("2023-12-25").toLocalDate()).toEqual(new LocalDate(2023, 12, 25));
  });

  test("a second copy of the package replaces them", () => {
    jest.isolateModules(() => {
      const second = jest.requireActual<typeof library>("../../../src/entries");
      expect("2023-12-25".toLocalDate()).toBeInstanceOf(second.LocalDate);
    });
    install();
    expect("2023-12-25".toLocalDate()).toBeInstanceOf(LocalDate);
  });

  test("install changes nothing if other code has taken a name", () => {
    const prototype = String.prototype as unknown as Record<string, unknown>;
    const before = prototype.toDateTime;
    prototype.toTime = () => "theirs";
    expect(install).toThrow(/String\.prototype\.toTime.*implicit-time\/pure/);
    expect(prototype.toDateTime).toBe(before);
    delete prototype.toTime;
    install();
  });
});

describe("an Option method", () => {
  test("gives None for bad text, a bad pattern, an unknown zone and no formats", () => {
    const options = [
      "x".toDateTimeOption(),
      "2023".toDateTimeOption("qq" as string),
      "2023".toDateTimeOption({ zone: "Mars/Olympus" }),
      "P1D".toPeriodOption({ zone: "Mars/Olympus" }),
      "2023".toDateTimeOption([]),
    ];
    expect(options).toEqual(Array(5).fill(None));
  });

  test("lets other errors through", () => {
    expect(() => "2023".toDateTimeOption({ zome: "UTC" } as object)).toThrow(TypeError);
    expect(() => "2023".toDateTimeOption("yyyy zzzz", { mode: "joda" })).toThrow(
      library.UnsupportedOperationError,
    );
    expect(() => library.toPeriodOption(null as never)).toThrow(
      "The text must be a string, not null",
    );
  });

  test("builds no error for bad text", () => {
    const parent = Object.getPrototypeOf(library.IllegalArgumentError);
    const constructed = jest.fn();
    Object.setPrototypeOf(library.IllegalArgumentError, constructed);
    const options = [
      "2023-13-01".toDateTimeOption(),
      "x".toLocalDateOption("YYYY-MM-DD" as string),
      "x/P1D".toIntervalOption(),
      "P".toDurationOption(),
      "No/Where".toDateTimeOption("ZZZ"),
    ];
    Object.setPrototypeOf(library.IllegalArgumentError, parent);
    expect(options).toEqual(Array(5).fill(None));
    expect(constructed).not.toHaveBeenCalled();
  });
});

describe("options", () => {
  test("a call's beat the formatter's, which beat configure", () => {
    const formatter = DateTimeFormat.forPattern("MM-dd");
    configure({ defaultYear: 2001 });
    expect("12-25".toLocalDate(formatter).year).toBe(2001);
    expect("12-25".toLocalDate(formatter.withDefaultYear(2002)).year).toBe(2002);
    expect("12-25".toLocalDate([formatter.withDefaultYear(2002)], { defaultYear: 2003 }).year).toBe(
      2003,
    );
    configure({ defaultYear: undefined });
    expect("12-25".toLocalDate(formatter).year).toBe(2000);
  });

  test("a zone in the text beats a configured zone, but not one that was asked for", () => {
    const text = "2023-12-25T10:30[Asia/Tokyo]";
    configure({ zone: "Europe/Berlin" });
    expect(text.toDateTime().getZone().getID()).toBe("Asia/Tokyo");
    expect(String(text.toDateTime({ zone: "UTC" }))).toBe("2023-12-25T01:30:00.000Z");
  });

  test("with offsetParsed, zone serves only text that has no offset", () => {
    const options = { zone: "Asia/Tokyo", offsetParsed: true };
    expect(String("2023-12-25T10:30-03:00".toDateTime(options))).toBe(
      "2023-12-25T10:30:00.000-03:00",
    );
    expect(String("2023-12-25T10:30".toDateTime(options))).toBe("2023-12-25T10:30:00.000+09:00");
  });

  test("the pivot follows the clock, which may itself call the library", () => {
    expect(toLocalDate("1/2/46", "d/M/yy").year).toBe(1946);
    configure({ now: () => "2027-06-07".toDateTime().getMillis() });
    expect(String(toLocalDate("1/2/46", "d/M/yy"))).toBe("2046-02-01");
  });

  test("a configuration with a fault changes nothing", () => {
    expect(() => configure({ defaultYear: 1999, mode: "lax" as never })).toThrow(/mode.*"lax"/);
    expect(() => configure({ now: 5 as never })).toThrow("now must be a function, not 5");
    expect("12-25".toLocalDateOption("MM-dd")).toEqual(Some(new LocalDate(2000, 12, 25)));
  });

  test.each([5, null, new Date(0), [undefined]])("%p is no format", (format) => {
    expect(() => "2023".toLocalDate(format as never)).toThrow(TypeError);
  });
});

test("options that are inherited, or that a class has getters for, count and do not reach the next call", () => {
  class InTokyo {
    mode = "strict" as const;
    get zone() {
      return "Asia/Tokyo";
    }
  }
  const inherited = Object.assign(Object.create({ zone: "Asia/Tokyo" }), { mode: "strict" });
  const zones = [
    inherited,
    { mode: "strict" },
    new InTokyo(),
    { mode: "strict" },
    new InTokyo(),
  ].map((options) => "2024-01-01T00:00".toDateTime(options).getZone().getID());
  expect(zones).toEqual(["Asia/Tokyo", "UTC", "Asia/Tokyo", "UTC", "Asia/Tokyo"]);
});
