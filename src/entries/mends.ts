import "./core";
import { addMends } from "./shared/add";

addMends();
