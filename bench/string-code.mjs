// Times ordinary string code, after importing the package if there is an argument.
import { nanosPerCall } from "./timing.mjs";

if (process.argv[2]) await import("../dist/index.mjs");

const lines = Array.from({ length: 4096 }, (_, n) => `GET /item/${n}`);
const task = (line) => line.charCodeAt(10) + line.slice(4).length + line.startsWith("GET");
console.log(nanosPerCall({ strings: [task, lines] }).strings);
