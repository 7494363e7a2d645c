// What a command is asked to do.

import type { DateOrder, ParseOptions } from "../../../core/engine/settings/options";

export interface Request {
  readonly command: string;
  readonly texts: readonly string[];
  readonly files: readonly string[];
  readonly columns?: readonly string[] | undefined;
  readonly except?: readonly string[] | undefined;
  readonly joins?: readonly string[] | undefined;
  readonly orders?: readonly (readonly [column: string, DateOrder])[] | undefined;
  readonly delimiter?: string | undefined;
  readonly since?: string | undefined;
  readonly until?: string | undefined;
  readonly formats?: readonly string[] | undefined;
  readonly print?: string | undefined;
  readonly json?: boolean | undefined;
  readonly output?: string | undefined;
  readonly encoding?: string | undefined;
  readonly toZone?: string | undefined;
  readonly options: ParseOptions;
}
