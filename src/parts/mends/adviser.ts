import type { Adviser } from "../../core/engine/explain/adviser";
import { ourNameFor } from "./other-names";
import { mendForPattern } from "./pattern";
import { retryOf } from "./retry";
import { mendsForText } from "./text";

export function newAdviser(): Adviser {
  return {
    forText: (given) => mendsForText({ works: retryOf(given), ...given }),
    forPattern: mendForPattern,
    nameFor: ourNameFor,
  };
}
