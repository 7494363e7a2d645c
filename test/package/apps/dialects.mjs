import { fromJavaTime } from "implicit-time/core";

console.log(String("2025-01-1".toLocalDate(fromJavaTime("YYYY-ww-e"), { locale: "de" })));
