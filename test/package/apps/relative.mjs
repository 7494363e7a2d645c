import "implicit-time/core";
import "implicit-time/relative";

console.log(
  String("3 days ago".toLocalDate("relative", { reference: "2023-12-28".toLocalDate() })),
);
