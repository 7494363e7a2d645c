// Long work is done a few milliseconds at a time, so that typing stays smooth.

/** Work that yields wherever it may be put off. */
export type Work<T> = Generator<void, T>;

const SLICE_MILLIS = 8;
const ROWS_A_STEP = 256;

let timer: number | undefined;

/** Calls `each` for every item, as work. */
export function* forEach<T>(
  items: readonly T[],
  each: (item: T, index: number) => void,
): Work<void> {
  for (let index = 0; index < items.length; index++) {
    each(items[index], index);
    if (index % ROWS_A_STEP === ROWS_A_STEP - 1) yield;
  }
}

/** Runs the work in place of any that is still running. Short work is done before this returns. */
export function run(work: Work<void>): void {
  clearTimeout(timer);
  const start = performance.now();
  while (!work.next().done) {
    if (performance.now() - start < SLICE_MILLIS) continue;
    timer = window.setTimeout(() => run(work));
    return;
  }
}
