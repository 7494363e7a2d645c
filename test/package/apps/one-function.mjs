import { toLocalDate } from "implicit-time/pure";

console.log(String(toLocalDate("2023-12-25")));
