import { DATA, type Data, releaseKey } from "../../util/copies";
import { hide } from "../../util/hidden";
import { defaults } from "../settings/configuration";
import { looksLikeFormatter, type Settings, withOptions } from "../settings/settings";
import type { Layout } from "./layout";

export const SETUP: unique symbol = Symbol.for(releaseKey("SETUP"));
const SETTINGS: unique symbol = Symbol.for(releaseKey("SETTINGS"));

/** What makes a formatter: a layout, and the options that were set on it. */
export interface Setup {
  readonly layout: Layout;
  readonly options: Partial<Settings>;
}

/** What the values and the String methods need of a `DateTimeFormatter`. */
export abstract class Formatter {
  /** @internal */
  readonly [SETUP]: Setup;
  /** @internal The options laid over `base`, kept for as long as that is the configuration. */
  readonly [SETTINGS]!: { base?: Settings; own?: Settings };

  /** @internal */
  constructor(layout: Layout, options: Partial<Settings>) {
    this[SETUP] = { layout, options };
    hide(this as Formatter, SETTINGS, { base: undefined, own: undefined });
  }

  /** Whether it can print. */
  isPrinter(): boolean {
    return this[SETUP].layout.printer !== null;
  }

  /** Whether it can parse. */
  isParser(): boolean {
    return this[SETUP].layout.parses(settingsOfFormatter(this));
  }

  /** @internal */
  [DATA](): Data {
    const { layout, options } = this[SETUP];
    const [maker, text] = layout.recipe ?? [null, null];
    return ["DateTimeFormatter", maker, text, { ...options }];
  }
}

/** @internal */
export function settingsOfFormatter(formatter: Formatter, base: Settings = defaults()): Settings {
  const kept = formatter[SETTINGS];
  if (kept.base !== base) {
    kept.own = withOptions(base, formatter[SETUP].options);
    kept.base = base;
  }
  return kept.own!;
}

/** @internal It may be another release's, and has to go through `ourFormatter` before its insides are used. */
export function isFormatter(value: unknown): value is Formatter {
  return looksLikeFormatter(value);
}
