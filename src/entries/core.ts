import * as functions from "../core/strings/functions";
import { installMethods, installStubs } from "../core/strings/install";

installMethods(functions);
installStubs("amounts", ["Interval", "DateInterval", "Period", "Duration"]);
installStubs(undefined, ["YearMonth", "MonthDay"]);

export * from "./shared/core-exports";
export { createParser } from "./shared/core-parser";
