import "../src/entries/calendars";
import "../src/entries/relative";
import { checkRecorded } from "./support/check-recorded";
import { PART_FILES } from "./support/recorded";

// A part only adds, so what was read without it has to read the same.
test.each([...PART_FILES, "default/usual-patterns.tsv", "default/rules.tsv"])(
  "every recorded case in %s",
  checkRecorded,
);
