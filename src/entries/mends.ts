import "./core";
import { addPart } from "../core/engine/parts";
import { newAdviser } from "../parts/mends/lazy";

addPart("mends", newAdviser);
