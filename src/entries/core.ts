import * as functions from "../core/strings/functions";
import { installMethods, installStubs } from "../core/strings/install";

installMethods(functions);
installStubs(
  "amounts",
  ["Interval", "Period", "Duration"].flatMap((type) => [`to${type}`, `to${type}Option`]),
);

export * from "./shared/core-exports";
