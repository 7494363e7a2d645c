import { addUsualParts } from "./shared/add";

addUsualParts();

export * from "./shared/all-exports";
