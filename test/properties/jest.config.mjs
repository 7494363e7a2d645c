// The same properties for millions of cases: `npm run fuzz`.
import base from "../../jest.config.mjs";

export default {
  ...base,
  rootDir: "../..",
  roots: ["test/properties"],
  globals: { FUZZ_RUNS: Number(process.env.FUZZ_RUNS ?? 400_000) },
  testTimeout: 3_600_000,
};
