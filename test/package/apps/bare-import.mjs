import "implicit-time";

console.log(String("2023-12-25".toLocalDate()));
