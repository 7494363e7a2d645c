import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";
import { cached, copyOf } from "../../../src/core/util/cache";

describe("the keys of a cache", () => {
  test.each(["", "http", "__proto__", "0", "007", "4294967295", "-1", "é\ud800😀"])(
    "%j is copied as it is",
    (key) => {
      expect(copyOf(key)).toBe(key);
    },
  );

  // The wrong comparison takes a race with the garbage collector, so its cause is tested instead.
  test("are stored by V8 as a literal is, also after a look-up in a table", () => {
    setFlagsFromString("--allow-natives-syntax");
    const areStoredAlike = runInThisContext("(a, b) => %HaveSameMap(a, b)");
    const isLikeLiteral = cached(1, (key: string) => [
      areStoredAlike(key, "rfc2822"),
      Object.hasOwn({ rfc2822: 1 }, key),
      areStoredAlike(key, "rfc2822"),
    ]);
    expect(isLikeLiteral("RFC2822".toLowerCase())).toEqual([true, true, true]);
  });
});
