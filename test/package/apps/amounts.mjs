import "implicit-time/core";
import "implicit-time/amounts";

console.log(
  String("2023-12-24".toLocalDate().toInterval().start.plus("P1D".toPeriod()).toLocalDate()),
);
