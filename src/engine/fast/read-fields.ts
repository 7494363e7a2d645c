import type { Layout } from "../1-format/layout";
import type { Reading } from "../2-scan/reading";
import { scan } from "../2-scan/scan";
import { resolveAnyFields } from "../3-resolve/fields";
import { readUsualIso } from "./iso";
import { resolveFields } from "./resolve";

/** Reads all of a text, as far as its day and time of day. */
export type FieldReader = (reading: Reading, layout: Layout, text: string) => boolean;

/** It does not always note why it fails. */
export const readFields: FieldReader = (reading, layout, text) => {
  if (layout.name === "iso") {
    if (readUsualIso(reading, text, reading.target as number)) return resolveFields(reading);
    reading.restart();
  }
  return scan(layout.fastParser!, reading, text) && resolveFields(reading);
};

/** The general path, which `readFields` has to agree with. */
export const readAnyFields: FieldReader = (reading, layout, text) =>
  scan(layout.parser!, reading, text) && resolveAnyFields(reading);
