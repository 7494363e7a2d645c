import type { FailedCall } from "../../core/engine/explain/adviser";
import type { Retry } from "../../core/engine/layouts/mend";
import { isMissing } from "../../core/engine/layouts/table";
import { layoutOf, read } from "../../core/engine/read";

/** Reads the text again with one change, to see whether a mend works. */
export function retryOf({ target, text, format, settings }: FailedCall): Retry {
  return (trial) => {
    const other = trial.pattern ?? format;
    if (isMissing(trial.pattern ?? "") || !layoutOf(other)?.parses(settings)) return null;
    return read(trial.target ?? target, trial.text ?? text, other, {
      ...settings,
      ...trial.options,
    });
  };
}
