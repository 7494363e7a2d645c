import * as functions from "../parts/amounts/strings";
import "./core";
import { addPart } from "../core/engine/parts";
import { installMethods } from "../core/strings/install";
import { AMOUNTS } from "../parts/amounts/part";

addPart("amounts", AMOUNTS);
installMethods(functions);

export { DateInterval } from "../parts/amounts/date-interval";
export { Duration } from "../parts/amounts/duration";
export { Interval } from "../parts/amounts/interval";
export { Period } from "../parts/amounts/period";
export * from "../parts/amounts/strings";
export { createParser } from "./shared/amounts-parser";
export type * from "./shared/amounts-types";
