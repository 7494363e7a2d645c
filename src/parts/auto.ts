import "./core";
import { addAuto } from "./add";

addAuto();

export { FormatInferrer, inferFormat } from "../guess/columns/infer";
export type { Doubt } from "../guess/columns/doubts";
export type { FormatInference } from "../guess/columns/inference";
