// An `Intl` formatter takes about 0.3 ms to build, so a call that builds hundreds freezes a page.

const MOST_IN_A_CALL = 60;
const SPENT = new Error();

export let formattersBuilt = 0;
let limit = Infinity;

export function countFormatter(): void {
  if (formattersBuilt >= limit) throw SPENT;
  formattersBuilt++;
}

/** Runs work that a call can do without, and gives it up if the call has built too many formatters. */
export function withinAllowance<T>(builtBeforeCall: number, work: () => T): T | undefined {
  limit = builtBeforeCall + MOST_IN_A_CALL - 1;
  try {
    return work();
  } catch (error) {
    if (error === SPENT) return undefined;
    throw error;
  } finally {
    limit = Infinity;
  }
}
