// What the full entries add to the core.

import { addPart } from "../../core/engine/parts";
import { AMOUNTS } from "../../parts/amounts/part";
import { autoLayout } from "../../parts/auto/lazy";
import { namedLayout } from "../../parts/formats/lazy";
import { newAdviser } from "../../parts/mends/lazy";

export function addUsualParts(): void {
  addPart("auto", autoLayout);
  addPart("formats", namedLayout);
  addPart("amounts", AMOUNTS);
  addPart("mends", newAdviser);
}
