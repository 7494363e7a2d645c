// Small logs and tables, each with what must hold: the output as `out` or `has`, the report as `says`, and the status.
import { configure } from "../../../src/entries";
import entries from "../../cases/entries";
import joins from "../../cases/joins";
import logs from "../../cases/logs";
import tables from "../../cases/tables";
import { run } from "../../support/command";

describe.each([
  ["logs", logs],
  ["entries", entries],
  ["tables", tables],
  ["joins", joins],
])("%s", (_, cases) => {
  test.each(Object.entries(cases))("%s", async (_, sample) => {
    const { args, input, out, has = /^/, says = /^/, status = 0, zone = "UTC" } = sample;
    configure({ zone });
    const result = await run(args, input);
    expect(result).toMatchObject({
      status,
      out: expect.stringMatching(has),
      err: expect.stringMatching(says),
    });
    if (out !== undefined) expect(result.bytes).toEqual(Buffer.from(out));
  });
});
