import "implicit-time/find";

console.log(String("Due on Dec 25, 2023.".findDates()[0].value));
