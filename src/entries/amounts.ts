import * as functions from "../parts/amounts/strings";
import "./core";
import { installMethods } from "../core/strings/install";
import { addAmounts } from "./shared/add";

addAmounts();
installMethods(functions);

export { Duration } from "../parts/amounts/duration";
export { Interval } from "../parts/amounts/interval";
export { Period } from "../parts/amounts/period";
export * from "../parts/amounts/strings";
