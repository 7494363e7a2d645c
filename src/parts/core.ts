import * as functions from "../strings/functions";
import { installMethods, installStandIns } from "../strings/install";

installMethods(functions);
installStandIns(
  "amounts",
  ["Interval", "Period", "Duration"].flatMap((type) => [`to${type}`, `to${type}Option`]),
);

export * from "./core-exports";
