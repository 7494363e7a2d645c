import { addEveryPart } from "./shared/add";
import { install } from "./shared/install";

addEveryPart();
install();

export * from "./shared/all-exports";
