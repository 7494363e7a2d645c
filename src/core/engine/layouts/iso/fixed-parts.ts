// The elements that give a fixed ISO format the same tolerance as the ISO parsers have.

import { Char, codeAt } from "../../../util/characters";
import type { Element } from "../../elements/element";
import { Literal } from "../../elements/literal";
import { OffsetElement } from "../../elements/offset";
import type { Reading } from "../../reading/reading";
import { EXTENDED_OFFSET } from "./joda-grammar";
import { readZone } from "./zone";

/** Takes up no text, and marks the format as one of ISO 8601. */
export const ISO_MARK: Element = {
  width: 0,
  print: () => "",
  parse(reading: Reading, _text: string, position: number): number {
    reading.bucket.isIso = true;
    return position;
  },
};

class TimeMark extends Literal {
  override parse(reading: Reading, text: string, position: number): number {
    const isSpace = reading.rules.readsLooseForms && codeAt(text, position) === Char.Space;
    return isSpace ? position + 1 : super.parse(reading, text, position);
  }
}

class IsoZone extends OffsetElement {
  override parse(reading: Reading, text: string, position: number): number {
    const end = reading.rules.readsWholeIso ? readZone(reading, text, position) : position;
    return end === position ? super.parse(reading, text, position) : end;
  }
}

export const T: Element = new TimeMark("T");
export const ZONE: Element = new IsoZone(EXTENDED_OFFSET);
export const BASIC_ZONE: Element = new IsoZone({
  ...EXTENDED_OFFSET,
  separators: false,
  maxFields: 2,
});
