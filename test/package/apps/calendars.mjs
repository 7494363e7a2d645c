import "implicit-time/core";
import "implicit-time/calendars";

console.log(String("25/12/2566".toLocalDate("dd/MM/yyyy", { calendar: "buddhist" })));
