// The command turns bytes into text with `Buffer`, and the page without. Both must give the same.

import fc from "fast-check";
import * as withBuffer from "../../../../src/apps/shared/file/bytes";

function loadWithoutBuffer() {
  const { Buffer } = globalThis;
  let bytes;
  Object.assign(globalThis, { Buffer: undefined });
  try {
    jest.isolateModules(
      () => (bytes = jest.requireActual("../../../../src/apps/shared/file/bytes")),
    );
  } finally {
    Object.assign(globalThis, { Buffer });
  }
  return bytes;
}

test("bytes become the same text, and the same bytes again, with Buffer and without", () => {
  const without = loadWithoutBuffer();
  expect(Buffer.isBuffer(withBuffer.bytesOfString("a"))).toBe(true);
  expect(Buffer.isBuffer(without.bytesOfString("a"))).toBe(false);
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 20_000, size: "max" }), fc.nat(3), (all, start) => {
      const bytes = all.subarray(start);
      const text = withBuffer.stringOfCodes(bytes);
      expect(without.stringOfCodes(bytes)).toBe(text);
      expect(Buffer.compare(withBuffer.bytesOfString(text), bytes)).toBe(0);
      expect(Buffer.compare(without.bytesOfString(text), bytes)).toBe(0);
    }),
    { numRuns: 30, seed: 20231225 },
  );
});
