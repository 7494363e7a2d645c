import { configure } from "../../src/entries";

beforeEach(() => {
  configure({
    zone: "UTC",
    now: () => Date.UTC(2026, 5, 15, 12),
    locale: undefined,
    mode: undefined,
    offsetParsed: undefined,
    pivotYear: undefined,
    defaultYear: undefined,
    dateOrder: undefined,
    disambiguation: undefined,
    zoneNames: undefined,
    reference: undefined,
    prefer: undefined,
    weekdays: undefined,
    calendar: undefined,
  });
});
