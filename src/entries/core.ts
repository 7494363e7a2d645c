import * as functions from "../core/strings/functions";
import { installMethods, installStandIns } from "../core/strings/install";

installMethods(functions);
installStandIns(
  "amounts",
  ["Interval", "Period", "Duration"].flatMap((type) => [`to${type}`, `to${type}Option`]),
);

export * from "./shared/core-exports";
