import "./core";
import { addNamedFormats } from "./add";

addNamedFormats();
