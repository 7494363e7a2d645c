// What the rest of the package calls here. Node loads it on first use: see tools/build/lazy.mjs.

export { newTallies, verdictOn } from "./columns/verdict";
export { autoLayout } from "./layout";
