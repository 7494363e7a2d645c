import { addRelative } from "./shared/add";

addRelative();
