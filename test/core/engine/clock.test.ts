import { configure } from "../../../src/entries";
import "../../../src/entries/relative";

describe("while the host's clock stands at 0", () => {
  beforeEach(() => {
    configure({ now: undefined });
    jest.spyOn(Date, "now").mockReturnValue(0);
  });
  afterEach(() => jest.restoreAllMocks());

  test("two digits are a year near the release", () => {
    expect(String("01/02/24".toLocalDate("dd/MM/yy"))).toBe("2024-02-01");
    expect("Thursday, 01-Feb-24 08:49:37 GMT".toDateTime("http").year).toBe(2024);
  });

  test.each([
    () => "01/02/24".toLocalDateOption("dd/MM/yy", { pivotYear: "past" }),
    () => "01/02".toLocalDateOption("dd/MM", { defaultYear: "recent" }),
    () => "yesterday".toLocalDateOption("relative"),
  ])("what counts from now is an error: %#", (call) =>
    expect(call).toThrow("clock has not started"),
  );

  test("a configured clock is believed", () => {
    configure({ now: () => 0 });
    expect(String("01/02/24".toLocalDate("dd/MM/yy"))).toBe("1924-02-01");
  });
});
