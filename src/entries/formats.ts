import "./core";
import { addNamedFormats } from "./shared/add";

addNamedFormats();
