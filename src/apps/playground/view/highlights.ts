// Shows runs of letters, and the text that they read, in their colours.

import { type Child, element } from "./dom";
import type { Highlight } from "../../shared/trace";

/** Fields that often stand side by side get hues far apart. */
const HUES: Record<string, number> = {
  yYxCG: 222,
  M: 145,
  dD: 22,
  Eew: 285,
  HhKk: 265,
  m: 182,
  s: 335,
  S: 48,
  a: 95,
  Zz: 5,
};

export function coloured<K extends "span" | "code">(
  tag: K,
  letters: string,
  text: string,
): HTMLElementTagNameMap[K] {
  const hue = Object.entries(HUES).find(([group]) => group.includes(letters[0]))?.[1];
  const made = element(tag, hue === undefined ? "" : "piece", text);
  if (hue !== undefined) made.style.setProperty("--hue", String(hue));
  return made;
}

export function inLine(highlights: readonly Highlight[], side: "letters" | "text"): Child[] {
  return highlights.map((highlight) =>
    highlight.field ? coloured("span", highlight.letters, highlight[side]) : highlight[side],
  );
}

/** Each run of letters above its text and the name of its field. */
export function anatomy(highlights: readonly Highlight[]): HTMLElement {
  const items = highlights.map(({ letters, text, field }) => {
    const codes = [letters, text].map((shown) =>
      field ? coloured("code", letters, shown) : element("code", "", shown),
    );
    return element("li", "", ...codes, element("small", "", field ?? ""));
  });
  return element("ol", "anatomy", ...items);
}
