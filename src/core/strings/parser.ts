// `createParser`: the functions of an entry, on defaults of their own in place of those of `configure`.

import { isOptions } from "../engine/read";
import type { ParseOptions } from "../engine/settings/options";
import { BUILT_IN, optionsGiven, OWN_DEFAULTS, withOptions } from "../engine/settings/settings";

type TextFirst = (text: string, first?: unknown, second?: unknown) => unknown;

/** Gives a call's options, if it has any, the parser's defaults. */
export type WithDefaults = (options: ParseOptions | undefined) => ParseOptions;

export function defaultsOf(options: ParseOptions = {}): WithDefaults {
  const own = { ...withOptions(BUILT_IN, options) };
  own[OWN_DEFAULTS] = own;
  const alone = { [OWN_DEFAULTS]: own } as ParseOptions;
  return (given) =>
    given === undefined ? alone : { ...optionsGiven("The options", given), ...alone };
}

/** For functions that take a text, and then a format, options or both. */
export function onDefaults<Functions extends object>(
  functions: Functions,
  withDefaults: WithDefaults,
): Functions {
  const entries = (Object.entries(functions) as [string, TextFirst][]).map(
    ([name, read]): [string, TextFirst] => [
      name,
      (text, first, second) =>
        isOptions(first, second)
          ? read(text, undefined, withDefaults(first))
          : read(text, first, withDefaults(second as ParseOptions | undefined)),
    ],
  );
  return Object.fromEntries(entries) as Functions;
}
