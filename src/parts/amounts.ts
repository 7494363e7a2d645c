import * as functions from "../strings/amounts";
import "./core";
import { installMethods } from "../strings/install";
import { addAmounts } from "./add";

addAmounts();
installMethods(functions);

export { Duration } from "../amounts/duration";
export { Interval } from "../amounts/interval";
export { Period } from "../amounts/period";
export * from "../strings/amounts";
