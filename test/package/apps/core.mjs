import "implicit-time/core";

console.log(String("25.12.2023".toLocalDate("dd.MM.yyyy")));
