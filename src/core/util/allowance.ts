// An `Intl` formatter takes about 0.3 ms to build, so a call that builds hundreds freezes a page.

import { releaseKey, share } from "./copies";

const MOST_IN_A_CALL = 60;
let state = { built: 0, limit: Infinity, spent: new Error() };

/** One copy's advice may be asked for in another's call. */
export function shareAllowance(): void {
  state = share(releaseKey("allowance"), state);
}

export function formattersBuilt(): number {
  return state.built;
}

export function countFormatter(): void {
  if (state.built >= state.limit) throw state.spent;
  state.built++;
}

/** Runs work that a call can do without, and gives it up if the call has built too many formatters. */
export function withinAllowance<T>(builtBeforeCall: number, work: () => T): T | undefined {
  state.limit = builtBeforeCall + MOST_IN_A_CALL - 1;
  try {
    return work();
  } catch (error) {
    if (error === state.spent) return undefined;
    throw error;
  } finally {
    state.limit = Infinity;
  }
}
