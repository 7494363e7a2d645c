import "implicit-time/core";
import "implicit-time/calendars";
import "implicit-time/relative";

const reference = "令和6年4月9日".toLocalDate("Gy年M月d日");
console.log(String("vor 3 Tagen".toLocalDate("relative", { reference, locale: "de" })));
