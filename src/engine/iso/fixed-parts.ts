// The elements that give a fixed ISO format the same tolerance as the ISO parsers have.

import { Char, codeAt } from "../../support/characters";
import type { Bucket } from "../bucket";
import type { Element } from "../element";
import { Literal } from "../elements/literal";
import { OffsetElement } from "../elements/offset";
import { EXTENDED_OFFSET } from "./joda-grammar";
import { readZone } from "./zone";

/** Takes up no text, and allows 24:00 and second 60. */
export const CLOCK: Element = {
  width: 0,
  print: () => "",
  parse(bucket: Bucket, _text: string, position: number): number {
    bucket.hasIsoClock = true;
    return position;
  },
};

class TimeMark extends Literal {
  override parse(bucket: Bucket, text: string, position: number): number {
    const isSpace = bucket.mode === "smart" && codeAt(text, position) === Char.Space;
    return isSpace ? position + 1 : super.parse(bucket, text, position);
  }
}

class IsoZone extends OffsetElement {
  override parse(bucket: Bucket, text: string, position: number): number {
    const end = bucket.mode === "joda" ? position : readZone(bucket, text, position);
    return end === position ? super.parse(bucket, text, position) : end;
  }
}

export const T: Element = new TimeMark("T");
export const ZONE: Element = new IsoZone(EXTENDED_OFFSET);
export const BASIC_ZONE: Element = new IsoZone({
  ...EXTENDED_OFFSET,
  separators: false,
  maxFields: 2,
});
