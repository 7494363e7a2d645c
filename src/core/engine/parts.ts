// An app may import the core alone, and add parts to it. A part only adds: a format may come
// to read more, and never reads anything otherwise. This is the one place where a part joins the engine.

import type { AmountsPart } from "../../parts/amounts/part";
import { UnsupportedOperationError } from "../errors";
import { lackingCode, releaseKey, share } from "../util/copies";
import type { CalendarPart } from "./elements/calendar-part";
import type { Adviser } from "./explain/adviser";
import type { Layout } from "./layouts/layout";

export type PartName = "auto" | "formats" | "amounts" | "mends" | "relative" | "calendars";

/** @internal What each part hands the engine. A named format's layout is made when it is first used. */
export interface Parts {
  auto: (name: never) => Layout;
  formats: (name: never) => Layout;
  relative: (name: never) => Layout;
  amounts: AmountsPart;
  /** Called when an error wants advice. */
  mends: () => Adviser;
  calendars: CalendarPart;
}

let parts: Partial<Parts> = {};

/** @internal A function, since CommonJS looks an exported variable up anew at each use, and every call asks. */
export function importedParts(): Partial<Parts> {
  return parts;
}

/** @internal From now on all copies of this release have the parts that any of them has. */
export function shareParts(): void {
  parts = Object.assign(share(releaseKey("parts"), parts), parts);
}

/** @internal */
export function addPart<Name extends PartName>(name: Name, part: Parts[Name]): void {
  parts[name] = part;
}

declare global {
  /** Has a member for each part of implicit-time that the program imports. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- each entry adds its own
  interface ImplicitTimeParts {}
}

/** `Type` if the program imports the part, and else a sentence for the compiler's error. */
export type Needs<Name extends PartName, Type> = Name extends keyof ImplicitTimeParts
  ? Type
  : `This needs import 'implicit-time/${Name}'`;

/** With no part, it is the full entry. */
export function importOf(part: PartName | undefined): string {
  return `import "implicit-time${part ? `/${part}` : ""}"`;
}

/** It is no `IllegalArgumentError`, so that an `Option` method does not take it for bad text. */
export function missingPart(what: string, part: PartName | undefined): UnsupportedOperationError {
  return lackingCode(new UnsupportedOperationError(`${what} needs ${importOf(part)}`));
}
