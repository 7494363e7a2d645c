import "./core";
import { addMends } from "./add";

addMends();
