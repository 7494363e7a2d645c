import * as amounts from "../strings/amounts";
import * as functions from "../strings/functions";
import { installMethods } from "../strings/install";

/**
 * Gives every string the methods, as `import "implicit-time"` does. Calling it again is harmless.
 * If a name is taken or the prototype is frozen, it changes nothing and throws.
 */
export function install(): void {
  installMethods({ ...functions, ...amounts });
}
