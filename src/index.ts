import { addEveryPart } from "./parts/add";
import { install } from "./parts/install";

addEveryPart();
install();

export * from "./parts/all-exports";
