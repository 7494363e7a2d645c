import "implicit-time";

console.log("3. März 2024".toLocalDate("d. MMMM yyyy", { locale: "de" }).toString("d MMMM", "fr"));
