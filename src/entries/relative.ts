import { addPart } from "../core/engine/parts";
import { joinCopies } from "../core/strings/join";
import { relativeLayout } from "../parts/relative/lazy";

addPart("relative", relativeLayout);
joinCopies();
