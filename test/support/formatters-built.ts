// Building an `Intl` formatter is slow, so no call may build many. Each case starts with empty caches.
import type * as Library from "../../src/entries/pure";

export const MOST = 60;

export function builtBy(calls: ((library: typeof Library) => unknown)[]) {
  let library!: typeof Library;
  jest.isolateModules(() => (library = jest.requireActual("../../src/entries/pure")));
  library.configure({ zone: "Europe/Berlin" });
  const Real = Intl.DateTimeFormat;
  const spy = jest.spyOn(Intl, "DateTimeFormat").mockImplementation((...args) => new Real(...args));
  const counts = calls.map((call) => {
    spy.mockClear();
    try {
      call(library);
    } catch (error) {
      if (!(error instanceof library.ParseError)) throw error;
    }
    return spy.mock.calls.length;
  });
  spy.mockRestore();
  return Math.max(...counts);
}
