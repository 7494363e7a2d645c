// What the rest of the package calls here. Node loads it on first use: see tools/build/lazy.mjs.

export { textOfDuration } from "./duration-pattern";
export { readDays, readInterval, readInText } from "./range/read";
export { readDuration, readPeriod } from "./read";
