import "implicit-time/core";
import "implicit-time/mends";

try {
  "12/25/2023".toLocalDate("dd/MM/yyyy");
} catch (error) {
  console.log(error.mends[0]);
}
