import { addUsualParts } from "./shared/add";
import { install } from "./shared/install";

addUsualParts();
install();

export * from "./shared/all-exports";
