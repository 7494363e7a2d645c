import { checkIntlTexts } from "../support/finding";

// Each language takes most of a second to tell its long names.
test(
  "what Intl prints with the long name of a zone is found whole, or says less",
  () => checkIntlTexts("full"),
  600_000,
);
