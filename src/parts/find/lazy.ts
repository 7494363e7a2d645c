// What the rest of the package calls here. Node loads it on first use: see tools/build/lazy.mjs.

export { datesInText } from "./dates";
export { newLog } from "./log/log";
