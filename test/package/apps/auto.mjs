import "implicit-time/core";
import "implicit-time/auto";

console.log(String("Dec 25, 2023".toLocalDate("auto")));
