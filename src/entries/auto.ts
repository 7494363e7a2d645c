import "./core";
import { addPart } from "../core/engine/parts";
import { autoLayout } from "../parts/auto/lazy";

addPart("auto", autoLayout);

export { FormatInferrer, inferFormat } from "../parts/auto/columns/infer";
export type * from "./shared/auto-types";
