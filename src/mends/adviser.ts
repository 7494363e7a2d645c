import type { Adviser } from "../engine/explain/adviser";
import { ourNameFor } from "./other-names";
import { mendForPattern } from "./pattern";
import { mendsForText } from "./text";

export function newAdviser(): Adviser {
  return { forText: mendsForText, forPattern: mendForPattern, nameFor: ourNameFor };
}
