// What the rest of the package calls here. Node loads it on first use: see tools/build/lazy.mjs.

export { fromJavaTime } from "./java-time";
export { fromMoment } from "./moment";
export { fromStrftime } from "./strftime";
export { translatePattern } from "./translate";
