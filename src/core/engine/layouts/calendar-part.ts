// Where `implicit-time/calendars` joins in.

import type { Reader } from "../elements/element";
import type { View } from "../elements/view";
import { parts } from "../parts";
import type { Settings } from "../settings/settings";
import type { Layout } from "./layout";

export interface CalendarPart {
  /** The id that the option `calendar` stands for. Throws if it is none. */
  checkId(given: unknown): string;
  /** A reader in place of the layout's own, if the text may be in another calendar. */
  readerOf(layout: Layout, settings: Settings, text: string): Reader | undefined;
  /** If the text may be in another calendar, Gregorian text of the same shape, to guess from. */
  standInFor(text: string, settings: Settings): string | undefined;
  /** The value as the calendar of its settings has it. */
  viewOf(view: View): View;
}

/** The general reader of a layout for this text. */
export function parserFor(layout: Layout, settings: Settings, text: string): Reader {
  return parts.calendars?.readerOf(layout, settings, text) ?? layout.parser!;
}
