import { addRelative } from "./add";

addRelative();
