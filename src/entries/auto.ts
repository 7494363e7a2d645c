import "./core";
import { addAuto } from "./shared/add";

addAuto();

export { FormatInferrer, inferFormat } from "../parts/auto/columns/infer";
export type { Doubt } from "../parts/auto/columns/doubts";
export type { FormatInference } from "../parts/auto/columns/inference";
