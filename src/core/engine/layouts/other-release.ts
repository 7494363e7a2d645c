// A formatter of another release is made again here, from what it was made of there.

import { dataOf, lackingCode, RELEASE } from "../../util/copies";
import type { ParseOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import { Formatter, SETUP } from "./formatter";
import type { Layout, Recipe } from "./layout";
import { layoutOfStyle } from "./style";
import { layoutOfText } from "./table";

class RemadeFormatter extends Formatter {}

const remade = new WeakMap<Formatter, Formatter>();

type Maker = (text: string) => Layout | null;

const MAKERS: Partial<Record<Recipe[0], Maker>> = {
  pattern: layoutOfText,
  name: layoutOfText,
  style: layoutOfStyle,
};

/** Lets formatters of more kinds cross, in a copy that has their code anyway. */
export function addMaker(kind: Recipe[0], make: (text: string) => Formatter | undefined): void {
  MAKERS[kind] = (text) => make(text)?.[SETUP].layout ?? null;
}

function remake(formatter: Formatter): Formatter {
  const [kind, text, options] = (dataOf(formatter, "DateTimeFormatter") ?? []) as [
    Recipe[0]?,
    string?,
    ParseOptions?,
  ];
  const layout = kind && MAKERS[kind]?.(text!);
  if (!layout) {
    const error = new TypeError(
      `The formatter is of another release than ${RELEASE}, which cannot make it again: pass one that DateTimeFormat has made, or call the formatter's own methods`,
    );
    throw kind ? lackingCode(error) : error;
  }
  const own = new RemadeFormatter(layout, options as Partial<Settings>);
  remade.set(formatter, own);
  return own;
}

/** The formatter itself, or one like it with this release's insides. */
export function ourFormatter(formatter: Formatter): Formatter {
  return SETUP in formatter ? formatter : (remade.get(formatter) ?? remake(formatter));
}
