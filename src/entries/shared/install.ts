import * as amounts from "../../parts/amounts/strings";
import * as partial from "../../parts/partial/strings";
import * as functions from "../../core/strings/functions";
import { installMethods } from "../../core/strings/install";

/**
 * Gives every string the methods, as `import "implicit-time"` does. Calling it again is harmless.
 * If a name is taken or the prototype is frozen, it changes nothing and throws.
 */
export function install(): void {
  installMethods({ ...functions, ...amounts, ...partial });
}
