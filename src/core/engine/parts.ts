// An app may import the core alone, and add parts to it. A part only adds: it may turn a refusal
// into a value, and never changes a value.

import { UnsupportedOperationError } from "../errors";

export type PartName = "auto" | "formats" | "amounts" | "mends" | "relative" | "calendars";

declare global {
  /** Has a member for each part of implicit-time that the program imports. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- each entry adds its own
  interface ImplicitTimeParts {}
}

/** `Type` if the program imports the part, and else a sentence for the compiler's error. */
export type Needs<Name extends PartName, Type> = Name extends keyof ImplicitTimeParts
  ? Type
  : `This needs import 'implicit-time/${Name}'`;

export function importOf(part: PartName): string {
  return `import "implicit-time/${part}"`;
}

/** It is no `IllegalArgumentError`, so that an `Option` method does not take it for bad text. */
export function missingPart(what: string, part: PartName): UnsupportedOperationError {
  return new UnsupportedOperationError(`${what} needs ${importOf(part)}`);
}
