// What is too slow for `npm test`: the sweeps, and more cases of each property.
import base from "../jest.config.mjs";

export default {
  ...base,
  rootDir: "..",
  testMatch: ["**/*.sweep.ts", "**/properties/*.test.ts"],
  globals: { SWEEP_RUNS: 1500 },
};
