import "implicit-time/core";
import "implicit-time/formats";

console.log(String("45285".toLocalDate("excel")));
