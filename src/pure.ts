import { addEveryPart } from "./parts/add";

addEveryPart();

export * from "./parts/all-exports";
