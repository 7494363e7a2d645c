import { addEveryPart } from "./shared/add";

addEveryPart();

export * from "./shared/all-exports";
