import { addPart } from "../core/engine/parts";
import { relativeLayout } from "../parts/relative/lazy";

addPart("relative", relativeLayout);
